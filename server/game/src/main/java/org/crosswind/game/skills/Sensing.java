package org.crosswind.game.skills;

import com.google.common.collect.Iterables;
import java.util.function.Predicate;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.items.Hands;
import org.crosswind.game.items.Reach;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.world.GameObject;

/**
 * The skills sense magic and sense curse, which work on unidentified items. A thing whose item
 * power reaches the skill's level gives nothing away.
 */
public enum Sensing implements Technique {
  MAGIC(SkillKind.DETECT_MAGIC, Flag.KNOWN_MAGICAL, MagicSigns::areOn, "magic"),
  CURSE(SkillKind.DETECT_CURSE, Flag.KNOWN_CURSED, GameObject::isCursedOrDamned, "a curse");

  private final SkillKind kind;
  private final Flag known;

  @SuppressWarnings("ImmutableEnumChecker") // The tests hold no state.
  private final Predicate<GameObject> present;

  private final String quality;

  Sensing(SkillKind kind, Flag known, Predicate<GameObject> present, String quality) {
    this.kind = kind;
    this.known = known;
    this.present = present;
    this.quality = quality;
  }

  public SkillKind kind() {
    return kind;
  }

  @Override
  public long perform(Attempt attempt) {
    long earned = 0;
    for (GameObject item :
        Iterables.concat(Reach.inside(attempt.body()), Reach.underfoot(attempt.player()))) {
      earned += sense(attempt, item);
    }
    if (earned == 0) {
      attempt.succeed("You sense nothing new.");
    }
    return earned;
  }

  long sense(Attempt attempt, GameObject item) {
    boolean handy =
        item.isInside(attempt.body())
            || Hands.isPortable(item)
            || (this == CURSE && item.is(Flag.IS_CAULDRON));
    if (!handy
        || item.is(Flag.IDENTIFIED)
        || item.is(known)
        || !present.test(item)
        || item.get(IntField.ITEM_POWER) >= attempt.level()) {
      return 0;
    }
    item.set(known, true);
    attempt.succeed("You sense " + quality + " in " + ItemNames.counted(item) + ".");
    return attempt.worth(item);
  }
}

package org.crosswind.game.magic;

import com.google.common.base.Strings;
import java.util.List;
import java.util.Objects;
import org.crosswind.content.Content;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.treasure.TreasureList;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.stats.Owners;
import org.crosswind.game.stats.RaceLists;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * Finds the god that a player or monster follows. A god is an archetype, whose race names its
 * friends, slaying its foes, and title its rival.
 */
public final class Worship {
  private final Content content;
  private final Dice dice;
  private final List<Archetype> gods;

  public Worship(Content content, Dice dice) {
    this.content = content;
    this.dice = dice;
    gods = content.archetypesOf(ObjectType.GOD);
  }

  public List<Archetype> gods() {
    return gods;
  }

  public @Nullable Archetype named(@Nullable String name) {
    return gods.stream().filter(god -> god.name().equals(name)).findFirst().orElse(null);
  }

  /**
   * A player's god is named in the title of the praying skill, and anything else's in its own
   * title. A monster with no title takes the god of its race, or else one at random, and keeps it.
   */
  public @Nullable Archetype godOf(GameObject follower) {
    GameObject head = follower.head();
    if (head.type() == ObjectType.PLAYER) {
      GameObject praying = Skills.ofKind(head, SkillKind.PRAYING);
      return praying == null ? null : named(praying.get(TextField.TITLE));
    }
    if (head.is(Flag.ALIVE) && head.get(TextField.TITLE) == null && !gods.isEmpty()) {
      String race = Strings.nullToEmpty(head.get(TextField.RACE));
      head.set(
          TextField.TITLE,
          gods.stream()
              .filter(god -> race.equalsIgnoreCase(god.get(TextField.RACE)))
              .findFirst()
              .orElseGet(() -> dice.pick(gods))
              .name());
    }
    return named(head.get(TextField.TITLE));
  }

  /** What messages call the one who hears a player's prayers. */
  static String godNameOf(GameObject body) {
    GameObject praying = Skills.ofKind(body, SkillKind.PRAYING);
    String name = praying == null ? null : praying.get(TextField.TITLE);
    return name == null ? "the spirits" : name;
  }

  /** The god of a caster, or for something like a rune that of its owner. */
  public @Nullable Archetype godBehind(GameObject caster) {
    Archetype own = godOf(caster);
    return own != null ? own : godOf(Owners.responsible(caster));
  }

  /** The same for a prayer, which is refused if there is no such god. */
  @Internal
  public Archetype requireGodBehind(GameObject caster) {
    return Needs.present(godBehind(caster), "That prayer needs a god to hear it.");
  }

  /**
   * The archetype that the god sends in a role such as "avatar": the other_arch of an invisible
   * book of that name on its treasure list.
   */
  public @Nullable String servant(Archetype god, String role) {
    TreasureList gifts = content.treasures().find(god.get(TextField.RANDOMITEMS));
    List<Archetype> choices =
        gifts == null
            ? List.of()
            : gifts.entries().stream()
                .map(entry -> content.archetypes().find(entry.arch()))
                .filter(Objects::nonNull)
                .filter(
                    gift ->
                        gift.type() == ObjectType.BOOK
                            && gift.isInvisible()
                            && gift.name().equals(role))
                .toList();
    return choices.isEmpty() ? null : dice.pick(choices).get(TextField.OTHER_ARCH);
  }

  /** The names in a field such as race or slaying, which commas separate. */
  public static List<String> races(Attributes object, TextField field) {
    return RaceLists.names(object.get(field));
  }

  /** Whether any of the creature's races is in that field of a god or a spell. */
  public static boolean lists(Attributes lister, TextField field, Attributes creature) {
    return RaceLists.namesRaceOf(lister.get(field), creature);
  }
}

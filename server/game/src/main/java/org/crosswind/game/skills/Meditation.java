package org.crosswind.game.skills;

import com.google.common.primitives.Ints;
import java.util.Map;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.world.GameObject;

/**
 * The meditation skill, which restores mana, and once that is full, hit points. Gear is a
 * distraction until the skill is high enough.
 */
public final class Meditation implements Technique {
  private static final Map<ObjectType, Integer> LEVEL_TO_IGNORE =
      Map.of(
          ObjectType.GLOVES,
          2,
          ObjectType.BOOTS,
          4,
          ObjectType.WEAPON,
          6,
          ObjectType.SHIELD,
          6,
          ObjectType.HELMET,
          10,
          ObjectType.ARMOUR,
          12);

  @Override
  public long perform(Attempt attempt) {
    GameObject body = attempt.body();
    GameObject distraction =
        body.inventory()
            .find(
                item ->
                    item.is(Flag.APPLIED)
                        && attempt.level() < LEVEL_TO_IGNORE.getOrDefault(item.type(), 0));
    if (distraction != null) {
      throw new Refusal(
          Attempt.ERROR,
          "Your " + ItemNames.of(distraction) + " keeps you from clearing your mind.");
    }
    attempt.succeed("You clear your mind.");
    if (!restore(body, IntField.SP, IntField.MAXSP)) {
      restore(body, IntField.HP, IntField.MAXHP);
    }
    return 0;
  }

  /** One point is free. The next costs food, as one regained by rest does. */
  private static boolean restore(GameObject body, IntField pool, IntField most) {
    int points = Ints.constrainToRange(body.get(most) - body.get(pool), 0, 2);
    body.add(pool, points);
    body.add(IntField.FOOD, points == 2 ? -1 : 0);
    return points > 0;
  }
}

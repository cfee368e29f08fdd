package org.crosswind.game.races;

import com.google.common.primitives.Ints;
import java.util.List;
import org.crosswind.content.config.ExperienceTable;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;

/**
 * What eating flesh does for a dragon player: it may raise a resistance of the skin, and some flesh
 * changes the dragon's focus.
 */
public final class DragonDiet {
  private static final int MAX_SKIN_RESISTANCE = 95;

  private final Dice dice;
  private final double topLevel;

  public DragonDiet(Dice dice, ExperienceTable levels) {
    this.dice = dice;
    this.topLevel = levels.maxLevel();
  }

  /**
   * Has the meal's effects beyond nourishment, and tells the eater how it tasted. Returns false,
   * doing nothing, unless a dragon eats flesh.
   */
  public boolean digest(GameObject eater, GameObject meal) {
    Dragon dragon = meal.type() == ObjectType.FLESH ? Dragon.of(eater) : null;
    if (dragon == null) {
      return false;
    }
    double chanceOfAnyGain =
        1
            - Dragon.ELEMENTS.stream()
                .mapToDouble(element -> 1 - chance(dragon, meal, element))
                .reduce(1, (a, b) -> a * b);
    Player.tell(
        eater,
        Tone.APPLIED,
        "The "
            + meal.name()
            + " is "
            + (chanceOfAnyGain > 0.5
                ? "a feast"
                : chanceOfAnyGain > 0.1
                    ? "rich"
                    : chanceOfAnyGain > 0.01
                        ? "wholesome"
                        : chanceOfAnyGain > 0.0001 ? "thin fare" : "mere filling")
            + ".");
    List<AttackType> gains =
        Dragon.ELEMENTS.stream()
            .filter(
                element ->
                    dragon.skin().get(element.resistance()) < MAX_SKIN_RESISTANCE
                        && dice.fraction() < chance(dragon, meal, element))
            .toList();
    if (!gains.isEmpty()) {
      AttackType element = dice.pick(gains);
      dragon.skin().add(element.resistance(), 1);
      Player.tell(
          eater,
          MessageType.ATTRIBUTE_PROTECTION_GAIN.in(Tone.Colour.RED),
          "Your scales harden against " + element.title() + ".");
    }
    AttackType newFocus = Dragon.focusOfFlesh(meal);
    if (newFocus != null && newFocus != dragon.nextFocus()) {
      dragon.setNextFocus(newFocus == dragon.focus() ? null : newFocus);
      Player.tell(
          eater,
          MessageType.ATTRIBUTE_RACE.plain(),
          newFocus == dragon.focus()
              ? "You will keep growing in " + newFocus.title() + "."
              : "After level "
                  + (dragon.ability().get(IntField.LEVEL) + 1)
                  + " you will grow in "
                  + newFocus.title()
                  + ".");
    }
    return true;
  }

  /**
   * The chance that the meal raises a resistance. The lower of the levels of dragon and flesh sets
   * how high it rises easily, and each point above that halves the chance.
   */
  private double chance(Dragon dragon, GameObject meal, AttackType element) {
    int level = dragon.body().get(IntField.LEVEL);
    boolean focused = element == dragon.focus();
    double headStart = 30 * (topLevel - level) / topLevel + (focused ? 5 : 0);
    double reachable =
        100
            * (headStart + Math.min(level, meal.get(IntField.LEVEL) + 20 * level / topLevel))
            / topLevel;
    double room = reachable - dragon.skin().get(element.resistance());
    double percent = room >= 0 ? room + 1 : room < -12 ? 0 : Math.pow(2, room);
    return Math.min(
        1,
        percent
            / 100
            * Ints.constrainToRange(meal.get(element.resistance()), 0, 50)
            / 50
            * (focused ? 2 : 1));
  }
}

package org.crosswind.game.consumables;

import com.google.common.collect.ImmutableSet;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** What flesh does for a dragon player: it may toughen the skin, and may choose the next focus. */
public final class DragonDiet {
  private static final ImmutableSet<AttackType> ELEMENTS = com.google.common.collect.Sets.immutableEnumSet(AttackType.MAGIC, AttackType.FIRE, AttackType.ELECTRICITY, AttackType.COLD, AttackType.ACID, AttackType.POISON);
  private static final int TOUGHEST = 95;
  private static final Tone GROWTH = new Tone(11, 3, Tone.Colour.RED);

  private final double maxLevel;
  private final Dice dice;

  public DragonDiet(int maxLevel, Dice dice) {
    this.maxLevel = maxLevel;
    this.dice = dice;
  }

  static boolean suits(GameObject eater) {
    return "dragon".equals(eater.archetype().get(TextField.RACE));
  }

  private static @Nullable GameObject force(GameObject dragon, String archetype) {
    return dragon.inventory().find(item -> item.type() == ObjectType.FORCE && item.archetype().id().equals(archetype));
  }

  void absorb(GameObject dragon, GameObject flesh) {
    GameObject skin = force(dragon, "dragon_skin_force");
    GameObject ability = force(dragon, "dragon_ability_force");
    if (skin == null || ability == null) {
      return;
    }
    var won = new ArrayList<AttackType>();
    double noGain = 1;
    for (AttackType element : ELEMENTS) {
      double chance = chance(dragon, flesh, element, skin.get(element.resistance()), element.ordinal() == ability.get(LongField.EXP));
      noGain *= 1 - chance;
      if (dice.fraction() < chance) {
        won.add(element);
      }
    }
    Player.tell(dragon, Tone.APPLIED, noGain < 0.5 ? "It is a feast for a dragon." : noGain < 0.9 ? "It is rich meat." : noGain < 0.99 ? "It is fair meat." : noGain < 0.9999 ? "It is thin meat." : "It has nothing to give your scales.");
    AttackType gain = won.isEmpty() ? null : dice.pick(won);
    if (gain != null && skin.get(gain.resistance()) < TOUGHEST) {
      skin.add(gain.resistance(), 1);
      Player.tell(dragon, GROWTH, "Your scales harden against " + gain.title() + ".");
    }
    ELEMENTS.stream().filter(element -> element.ordinal() == flesh.get(IntField.LAST_EAT)).forEach(element -> refocus(dragon, ability, element));
  }

  /** The lower of the two levels sets a resistance that the skin grows towards. Each point beyond it halves the chance. */
  private double chance(GameObject dragon, GameObject flesh, AttackType element, int present, boolean focused) {
    int level = dragon.get(IntField.LEVEL);
    double youth = 30 * (1 - level / maxLevel) + (focused ? 5 : 0);
    double shortfall = (youth + Math.min(level, flesh.get(IntField.LEVEL) + 20 * level / maxLevel)) * 100 / maxLevel - present;
    double percent = shortfall >= 0 ? shortfall + 1 : shortfall < -12 ? 0 : Math.pow(2, shortfall);
    double potency = Ints.constrainToRange(flesh.get(element.resistance()), 0, 50) / 50.0;
    return Math.min(1, percent * potency * (focused ? 2 : 1) / 100);
  }

  /** The ability keeps the present focus in its exp, and the next in its last_eat. */
  private static void refocus(GameObject dragon, GameObject ability, AttackType element) {
    boolean same = element.ordinal() == ability.get(LongField.EXP);
    ability.set(IntField.LAST_EAT, same ? 0 : element.ordinal());
    Player.tell(dragon, GROWTH, same ? "You stay a creature of " + element.title() + "." : "At level " + (ability.get(IntField.LEVEL) + 1) + " you will become a creature of " + element.title() + ".");
  }
}

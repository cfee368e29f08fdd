package org.crosswind.game.races;

import com.google.common.collect.ImmutableList;
import java.util.Collections;
import java.util.Comparator;
import org.crosswind.content.Internal;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.world.GameObject;
import org.crosswind.world.Inventories;
import org.jspecify.annotations.Nullable;

/**
 * A dragon player's two forces. One holds its focus and its rank in each element, and the other the
 * resistances of its skin.
 */
public record Dragon(GameObject body, GameObject ability, GameObject skin) {
  public static final ImmutableList<AttackType> ELEMENTS =
      ImmutableList.of(
          AttackType.MAGIC,
          AttackType.FIRE,
          AttackType.ELECTRICITY,
          AttackType.COLD,
          AttackType.ACID,
          AttackType.POISON);

  /** Null for any other creature. */
  public static @Nullable Dragon of(GameObject body) {
    if (body.type() != ObjectType.PLAYER || !isDragon(body)) {
      return null;
    }
    GameObject ability = abilityOf(body);
    GameObject skin = Inventories.ofArchetype(body, StockName.DRAGON_SKIN_FORCE.id());
    return ability == null || skin == null ? null : new Dragon(body, ability, skin);
  }

  /** Whether the character was created as a dragon. Reincarnation does not change that. */
  @Internal
  public static boolean isDragon(GameObject body) {
    return hasDragonRace(body.archetype());
  }

  /** Whether the race field says dragon. In a character, reincarnation changes that. */
  @Internal
  public static boolean hasDragonRace(Attributes object) {
    return "dragon".equals(object.get(TextField.RACE));
  }

  /** The force that holds the focus and the ranks. */
  @Internal
  public static @Nullable GameObject abilityOf(GameObject body) {
    return Inventories.ofArchetype(body, StockName.DRAGON_ABILITY_FORCE.id());
  }

  /** Gives an ability force the element of a dragon focus object. */
  @Internal
  public static void copyFocus(Attributes focus, GameObject ability) {
    ability.set(LongField.EXP, focus.get(LongField.EXP));
  }

  /** The element that eating the flesh makes the next focus, if any. */
  static @Nullable AttackType focusOfFlesh(Attributes flesh) {
    return element(flesh.get(IntField.LAST_EAT));
  }

  /** Files name an element by the position of its bit in an attacktype. */
  private static int numberOf(AttackType element) {
    return Integer.numberOfTrailingZeros(element.bit());
  }

  private static @Nullable AttackType element(long number) {
    return ELEMENTS.stream()
        .filter(element -> numberOf(element) == number)
        .findFirst()
        .orElse(null);
  }

  /** The element whose rank rises at the next level. */
  public @Nullable AttackType focus() {
    return element(ability.get(LongField.EXP));
  }

  /** The focus that takes over after the next level. */
  @Nullable AttackType nextFocus() {
    return element(ability.get(IntField.LAST_EAT));
  }

  void setFocus(AttackType element) {
    ability.set(LongField.EXP, numberOf(element));
  }

  void setNextFocus(@Nullable AttackType element) {
    ability.set(IntField.LAST_EAT, element == null ? 0 : numberOf(element));
  }

  public int rank(AttackType element) {
    return ability.get(element.resistance());
  }

  /** The title for the element of highest rank. The focus wins a tie. */
  String title() {
    AttackType element =
        Collections.max(
            ELEMENTS, Comparator.comparingInt(this::rank).thenComparing(each -> each == focus()));
    int skinResistance = skin.get(element.resistance());
    return switch (rank(element) / 5) {
      case 0 -> element.title() + " hatchling";
      case 1 -> element.title() + " wyrm";
      case 2 -> element.title() + " wyvern";
      case 3 -> element.title() + " dragon";
      default ->
          (skinResistance > 80 ? "legendary " : skinResistance > 50 ? "ancient " : "big ")
              + element.title()
              + " dragon";
    };
  }
}

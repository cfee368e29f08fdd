package org.crosswind.game.races;

import com.google.common.collect.ImmutableList;
import java.util.Collections;
import java.util.Comparator;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.world.GameObject;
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
    if (body.type() != ObjectType.PLAYER
        || !"dragon".equals(body.archetype().get(TextField.RACE))) {
      return null;
    }
    GameObject ability =
        body.inventory().find(item -> item.archetype().id().equals("dragon_ability_force"));
    GameObject skin =
        body.inventory().find(item -> item.archetype().id().equals("dragon_skin_force"));
    return ability == null || skin == null ? null : new Dragon(body, ability, skin);
  }

  static @Nullable AttackType element(long number) {
    return ELEMENTS.stream()
        .filter(element -> element.ordinal() == number)
        .findFirst()
        .orElse(null);
  }

  /** The element that the next level goes to. */
  public @Nullable AttackType focus() {
    return element(ability.get(LongField.EXP));
  }

  /** The focus that takes over after the next level. */
  @Nullable AttackType nextFocus() {
    return element(ability.get(IntField.LAST_EAT));
  }

  void setNextFocus(@Nullable AttackType element) {
    ability.set(IntField.LAST_EAT, element == null ? 0 : element.ordinal());
  }

  public int rank(AttackType element) {
    return ability.get(element.resistance());
  }

  /** By the element of highest rank, the focus winning a tie. */
  String title() {
    AttackType element =
        Collections.max(
            ELEMENTS, Comparator.comparingInt(this::rank).thenComparing(each -> each == focus()));
    int hide = skin.get(element.resistance());
    return switch (rank(element) / 5) {
      case 0 -> element.title() + " hatchling";
      case 1 -> element.title() + " wyrm";
      case 2 -> element.title() + " wyvern";
      case 3 -> element.title() + " dragon";
      default ->
          (hide > 80 ? "legendary " : hide > 50 ? "ancient " : "big ")
              + element.title()
              + " dragon";
    };
  }
}

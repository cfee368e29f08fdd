package org.crosswind.game.consumables;

import com.google.common.collect.ImmutableSet;
import java.util.Comparator;
import java.util.List;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.items.Applying;
import org.crosswind.game.items.Reach;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;

/**
 * Makes a starving player eat food from the inventory, newest first, and flesh only as a last
 * resort.
 */
public final class Desperation {
  private static final ImmutableSet<ObjectType> EDIBLE =
      ImmutableSet.of(ObjectType.FOOD, ObjectType.DRINK, ObjectType.POISON, ObjectType.FLESH);

  private final Applying applying;

  public Desperation(Applying applying) {
    this.applying = applying;
  }

  public void feed(Player player) {
    GameObject body = player.body();
    List<GameObject> edible =
        Reach.inside(body).stream()
            .filter(item -> EDIBLE.contains(item.type()) && !item.is(Flag.UNPAID))
            .sorted(Comparator.comparing(item -> item.type() == ObjectType.FLESH))
            .toList();
    for (GameObject food : edible) {
      if (body.get(IntField.FOOD) < 0 && food.holder() == body) {
        player.tell(Tone.APPLIED, "Faint with hunger, you reach for the " + food.name() + ".");
        try {
          applying.tryApply(body, food);
        } catch (Refusal refusal) {
          player.tell(Tone.MISTAKE.unlessSetBy(refusal), refusal.reason());
        }
      }
    }
  }
}

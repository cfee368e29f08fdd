package org.crosswind.game.monsters;

import org.crosswind.content.fields.Flag;
import org.crosswind.game.combat.Remains;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.treasure.MapStocker;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** Puts a new monster or item on a map, with its treasure generated and its equipment applied. */
public final class Births {
  private final Vacancies vacancies;
  private final MapStocker stocker;
  private final Kit kit;
  private final Remains remains;

  public Births(Movement movement, MapStocker stocker, Kit kit, Remains remains, Dice dice) {
    this.vacancies = new Vacancies(movement, dice);
    this.stocker = stocker;
    this.kit = kit;
    this.remains = remains;
  }

  @Nullable Square roomBeside(GameObject parent, Square home, GameObject newcomer, int radius) {
    return vacancies.beside(parent, home, newcomer, radius);
  }

  /**
   * What lies on the square may destroy the newcomer at once, and then nothing more is done with
   * it.
   */
  public void deliver(GameObject newcomer, Square square) {
    remains.place(newcomer, square);
    if (newcomer.isInPlay()) {
      stocker.stock(newcomer, square.map().difficulty());
    }
    if (newcomer.isInPlay() && newcomer.is(Flag.MONSTER)) {
      kit.outfit(newcomer);
    }
  }
}

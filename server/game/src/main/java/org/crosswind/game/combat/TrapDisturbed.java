package org.crosswind.game.combat;

import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Events;
import org.crosswind.world.GameObject;

/** The event of an attack on a door or item that holds a trap or rune, which sets that off. */
public record TrapDisturbed(GameObject trap, GameObject by) {
  static void inside(GameObject holder, GameObject by, Events events) {
    holder.contents().stream()
        .filter(item -> item.type() == ObjectType.RUNE || item.type() == ObjectType.TRAP)
        .forEach(trap -> events.fire(new TrapDisturbed(trap, by)));
  }
}

package org.crosswind.game.combat;

import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Events;
import org.crosswind.world.GameObject;

/** A trap or rune in a door or an item is set off by an attack on what holds it. */
public record TrapDisturbed(GameObject trap, GameObject by) {
  static void inside(GameObject holder, GameObject by, Events events) {
    holder.contents().stream()
        .filter(item -> item.type() == ObjectType.RUNE || item.type() == ObjectType.TRAP)
        .forEach(trap -> events.fire(new TrapDisturbed(trap, by)));
  }
}

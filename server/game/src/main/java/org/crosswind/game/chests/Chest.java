package org.crosswind.game.chests;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.items.Reach;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.traps.TrapTerms;
import org.crosswind.game.traps.Traps;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * The treasure chest: applying it drops its contents and traps at the player's feet, and destroys
 * it.
 */
public final class Chest implements Behaviour {
  private final Traps traps;
  private final Movement movement;

  public Chest(Traps traps, Movement movement) {
    this.traps = traps;
    this.movement = movement;
  }

  @Override
  public boolean onApply(GameObject self, GameObject user) {
    Player player = Player.of(user);
    if (player == null) {
      return false;
    }
    Square ground = player.square();
    List<GameObject> contents =
        self.contents().stream().filter(item -> item.type() != ObjectType.EVENT_CONNECTOR).toList();
    String found =
        contents.stream()
            .filter(item -> Reach.isListed(item) && !TrapTerms.isTrap(item))
            .map(ItemNames::counted)
            .collect(joining(", "));
    player.tell(
        found.isEmpty() ? Tone.APPLY_FAILED : Tone.APPLIED,
        "You break open the "
            + self.name()
            + " and find "
            + (found.isEmpty() ? "nothing" : found)
            + ".");
    contents.forEach(GameObject::remove);
    self.consume(1);
    for (GameObject item : contents) {
      if (user.square() == ground) {
        ground.addBelow(user, item);
      } else {
        ground.addApart(item);
      }
      if (!TrapTerms.isTrap(item)) {
        movement.land(item, user);
        item.mergeWithNeighbours();
      } else if (item.get(IntField.LEVEL) != 0) {
        traps.spring(item, user);
      }
    }
    return true;
  }
}

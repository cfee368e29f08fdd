package org.crosswind.game.shops;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.items.Reach;
import org.crosswind.game.mechanisms.Sacrifice;
import org.crosswind.game.naming.Identification;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;

/**
 * The identify table (altar), which identifies one item for each fee dropped on it: the marked item
 * first, and then the newest.
 */
public final class IdentifyTable implements Behaviour {
  private final Identification identification;

  public IdentifyTable(Identification identification) {
    this.identification = identification;
  }

  @Override
  public void onMoveOn(GameObject self, GameObject money, GameObject cause) {
    Player player = Player.of(cause);
    var fee = new Sacrifice(self);
    if (player == null || money.type() != ObjectType.MONEY || !fee.isMetBy(money)) {
      return;
    }
    GameObject marked = player.marked();
    List<GameObject> unknown =
        marked != null && !marked.isIdentified()
            ? List.of(marked)
            : Reach.inside(player.body()).stream().filter(item -> !item.isIdentified()).toList();
    if (unknown.isEmpty()) {
      player.tell(Tone.APPLY_FAILED, "You carry nothing that is unknown to you.");
    }
    for (GameObject item : unknown) {
      GameObject coins = requireNonNull(self.place()).find(fee::isMetBy);
      if (coins == null || !fee.take(coins)) {
        return;
      }
      String message = self.get(TextField.MSG);
      if (message != null) {
        player.tell(Tone.TRIGGERED, message);
      }
      player.tell(Tone.APPLIED, Findings.of(identification.identify(item)));
    }
  }
}

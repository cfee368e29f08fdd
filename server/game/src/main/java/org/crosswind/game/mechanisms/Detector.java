package org.crosswind.game.mechanisms;

import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.fields.MarkFields;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * The detector, which looks on each turn for what its slaying names, and with hp in inventories
 * too. With sp 1 its connection is pushed while that is there, and otherwise while it is not.
 */
public final class Detector implements ActiveBehaviour {
  private final Connections connections;

  public Detector(Connections connections) {
    this.connections = connections;
  }

  @Override
  public void onTurn(GameObject self) {
    Square square = self.square();
    var terms = new DetectorTerms(self);
    String wanted = terms.wanted();
    if (square == null || wanted == null) {
      return;
    }
    boolean searches = terms.searchesInventories();
    boolean found =
        square.find(
                object ->
                    object.name().equals(wanted)
                        || DetectorTerms.isPlayerOrKey(object, wanted)
                        || (searches && holds(object, wanted)))
            != null;
    boolean pushed = found == terms.pushesWhenFound();
    if (pushed != new SwitchFields(self).isPushed()) {
      connections.send(self, pushed);
    }
  }

  private static boolean holds(GameObject holder, String wanted) {
    return holder.contents().stream()
        .anyMatch(item -> item.name().equals(wanted) || MarkFields.isMark(item, wanted));
  }
}

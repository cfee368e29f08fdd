package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.ActiveBehaviour;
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
    String wanted = self.get(TextField.SLAYING);
    if (square == null || wanted == null) {
      return;
    }
    boolean searches = self.get(IntField.HP) != 0;
    boolean found =
        square.find(
                object ->
                    object.name().equals(wanted)
                        || RestingObjects.isPlayerOrKey(object, wanted)
                        || (searches && holds(object, wanted)))
            != null;
    boolean pushed = found == (self.get(IntField.SP) == 1);
    if (pushed != Connections.isOn(self)) {
      connections.send(self, pushed);
    }
  }

  private static boolean holds(GameObject holder, String wanted) {
    return holder.contents().stream()
        .anyMatch(item -> item.name().equals(wanted) || Marker.isMark(item, wanted));
  }
}

package org.crosswind.game.vitality;

import com.google.common.primitives.Ints;
import java.util.List;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.combat.Remains;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Pools;
import org.crosswind.world.Footprint;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * The symptom object, which does a disease's harm to its host each turn. A negative dam is a
 * percentage of the host's most hit points.
 */
public final class Symptom implements ActiveBehaviour {
  private static final Tone SUFFERING = MessageType.ATTRIBUTE_BAD_EFFECT_START.in(Tone.Colour.RED);

  private final Harm harm;
  private final Remains remains;
  private final ObjectFactory objects;

  public Symptom(Harm harm, Remains remains, ObjectFactory objects) {
    this.harm = harm;
    this.remains = remains;
    this.objects = objects;
  }

  @Override
  public void onTurn(GameObject self) {
    GameObject host = self.holder();
    if (host == null || !host.is(Flag.ALIVE)) {
      self.destroy();
      return;
    }
    harm.deal(
        host,
        self,
        pointsOrPercent(self.get(IntField.DAM), host.get(IntField.MAXHP)),
        self.get(IntField.ATTACKTYPE));
    Square square = host.location();
    if (square == null || self.isDestroyed()) {
      return;
    }
    Pools.drain(host, IntField.SP, Math.max(1, self.get(IntField.MAXSP)));
    String message = self.get(TextField.MSG);
    if (message != null) {
      Player.tell(host, SUFFERING, message);
    }
    for (Square under : host.parts().isEmpty() ? List.of(square) : Footprint.of(host)) {
      leaveBehind(self, host, under);
    }
  }

  private void leaveBehind(GameObject symptom, GameObject host, Square square) {
    GameObject dropped = objects.create(symptom.get(TextField.OTHER_ARCH));
    if (dropped != null) {
      dropped.rename(
          host.name() + "'s " + dropped.name(), host.name() + "'s " + dropped.pluralName());
      remains.place(dropped, square);
    }
  }

  private static int pointsOrPercent(int figure, int most) {
    return figure > 0 ? figure : Math.max(1, Ints.saturatedCast((long) -figure * most / 100));
  }
}

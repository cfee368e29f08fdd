package org.crosswind.game.spells;

import static com.google.common.base.Preconditions.checkState;

import java.util.EnumMap;
import java.util.Map;
import org.crosswind.content.fields.Flag;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.magic.SpellKind;
import org.crosswind.world.GameObject;

/**
 * Hands each spell effect to the behaviour of its subtype. One with no behaviour is only a picture.
 */
public final class SpellEffects implements ActiveBehaviour {
  private final Map<SpellKind, ActiveBehaviour> byKind = new EnumMap<>(SpellKind.class);

  public void add(ActiveBehaviour behaviour, SpellKind kind) {
    checkState(byKind.put(kind, behaviour) == null, "%s has a behaviour already", kind);
  }

  @Override
  public void onTurn(GameObject self) {
    ActiveBehaviour behaviour = byKind.get(SpellKind.of(self));
    if (behaviour != null && !self.is(Flag.MONSTER)) {
      behaviour.onTurn(self);
    }
  }

  @Override
  public void onMoveOn(GameObject self, GameObject mover, GameObject cause) {
    ActiveBehaviour behaviour = byKind.get(SpellKind.of(self));
    if (behaviour != null) {
      behaviour.onMoveOn(self, mover, cause);
    }
  }
}

package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.stats.SpellCaster;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * The firewall (spell-casting wall), which casts its spell on each turn, in its direction or with
 * none at random. A signal makes it cast too, or if it is animated turns it by its maxsp.
 */
public final class Firewall implements Wired, ActiveBehaviour {
  private final ObjectFactory objects;
  private final Events events;
  private final Dice dice;

  public Firewall(ObjectFactory objects, Events events, Dice dice) {
    this.objects = objects;
    this.events = events;
    this.dice = dice;
  }

  /** The spell that a wall or trap holds, or else the one that its other_arch names. */
  public static @Nullable GameObject spellOf(GameObject holder, ObjectFactory objects) {
    GameObject held = holder.inventory().find(ObjectType.SPELL);
    GameObject spell = held != null ? held : objects.create(holder.get(TextField.OTHER_ARCH));
    return spell != null && spell.type() == ObjectType.SPELL ? spell : null;
  }

  @Override
  public void onTurn(GameObject self) {
    GameObject spell = self.square() == null ? null : spellOf(self, objects);
    Direction aim = aim(self);
    if (spell != null) {
      events
          .handler(SpellCaster.CALL)
          .cast(self, self, spell, aim == Direction.STAY ? dice.pick(Direction.COMPASS) : aim);
    }
    if (new DirectorFields(self).turnPerSignal() != 0) {
      AnimationFrames.point(self, aim);
    }
  }

  @Override
  public void onSignal(GameObject self, boolean pushed, @Nullable GameObject cause) {
    if (self.is(Flag.IS_ANIMATED)) {
      self.set(
          IntField.DIRECTION, aim(self).turn(new DirectorFields(self).turnPerSignal()).number());
      AnimationFrames.point(self, aim(self));
    } else {
      onTurn(self);
    }
  }

  private static Direction aim(GameObject wall) {
    return Direction.headingOf(wall);
  }
}

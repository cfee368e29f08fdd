package org.crosswind.game.lights;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.fields.LampFields;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;
import org.crosswind.world.Inventory;
import org.crosswind.world.Place;

/**
 * Lamps and torches, which are lit and put out by applying them. A lamp is two archetypes, lit and
 * unlit, each the other's other_arch. Its food is its fuel.
 */
public final class Lamps implements ActiveBehaviour {
  private static final ImmutableList<Flag> KEPT =
      ImmutableList.of(
          Flag.INV_LOCKED,
          Flag.CURSED,
          Flag.DAMNED,
          Flag.KNOWN_CURSED,
          Flag.STARTEQUIP,
          Flag.UNPAID);

  private final ObjectFactory objects;

  public Lamps(ObjectFactory objects) {
    this.objects = objects;
  }

  @Override
  public boolean onApply(GameObject self, GameObject user) {
    var lamp = new LampFields(self);
    boolean lit = lamp.isLit();
    Refusal.unless(self.isInside(user), "Pick up the " + self.name() + " first.");
    Refusal.unless(
        lit || lamp.fuel() > 0, Tone.APPLY_FAILED, "The " + self.name() + " has run dry.");
    boolean cursed = self.isCursedOrDamned();
    self.set(Flag.KNOWN_CURSED, self.is(Flag.KNOWN_CURSED) || cursed);
    Refusal.unless(toggle(self, user.inventory()), "The " + self.name() + " has no wick to turn.");
    Player.tell(
        user, Tone.APPLIED, "You " + (lit ? "put out" : "light") + " your " + self.name() + ".");
    if (cursed) {
      Player.tell(
          user, MessageType.APPLY_CURSED.plain(), "A chill runs through you: it is cursed.");
    }
    return true;
  }

  /**
   * A lit lamp is marked changing, which burns its fuel. It goes out empty, not with a new lamp's
   * fuel.
   */
  @Override
  public void onTurn(GameObject self) {
    var lamp = new LampFields(self);
    if (self.is(Flag.CHANGING) && lamp.isLit() && lamp.fuel() == 0) {
      Player.tell(
          self.outermost(), Tone.UNAPPLIED, "Your " + self.name() + " gutters and goes out.");
      toggle(self, requireNonNull(self.place()));
    }
  }

  /**
   * Replaces one lamp of a stack with its lit or unlit form, and tells whether it has such a form.
   */
  private boolean toggle(GameObject lamp, Place into) {
    GameObject other = objects.create(lamp.get(TextField.OTHER_ARCH));
    if (other == null) {
      return false;
    }
    var switched = new LampFields(other);
    switched.setFuel(new LampFields(lamp).fuel());
    other.set(TextField.CUSTOM_NAME, lamp.get(TextField.CUSTOM_NAME));
    other.set(Flag.APPLIED, switched.isLit() && into instanceof Inventory);
    KEPT.forEach(flag -> other.set(flag, lamp.is(flag)));
    lamp.consume(1);
    into.add(other);
    return true;
  }
}

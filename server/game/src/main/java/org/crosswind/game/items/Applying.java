package org.crosswind.game.items;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Behaviours;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.engine.Stoppable;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Sounds;
import org.crosswind.world.GameObject;

/** Applies an object, in whatever way its behaviours provide. */
public final class Applying {
  /** Someone is about to apply an object. */
  public record AboutToApply(GameObject user, GameObject item, Stoppable.Outcome outcome)
      implements Stoppable {}

  /** A player has applied an object to some effect, and may have used it up. */
  public record Applied(Player player, GameObject item) {}

  private final Behaviours behaviours;
  private final Events events;

  public Applying(Behaviours behaviours, Events events) {
    this.behaviours = behaviours;
    this.events = events;
  }

  /** Tells whether the object has any use. */
  public boolean tryApply(GameObject user, GameObject object) {
    GameObject item = object.head();
    if (!permits(user, item) || item.isDestroyed()) {
      return true;
    }
    boolean used =
        behaviours.of(item).stream().anyMatch(behaviour -> behaviour.onApply(item, user));
    Player player = Player.of(user);
    if (used && player != null) {
      events.fire(new Applied(player, item));
    }
    return used;
  }

  /**
   * Refuses an item that is unpaid or for another race. Returns false if a listener, such as a
   * script, vetoes applying it.
   */
  boolean permits(GameObject user, GameObject item) {
    if (!item.is(Flag.APPLIED)) {
      UnpaidItems.refuse(item);
    }
    Player player = Player.of(user);
    String races = item.extra("race_restriction");
    Refusal.unless(
        races == null
            || player == null
            || player.isDungeonMaster()
            || races.contains(":" + user.get(TextField.RACE) + ":"),
        "The " + item.name() + " was not made for your kind.");
    return !events.stopped(new AboutToApply(user, item, new Stoppable.Outcome()));
  }

  /** A flier reaches only what it carries and what flies too. */
  private boolean reachAndApply(Player player, GameObject item) {
    Refusal.unless(
        item.square() == null
            || player.isDungeonMaster()
            || !Hands.isAloft(player.body())
            || Hands.isAloft(item)
            || behaviours.of(item).isEmpty(),
        Hands.CANNOT_REACH_GROUND);
    return Hands.destroyIfDmMade(player, item) || tryApply(player.body(), item);
  }

  public void apply(Player player, GameObject item) {
    if (!reachAndApply(player, item)) {
      throw new Refusal(noUseMessage(item));
    }
    Sounds.playTo(player.body(), item, "apply");
  }

  /**
   * Applies the uppermost thing underfoot that has a use. Unlike the ground list, this finds
   * invisible exits and levers.
   */
  public void applyUnderfoot(Player player) {
    GameObject transport = player.body().holder();
    if (transport != null) {
      apply(player, transport);
      return;
    }
    GameObject unsupported = null;
    for (GameObject object : Lists.reverse(requireNonNull(player.body().place()).objects())) {
      boolean automatic =
          object.isInvisible()
              && object.get(IntField.MOVE_ON) != 0
              && object.type() != ObjectType.EXIT;
      if (object != player.body()
          && !automatic
          && !Equipment.isEquipment(object.head().type())
          && reachAndApply(player, object)) {
        return;
      }
      unsupported =
          unsupported == null && Reach.isListed(object) && !behaviours.supports(object.type())
              ? object
              : unsupported;
      if (object.is(Flag.IS_FLOOR)) {
        break;
      }
    }
    throw new Refusal(
        unsupported == null ? "There is nothing here to use." : noUseMessage(unsupported));
  }

  private String noUseMessage(GameObject item) {
    return behaviours.supports(item.type())
        ? "You find no way to use the " + item.name() + "."
        : "Nothing happens: this server does not support objects of type '"
            + item.type().title()
            + "'.";
  }
}

package org.crosswind.game.containers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.text.Catalogue;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.PileLimits;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.engine.Stoppable;
import org.crosswind.game.items.ApplyCommand;
import org.crosswind.game.items.StackSplitter;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;

/**
 * The behaviour of containers: applying one readies, opens or closes it. A carried one goes through
 * the three in turn; one on the ground only opens and closes.
 */
public final class Lids implements Behaviour {
  /**
   * A player is about to close a container. Stopping the event keeps the container open, unless the
   * player has left it behind.
   */
  public record Closing(Player player, GameObject container, Stoppable.Outcome outcome)
      implements Stoppable {}

  private final Map<Player, GameObject> opened = new LinkedHashMap<>();
  private final Catalogue<Archetype> archetypes;
  private final ObjectFactory objects;
  private final Events events;

  public Lids(Catalogue<Archetype> archetypes, ObjectFactory objects, Events events) {
    this.archetypes = archetypes;
    this.objects = objects;
    this.events = events;
  }

  @Override
  public boolean onApply(GameObject self, GameObject user) {
    Player player = Player.of(user);
    if (player == null) {
      return false;
    }
    if (player.openContainer() == self) {
      close(player);
    } else if (self.holder() == user && !self.is(Flag.APPLIED)) {
      ready(player, self);
    } else {
      open(player, self);
    }
    return true;
  }

  /** Leaves a carried container in the state that 'apply' was asked for. */
  public void set(Player player, GameObject container, ApplyCommand.Wish wish) {
    boolean isOpen = player.openContainer() == container;
    if (isOpen
        ? wish == ApplyCommand.Wish.OPEN
        : wish == ApplyCommand.Wish.ON && container.is(Flag.APPLIED)) {
      return;
    }
    if (isOpen && !close(player)) {
      return;
    }
    switch (wish) {
      case OPEN -> open(player, container);
      case ON -> ready(player, container);
      case OFF -> container.set(Flag.APPLIED, false);
    }
  }

  private void ready(Player player, GameObject container) {
    PileLimits.requireRoomToSplit(container);
    unlock(player, container);
    StackSplitter.leaveOne(container, objects);
    container.set(Flag.APPLIED, true);
    player.tell(
        Tone.APPLIED, "Your " + ItemNames.of(container) + " is ready to take what you pick up.");
  }

  private void open(Player player, GameObject container) {
    Refusal.unless(
        container.holder() == player.body() || container.place() == player.body().place(),
        "Take the " + container.name() + " out first.");
    PileLimits.requireRoomToSplit(container);
    unlock(player, container);
    if (!close(player) || container.isDestroyed()) {
      return;
    }
    StackSplitter.leaveOne(container, objects);
    container.set(Flag.APPLIED, true);
    Archetype openLook = archetypes.find(container.get(TextField.OTHER_ARCH));
    container.showFrame(
        openLook != null && openLook.type() == ObjectType.CONTAINER ? openLook.face() : null);
    player.setOpenContainer(container);
    opened.put(player, container);
    player.tell(Tone.APPLIED, "You open the " + ItemNames.of(container) + ".");
  }

  private static void unlock(Player player, GameObject container) {
    if (new ContainerTerms(container).lock() != null) {
      GameObject key = Keys.find(player.body(), container);
      if (key == null) {
        throw new Refusal(
            "The " + ItemNames.of(container) + " is locked, and you have no key that fits.");
      }
      player.tell(Tone.APPLIED, "The " + ItemNames.of(key) + " turns in the lock.");
    }
  }

  /** Closes whatever the player has open, and tells whether nothing is open now. */
  private boolean close(Player player) {
    GameObject container = opened.get(player);
    if (container == null) {
      return true;
    }
    if (events.stopped(new Closing(player, container, new Stoppable.Outcome()))
        && player.openContainer() == container) {
      return false;
    }
    opened.remove(player);
    player.setOpenContainer(null);
    if (!opened.containsValue(container)) {
      container.showFrame(null);
      container.set(Flag.APPLIED, false);
    }
    player.tell(Tone.UNAPPLIED, "You close the " + ItemNames.of(container) + ".");
    return true;
  }

  /** Closes the containers that their users have walked away from or lost. */
  public void closeAbandoned() {
    for (Player player : List.copyOf(opened.keySet())) {
      GameObject open = player.openContainer();
      if (open == null || open.isDestroyed() || !open.is(Flag.APPLIED)) {
        abandon(player);
      }
    }
  }

  public void abandon(Player player) {
    player.setOpenContainer(null);
    close(player);
  }
}

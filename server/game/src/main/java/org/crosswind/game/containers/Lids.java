package org.crosswind.game.containers;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.crosswind.content.faces.Face;
import org.crosswind.content.fields.Flag;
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
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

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

  private static final String FACE_OPENED = "face_opened";

  /** The key under which an open container keeps the face to go back to. */
  private static final String FACE_CLOSED = "face_closed";

  private final Map<Player, GameObject> opened = new LinkedHashMap<>();
  private final Catalogue<Archetype> archetypes;
  private final ObjectFactory objects;
  private final Events events;

  /** Finds a face by its name. */
  private final Function<String, @Nullable Face> faces;

  /** Containers then ignore their {@code face_opened}, and close to their archetype's face. */
  public Lids(Catalogue<Archetype> archetypes, ObjectFactory objects, Events events) {
    this(archetypes, name -> null, objects, events);
  }

  Lids(
      Catalogue<Archetype> archetypes,
      Function<String, @Nullable Face> faces,
      ObjectFactory objects,
      Events events) {
    this.faces = faces;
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

  @Override
  public void onMoveOn(GameObject self, GameObject mover, GameObject cause) {
    Player player = Player.of(mover);
    if (player != null && player.openContainer() != self) {
      try {
        open(player, self);
      } catch (Refusal refusal) {
        player.tell(MessageType.APPLY_ERROR.plain(), refusal.reason());
      }
    }
  }

  /** Leaves a carried container in the state that 'apply' was asked for. */
  public void set(Player player, GameObject container, ApplyCommand.Wish wish) {
    boolean isOpen = player.openContainer() == container;
    if (isOpen
        ? wish == ApplyCommand.Wish.OPEN
        : wish == ApplyCommand.Wish.ON && container.is(Flag.APPLIED)) {
      player.tell(
          Tone.APPLIED,
          "Your " + ItemNames.of(container) + " is " + (isOpen ? "open" : "ready") + " already.");
      return;
    }
    if (isOpen && !close(player)) {
      return;
    }
    switch (wish) {
      case OPEN -> open(player, container);
      case ON -> ready(player, container);
      case OFF -> {
        container.set(Flag.APPLIED, false);
        if (!isOpen) {
          player.tell(Tone.APPLIED, "Your " + ItemNames.of(container) + " is closed.");
        }
      }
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
    showOpen(container);
    player.setOpenContainer(container);
    opened.put(player, container);
    player.tell(Tone.APPLIED, "You open the " + ItemNames.of(container) + ".");
  }

  private void showOpen(GameObject container) {
    Archetype other = archetypes.find(container.get(TextField.OTHER_ARCH));
    Face named = faceUnder(container, FACE_OPENED);
    Face face = named != null || other == null ? named : other.face();
    if (face == null) {
      return;
    }
    for (GameObject part : withParts(container)) {
      if (part.extra(FACE_CLOSED) == null) {
        part.setExtra(FACE_CLOSED, part.face().name());
      }
      part.setFace(face);
    }
  }

  private void showClosed(GameObject container) {
    for (GameObject part : withParts(container)) {
      if (part.extra(FACE_CLOSED) != null) {
        part.setFace(requireNonNullElse(faceUnder(part, FACE_CLOSED), part.archetype().face()));
        part.setExtra(FACE_CLOSED, part.archetype().extra(FACE_CLOSED));
      }
    }
  }

  private @Nullable Face faceUnder(GameObject container, String key) {
    String name = container.extra(key);
    return name == null ? null : faces.apply(name);
  }

  private static Iterable<GameObject> withParts(GameObject container) {
    return Iterables.concat(List.of(container), container.parts());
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
      showClosed(container);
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

package org.crosswind.game.mechanisms;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.Comparator;
import java.util.List;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.engine.Behaviours;
import org.crosswind.game.engine.Events;
import org.crosswind.game.movement.Triggering;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * Carries signals among the buttons, gates and other objects of a map that have the same number in
 * their connected field.
 */
public final class Connections {
  /**
   * A map can wire signals in a ring. These bound how deep one goes, and how many objects it
   * reaches in all.
   */
  private static final int MAX_DEPTH = 100;

  private static final int MAX_REACHED = 20_000;

  /**
   * As in 1.75, from the last in a map's file to the first. Going by position keeps that order once
   * a map has been saved.
   */
  private static final Comparator<Square> FILE_ORDER =
      Comparator.comparingInt(Square::x).thenComparingInt(Square::y);

  private static final ImmutableSet<ObjectType> SENDERS =
      Sets.immutableEnumSet(
          ObjectType.BUTTON,
          ObjectType.PEDESTAL,
          ObjectType.HANDLE,
          ObjectType.ALTAR,
          ObjectType.TRIGGER,
          ObjectType.TRIGGER_BUTTON,
          ObjectType.TRIGGER_PEDESTAL,
          ObjectType.TRIGGER_ALTAR,
          ObjectType.DETECTOR,
          ObjectType.MAGIC_EAR,
          ObjectType.CHECK_INV,
          ObjectType.RUNE,
          ObjectType.TRAP);

  private final Behaviours behaviours;
  private final Events events;
  private int depth;
  private int reached;

  public Connections(Behaviours behaviours, Events events) {
    this.behaviours = behaviours;
    this.events = events;
  }

  /** Whether the object is of a type that sends signals down its connection. */
  public static boolean sends(Attributes object) {
    return SENDERS.contains(object.type());
  }

  /** The object and all that share its connection; nothing if it has none. */
  public static List<GameObject> circuitOf(GameObject object) {
    Square square = object.location();
    int number = object.head().get(IntField.CONNECTED);
    return square == null || number == 0 ? List.of() : square.map().connectedTo(number);
  }

  /**
   * Pushes or releases a connection by its number, and tells whether the map has anything on it.
   */
  public boolean signal(GameMap map, int number, boolean pushed, @Nullable GameObject cause) {
    List<GameObject> circuit = number == 0 ? List.of() : map.connectedTo(number);
    deliver(circuit, pushed, cause);
    return !circuit.isEmpty();
  }

  /** Notes the state in the source's value, and sends it down the source's connection. */
  public void send(GameObject source, boolean pushed) {
    new SwitchFields(source).setPushed(pushed);
    deliver(circuitOf(source), pushed, source);
  }

  /** Pushes if the source last released, and releases if it last pushed. */
  public void toggle(GameObject source) {
    send(source, !new SwitchFields(source).isPushed());
  }

  private void deliver(List<GameObject> circuit, boolean pushed, @Nullable GameObject cause) {
    reached = depth == 0 ? 0 : reached;
    if (depth >= MAX_DEPTH) {
      return;
    }
    List<GameObject> ordered =
        circuit.stream()
            .filter(object -> object.head() == object)
            .sorted(Comparator.comparing(object -> requireNonNull(object.square()), FILE_ORDER))
            .toList();
    depth++;
    try {
      for (GameObject receiver : Lists.reverse(ordered)) {
        if (receiver.square() != null
            && receiver.is(pushed ? Flag.ACTIVATE_ON_PUSH : Flag.ACTIVATE_ON_RELEASE)
            && reached++ < MAX_REACHED
            && !events.stopped(new Triggering(receiver, cause, null))) {
          for (Behaviour behaviour : behaviours.of(receiver)) {
            if (behaviour instanceof Wired wired && receiver.square() != null) {
              wired.onSignal(receiver, pushed, cause);
            }
          }
        }
      }
    } finally {
      depth--;
    }
  }
}

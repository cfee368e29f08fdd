package org.crosswind.world;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.SetMultimap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.jspecify.annotations.Nullable;

/**
 * The totals and indexes of a large pile of objects, updated as each one changes. Without them each
 * object that came or went would cost a pass over all the others, and picking up a large pile would
 * stall the game.
 */
final class PileIndex {
  /** A smaller pile is quicker to walk. */
  static final int LEAST_SIZE = 64;

  /** Far above any real weight, and low enough that no pile's sum overflows. */
  private static final long MOST_GRAMS = 1L << 42;

  private record Entry(long weight, int likeness, boolean landmark) {}

  private final Place place;
  private final Map<GameObject, Entry> entries = new HashMap<>();
  private final SetMultimap<Integer, GameObject> stacks =
      MultimapBuilder.hashKeys().linkedHashSetValues(1).build();

  /** A change is announced before it is made, so objects are looked at only when asked about. */
  private Set<GameObject> stale;

  private @Nullable List<GameObject> landmarks;
  private @Nullable List<GameObject> withoutPlayers;
  private long weight;

  PileIndex(Place place) {
    this.place = place;
    stale = new LinkedHashSet<>(place.objects());
  }

  void changed(GameObject object) {
    stale.add(object);
    if (object.type() != ObjectType.PLAYER) {
      withoutPlayers = null;
    }
  }

  List<GameObject> withoutPlayers() {
    if (withoutPlayers == null) {
      withoutPlayers = place.listWithoutPlayers();
    }
    return withoutPlayers;
  }

  private void catchUp() {
    if (stale.isEmpty()) {
      return;
    }
    for (GameObject object : stale) {
      Entry old = entries.remove(object);
      if (old != null) {
        weight -= old.weight;
        stacks.remove(old.likeness, object);
        landmarks = old.landmark ? null : landmarks;
      }
      if (object.place == place) {
        count(object);
      }
    }
    stale = new LinkedHashSet<>();
  }

  private void count(GameObject object) {
    boolean stackable = object.get(IntField.NROF) > 0;
    var entry =
        new Entry(
            Math.min(MOST_GRAMS, object.totalWeight()),
            stackable ? Stacks.likeness(object) : 0,
            isLandmark(object));
    entries.put(object, entry);
    weight += entry.weight;
    landmarks = entry.landmark ? null : landmarks;
    if (stackable) {
      stacks.put(entry.likeness, object);
    }
  }

  private static boolean isLandmark(GameObject object) {
    return switch (object.type()) {
      case CONTAINER, EXIT, SHOP_FLOOR -> true;
      default ->
          Stream.of(Flag.IS_FLOOR, Flag.OVERLAY_FLOOR, Flag.ALIVE, Flag.BLOCKSVIEW, Flag.UNPAID)
                  .anyMatch(object::is)
              || Stream.of(
                      IntField.MOVE_BLOCK,
                      IntField.MOVE_ALLOW,
                      IntField.MOVE_ON,
                      IntField.MOVE_OFF,
                      IntField.MOVE_SLOW,
                      IntField.GLOW_RADIUS)
                  .anyMatch(field -> object.get(field) != 0)
              || object.contents().stream().anyMatch(item -> !item.isInvisible());
    };
  }

  int size() {
    catchUp();
    return entries.size();
  }

  long weight() {
    catchUp();
    return weight;
  }

  List<GameObject> landmarks() {
    catchUp();
    if (landmarks == null) {
      landmarks =
          place.objects().stream()
              .filter(object -> requireNonNull(entries.get(object)).landmark)
              .toList();
    }
    return landmarks;
  }

  @Nullable GameObject stackFor(GameObject object) {
    catchUp();
    return stacks.get(Stacks.likeness(object)).stream()
        .filter(other -> Stacks.canMerge(object, other))
        .findFirst()
        .orElse(null);
  }
}

package org.crosswind.game.engine;

import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * The registry of behaviours by object type and flag, in which those of an object's flags come
 * first.
 */
public final class Behaviours {
  private record Flagged(Flag flag, Behaviour behaviour) {}

  private static final int TYPES = ObjectType.values().length;
  private static final int MAX_FLAGGED = 10;

  private final Map<ObjectType, List<Behaviour>> byType = new EnumMap<>(ObjectType.class);
  private final List<Flagged> byFlag = new ArrayList<>();
  private final Set<ObjectType> passive = EnumSet.of(ObjectType.NONE);

  /**
   * The behaviours for each type and combination of flags, worked out on first use, because every
   * turn asks.
   */
  private List<@Nullable List<Behaviour>> combined =
      new ArrayList<>(Collections.nCopies(TYPES, null));

  public void add(Behaviour behaviour, ObjectType... types) {
    for (ObjectType type : types) {
      byType.computeIfAbsent(type, unused -> new ArrayList<>()).add(behaviour);
    }
    forget();
  }

  public void add(Behaviour behaviour, Flag flag) {
    checkState(byFlag.size() < MAX_FLAGGED, "too many behaviours go by a flag");
    byFlag.add(new Flagged(flag, behaviour));
    forget();
  }

  private void forget() {
    combined = new ArrayList<>(Collections.nCopies(TYPES << byFlag.size(), null));
  }

  /**
   * Declares types that are supported without a behaviour, because other rules only look at them.
   */
  public void passive(ObjectType... types) {
    passive.addAll(List.of(types));
  }

  public boolean supports(ObjectType type) {
    return byType.containsKey(type) || passive.contains(type);
  }

  public List<Behaviour> of(GameObject object) {
    int flags = 0;
    for (int i = 0; i < byFlag.size(); i++) {
      flags |= object.is(byFlag.get(i).flag) ? 1 << i : 0;
    }
    int key = flags * TYPES + object.type().ordinal();
    List<Behaviour> all = combined.get(key);
    if (all == null) {
      all =
          Stream.concat(
                  byFlag.stream()
                      .filter(flagged -> object.is(flagged.flag))
                      .map(Flagged::behaviour),
                  byType.getOrDefault(object.type(), List.of()).stream())
              .toList();
      combined.set(key, all);
    }
    return all;
  }

  public boolean isActive(GameObject object) {
    for (Behaviour behaviour : of(object)) {
      if (behaviour instanceof ActiveBehaviour) {
        return true;
      }
    }
    return false;
  }
}

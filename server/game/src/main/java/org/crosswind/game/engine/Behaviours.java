package org.crosswind.game.engine;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.world.GameObject;

/** Which behaviours each object has: first those of its flags, then those of its type. */
public final class Behaviours {
  private record Flagged(Flag flag, Behaviour behaviour) {}

  private final Map<ObjectType, List<Behaviour>> byType = new EnumMap<>(ObjectType.class);
  private final List<Flagged> byFlag = new ArrayList<>();
  private final Set<ObjectType> passive = EnumSet.of(ObjectType.NONE);

  public void add(Behaviour behaviour, ObjectType... types) {
    for (ObjectType type : types) {
      byType.computeIfAbsent(type, unused -> new ArrayList<>()).add(behaviour);
    }
  }

  public void add(Behaviour behaviour, Flag flag) {
    byFlag.add(new Flagged(flag, behaviour));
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
    List<Behaviour> ofType = byType.getOrDefault(object.type(), List.of());
    List<Behaviour> all = null;
    for (Flagged flagged : byFlag) {
      if (object.is(flagged.flag)) {
        all = all == null ? new ArrayList<>() : all;
        all.add(flagged.behaviour);
      }
    }
    if (all == null) {
      return ofType;
    }
    all.addAll(ofType);
    return all;
  }

  public boolean isActive(GameObject object) {
    return of(object).stream().anyMatch(ActiveBehaviour.class::isInstance);
  }
}

package org.crosswind.content.objects;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.crosswind.content.fields.Values;
import org.crosswind.content.text.Catalogue;

/**
 * Hands newly read definitions to the archetypes that objects and rules already hold, so that those
 * keep their identity.
 */
public final class Succession {
  /** What an archetype was before it changed. */
  public record Former(Values values, boolean reshaped) {}

  /**
   * Every archetype there has been, for one that is removed may return. A part goes by its head and
   * its place.
   */
  private final Map<String, Archetype> byKey;

  private final Map<Archetype, Archetype> lasting = new HashMap<>();
  private final Map<Archetype, Archetype.Definition> definitions = new HashMap<>();
  private final Map<Archetype, Former> changes = new HashMap<>();

  private Succession(Map<String, Archetype> byKey) {
    this.byKey = byKey;
  }

  public static Succession first(Catalogue<Archetype> archetypes) {
    return new Succession(keyed(archetypes));
  }

  private static Map<String, Archetype> keyed(Catalogue<Archetype> archetypes) {
    var keyed = new HashMap<String, Archetype>();
    var parts = new HashSet<Archetype>();
    for (Archetype head : archetypes.all()) {
      for (int i = 0; i < head.parts().size(); i++) {
        Archetype part = head.parts().get(i).archetype();
        keyed.put(head.id() + "\n" + i + "\n" + part.id(), part);
        parts.add(part);
      }
    }
    archetypes.all().stream()
        .filter(each -> !parts.contains(each))
        .forEach(head -> keyed.put(head.id(), head));
    return keyed;
  }

  /** Works out the next step, which changes nothing until it is committed. */
  public Succession followedBy(Catalogue<Archetype> read) {
    var next = new Succession(new HashMap<>(byKey));
    keyed(read)
        .forEach(
            (key, fresh) ->
                next.lasting.put(fresh, next.byKey.computeIfAbsent(key, unused -> fresh)));
    next.lasting.forEach(next::plan);
    return next;
  }

  private void plan(Archetype fresh, Archetype old) {
    List<Archetype.Part> parts =
        fresh.parts().stream()
            .map(part -> new Archetype.Part(lasting(part.archetype()), part.dx(), part.dy()))
            .toList();
    boolean same = fresh.values().equals(old.values());
    boolean reshaped = !parts.equals(old.parts());
    if (old != fresh && (!same || reshaped)) {
      changes.put(old, new Former(old.values(), reshaped));
    }
    definitions.put(
        old,
        new Archetype.Definition(
            same ? old.values() : fresh.values(),
            lasting(fresh.inventory()),
            parts,
            fresh.source(),
            fresh.imageWidth(),
            fresh.imageHeight()));
  }

  /** The archetype that will stand for one that was just read. */
  public Archetype lasting(Archetype fresh) {
    return lasting.getOrDefault(fresh, fresh);
  }

  public Blueprint lasting(Blueprint fresh) {
    return new Blueprint(
        lasting(fresh.archetype()),
        fresh.values(),
        fresh.x(),
        fresh.y(),
        fresh.elevation(),
        fresh.speedLeft(),
        lasting(fresh.inventory()));
  }

  private List<Blueprint> lasting(List<Blueprint> fresh) {
    return fresh.stream().map(this::lasting).toList();
  }

  public Map<Archetype, Former> changes() {
    return Collections.unmodifiableMap(changes);
  }

  public void commit() {
    definitions.forEach(Archetype::define);
  }
}

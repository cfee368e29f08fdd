package org.crosswind.python.api;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.text.Catalogue;
import org.crosswind.content.text.Source;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** Archetypes, and making objects by name. */
final class ArchetypeApi {
  final ApiSection<Archetype> api =
      new ApiSection<>(
          "Archetype", "", "A kind of object.", a -> ScriptHandle.argument(a, 0, Archetype.class));
  private final Catalogue<Archetype> archetypes;
  private final ObjectFactory objects;
  private final Map<String, Archetype> byObjectName = new HashMap<>();
  private final Map<Archetype, Archetype> next = new HashMap<>();
  private final Map<Archetype, Archetype> heads = new HashMap<>();

  ArchetypeApi(Catalogue<Archetype> archetypes, ObjectFactory objects) {
    this.archetypes = archetypes;
    this.objects = objects;
    Archetype previous = null;
    for (Archetype archetype : archetypes.all()) {
      byObjectName.putIfAbsent(archetype.name(), archetype);
      archetype.parts().forEach(part -> heads.put(part.archetype(), archetype));
      if (previous != null) {
        next.put(previous, archetype);
      }
      previous = archetype;
    }
    api.attribute("Name: str", "The name that files know it by.", Archetype::id);
    api.attribute(
        "Clone: Object", "An object with its values, to read them from.", objects::create);
    api.attribute(
        "Head: Archetype | None", "For a further square of a large object, the first.", heads::get);
    api.attribute("More: Archetype | None", "The next square of a large object.", this::more);
    api.attribute("Next: Archetype | None", "The next in `GetArchetypes()`.", next::get);
    api.function(
        "NewObject() -> Object",
        "A new object of this kind, which is nowhere yet.",
        (self, a) -> objects.create(self));
  }

  private @Nullable Archetype more(Archetype square) {
    Archetype head = heads.getOrDefault(square, square);
    return CrossfireApi.after(
        Stream.concat(Stream.of(head), head.parts().stream().map(Archetype.Part::archetype))
            .toList(),
        square);
  }

  @Nullable GameObject create(String name) {
    Archetype found = archetypes.find(name);
    found =
        found != null && found.id().equals(name) ? found : byObjectName.getOrDefault(name, found);
    checkArgument(
        found == null || found.type() != ObjectType.PLAYER, "%s is a player's archetype", name);
    return found == null ? null : objects.create(found);
  }

  GameObject blank() {
    return objects.create(
        requireNonNullElse(
            archetypes.find(StockName.EMPTY_ARCHETYPE.id()),
            Archetype.missing(StockName.EMPTY_ARCHETYPE.id(), new Source("a script", 0))));
  }
}

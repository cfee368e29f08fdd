package org.crosswind.content.objects;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.crosswind.content.faces.Faces;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.MutableAttributes;
import org.crosswind.content.fields.Values;
import org.crosswind.content.text.Catalogue;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.Problems;
import org.jspecify.annotations.Nullable;

/**
 * Gathers archetypes from every layer and resolves them, so that one may hold another defined
 * later.
 */
public final class ArchetypesBuilder {
  /** A definition and the further squares that belong to it. */
  private record Pending(ObjectText head, List<ObjectText> parts) {}

  private final Problems problems;
  private final Map<String, Pending> pending = new LinkedHashMap<>();

  private final Catalogue<Archetype> others;

  /**
   * @param others archetypes that these may hold besides one another
   */
  public ArchetypesBuilder(Problems problems, Catalogue<Archetype> others) {
    this.problems = problems;
    this.others = others;
  }

  /** Adds the definitions of one file. They replace earlier ones of the same name. */
  public void add(List<ObjectText> definitions) {
    Pending current = null;
    for (ObjectText text : definitions) {
      if (text.name().isEmpty()) {
        problems.error(text.opening().source(), "an archetype needs a name");
      } else if (text.more() && current != null) {
        current.parts.add(text);
      } else {
        current = new Pending(text, new ArrayList<>());
        pending.put(text.name(), current);
      }
    }
  }

  /**
   * @param finish fills in what other files imply for the archetype of that name
   */
  public Catalogue<Archetype> build(Faces faces, BiConsumer<String, MutableAttributes> finish) {
    var resolver = new Resolver(faces, finish);
    var heads = pending.values().stream().map(resolver::resolve).toList();
    // Old maps place single parts by name, so those are listed too; a head of the same name wins.
    var parts =
        heads.stream()
            .flatMap(head -> head.parts().stream().map(Archetype.Part::archetype))
            .filter(part -> !pending.containsKey(part.id()));
    return new Catalogue<>(Stream.concat(heads.stream(), parts).toList(), Archetype::id);
  }

  private final class Resolver {
    private final Catalogue<Pending> byName = new Catalogue<>(pending.values(), p -> p.head.name());
    private final Map<String, Archetype> done = new HashMap<>();
    private final Set<String> underWay = new HashSet<>();
    private final ObjectBinder binder;
    private final BiConsumer<String, MutableAttributes> finish;

    Resolver(Faces faces, BiConsumer<String, MutableAttributes> finish) {
      this.binder = new ObjectBinder(this::held, ObjectBinder.ArtifactLookup.NONE, faces, problems);
      this.finish = finish;
    }

    private @Nullable Archetype held(Line line) {
      Pending wanted = byName.find(line.value());
      if (wanted != null
          && (underWay.contains(wanted.head.name()) || underWay.size() > ObjectText.MAX_DEPTH)) {
        problems.error(
            line.source(), "'" + line.value() + "' would hold itself, or nests too deep");
        return null;
      }
      return wanted == null ? others.find(line.value()) : resolve(wanted);
    }

    Archetype resolve(Pending definition) {
      String name = definition.head.name();
      Archetype archetype = done.get(name);
      if (archetype == null) {
        underWay.add(name);
        Blueprint head = bind(definition.head);
        var parts = new ArrayList<Archetype.Part>();
        for (ObjectText text : definition.parts) {
          Blueprint part = bind(text);
          Values values = part.values().copy();
          values.set(Flag.MONSTER, head.is(Flag.MONSTER) || part.is(Flag.MONSTER));
          parts.add(new Archetype.Part(define(text, values, part, List.of()), part.x(), part.y()));
        }
        archetype = define(definition.head, head.values().copy(), head, parts);
        underWay.remove(name);
        done.put(name, archetype);
      }
      return archetype;
    }

    private Blueprint bind(ObjectText text) {
      return binder.bind(text, Archetype.missing(text.name(), text.opening().source()));
    }

    private Archetype define(
        ObjectText text, Values values, Blueprint bound, List<Archetype.Part> parts) {
      finish.accept(text.name(), values);
      return new Archetype(
          text.name(), values.freeze(), bound.inventory(), parts, text.opening().source());
    }
  }
}

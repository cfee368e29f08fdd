package org.crosswind.content.treasure;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.crosswind.content.Internal;
import org.crosswind.content.faces.Faces;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.MutableAttributes;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.objects.ObjectBinder;
import org.crosswind.content.text.Catalogue;
import org.jspecify.annotations.Nullable;

/** Every artifact, by the type of object it applies to. */
public final class Artifacts implements ObjectBinder.ArtifactLookup {
  private final List<Artifact> all;
  private final Map<Integer, List<Artifact>> byType;
  private final ArtifactChanges changes;

  public Artifacts(List<Artifact> all, Faces faces, Catalogue<Archetype> archetypes) {
    this.all = List.copyOf(all);
    this.byType =
        all.stream()
            .collect(Collectors.groupingBy(artifact -> artifact.changes().get(IntField.TYPE)));
    this.changes = new ArtifactChanges(faces, archetypes);
  }

  public List<Artifact> all() {
    return all;
  }

  public List<Artifact> forTypeOf(Attributes object) {
    return byType.getOrDefault(object.get(IntField.TYPE), List.of());
  }

  /** The artifact of that name that the object can become. The latest definition wins. */
  public @Nullable Artifact find(String name, Archetype archetype, Attributes object) {
    return Lists.reverse(forTypeOf(object)).stream()
        .filter(
            artifact ->
                artifact.name().equalsIgnoreCase(name) && artifact.allows(archetype, object))
        .findFirst()
        .orElse(null);
  }

  /**
   * Gives the object the artifact's changes, apart from the rolled count, and returns what to add
   * to its inventory.
   */
  public List<Blueprint> apply(Artifact artifact, MutableAttributes object) {
    return apply(artifact, object, object);
  }

  /** The same for an object whose magic bonus may have made it lighter than its archetype. */
  @Internal
  public List<Blueprint> apply(Artifact artifact, Attributes archetype, MutableAttributes object) {
    return changes.apply(artifact, archetype, object);
  }

  @Override
  public @Nullable List<Blueprint> apply(
      String name, Archetype archetype, MutableAttributes target) {
    Artifact artifact = find(name, archetype, target);
    return artifact == null ? null : apply(artifact, archetype, target);
  }
}

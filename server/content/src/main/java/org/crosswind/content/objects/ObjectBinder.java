package org.crosswind.content.objects;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.crosswind.content.faces.Faces;
import org.crosswind.content.fields.MutableAttributes;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.fields.Values;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Numbers;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.Source;
import org.jspecify.annotations.Nullable;

/** Turns the text of objects into blueprints, looking up the names in them. */
public final class ObjectBinder {
  /** What an {@code artifact} line needs. */
  public interface ArtifactLookup {
    ArtifactLookup NONE = (name, archetype, target) -> null;

    /**
     * Gives the target the artifact's changes and returns what it adds to the inventory; null if
     * there is no such artifact.
     */
    @Nullable List<Blueprint> apply(String name, Archetype archetype, MutableAttributes target);
  }

  private final Function<Line, @Nullable Archetype> archetypes;
  private final ArtifactLookup artifacts;
  private final FieldParser parser;
  private final Problems problems;

  /**
   * @param archetypes finds the archetype that an {@code arch} line names
   */
  public ObjectBinder(
      Function<Line, @Nullable Archetype> archetypes,
      ArtifactLookup artifacts,
      Faces faces,
      Problems problems) {
    this.archetypes = archetypes;
    this.artifacts = artifacts;
    this.parser = new FieldParser(faces, problems);
    this.problems = problems;
  }

  /** The blueprint, or null after reporting that the archetype is unknown. */
  public @Nullable Blueprint bind(ObjectText text) {
    Archetype archetype = archetypes.apply(text.opening());
    if (archetype == null) {
      problems.error(
          text.opening().source(), "no archetype '" + text.name() + "'; the object is left out");
      return null;
    }
    return bind(text, archetype);
  }

  public Blueprint bind(ObjectText text, Archetype archetype) {
    Values values = archetype.values();
    int x = 0;
    int y = 0;
    int elevation = 0;
    double speedLeft = Blueprint.DEFAULT_SPEED_LEFT;
    boolean pluralGiven = false;
    var inventory = new ArrayList<Blueprint>();
    for (Line line : text.fields()) {
      switch (line.key()) {
        case "x" -> x = coordinate(line);
        case "y" -> y = coordinate(line);
        case "elevation" -> elevation = coordinate(line);
        case "speed_left" -> speedLeft = Numbers.real(line, problems);
        default -> {
          values = values.isFrozen() ? values.copy() : values;
          pluralGiven |= line.is(TextField.NAME_PL.key());
          if (line.is("artifact")) {
            inventory.addAll(artifact(line, archetype, values));
          } else {
            parser.apply(line, values);
          }
        }
      }
    }
    if (!pluralGiven && !values.name().equals(archetype.name())) {
      values.set(TextField.NAME_PL, values.name());
    }
    for (ObjectText inner : text.inventory()) {
      Blueprint item = bind(inner);
      if (item != null) {
        inventory.add(item);
      }
    }
    Values shared = values.equals(archetype.values()) ? archetype.values() : values.freeze();
    return new Blueprint(archetype, shared, x, y, elevation, speedLeft, List.copyOf(inventory));
  }

  /**
   * Reads the rest of a file as objects. The further parts of a multi-square object are not kept,
   * since its archetype has them.
   */
  public List<Blueprint> readAll(Lines lines, BiFunction<Blueprint, Source, Blueprint> check) {
    var all = new ArrayList<Blueprint>();
    ObjectText.readEach(
        lines,
        "arch",
        text -> {
          boolean part =
              text.more()
                  && !all.isEmpty()
                  && !all.get(all.size() - 1).archetype().parts().isEmpty();
          Blueprint object = part ? null : bind(text);
          if (object != null) {
            all.add(check.apply(object, text.opening().source()));
          }
        });
    return all;
  }

  public List<Blueprint> readAll(Lines lines) {
    return readAll(lines, (object, source) -> object);
  }

  private List<Blueprint> artifact(Line line, Archetype archetype, Values values) {
    List<Blueprint> added = artifacts.apply(line.value(), archetype, values);
    if (added == null) {
      problems.warning(line.source(), "no artifact '" + line.value() + "' for " + archetype.id());
    }
    return requireNonNullElse(added, List.of());
  }

  private int coordinate(Line line) {
    return (int) Numbers.whole(line, Integer.MIN_VALUE, Integer.MAX_VALUE, problems);
  }
}

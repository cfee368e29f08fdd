package org.crosswind.tools.edit;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.fields.Fields;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.text.Line;
import org.crosswind.tools.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The kinds of edit that choose objects by archetype. */
abstract class ObjectEdits extends EditRun {
  @Parameters(
      index = "0",
      paramLabel = "ARCH",
      description = "Archetypes, between commas; * stands for any letters.")
  private String names = "";

  @Option(
      names = "--inside",
      paramLabel = "ARCH",
      description =
          "Look in the inventories of these archetypes, at any depth, and not on the ground. '*' is all.")
  private @Nullable String inside;

  @Option(
      names = "--where",
      paramLabel = "FIELD=VALUE",
      description =
          "Only objects with this value, their own or their archetype's. May be repeated.")
  private List<String> where = new ArrayList<>();

  @CommandLine.Mixin private AreaOptions area = new AreaOptions();

  Edits.Operation onObjects(Content content, Consumer<Passage> change) {
    var conditions = new ArrayList<Line>();
    for (String condition : where) {
      List<String> sides = Splitter.on('=').limit(2).trimResults().splitToList(condition);
      if (sides.size() < 2) {
        throw new Failure("--where takes FIELD=VALUE, not '" + condition + "'.");
      }
      Line line = TypedFields.line(sides.get(0), sides.get(1), false);
      // A face that has gone is a fair thing to look for; a number that is none would match 0.
      if (Fields.find(line.key()) != null) {
        TypedFields.checkForObject(content, line);
      }
      conditions.add(line);
    }
    return Edits.each(new Selector(content, names, inside, conditions, area.squares())::in, change);
  }

  boolean meansHeader() {
    return names.equalsIgnoreCase("map");
  }

  /** Changes a field of the chosen objects, or of each map's header. */
  Edits.Operation onField(Content content, String key, Consumer<Passage> change) {
    if ((meansHeader() ? Set.of("width", "height") : Set.of("x", "y")).contains(key)) {
      throw new Failure(
          "Changing "
              + key
              + " would move objects to other squares. Use clone or overlay for that.");
    } else if (meansHeader() && (inside != null || !where.isEmpty() || area.isGiven())) {
      throw new Failure(
          "--area, --inside and --where choose objects, so they do not go with a map's header.");
    }
    return meansHeader()
        ? Edits.each(draft -> Stream.ofNullable(draft.header()).toList(), change)
        : onObjects(content, change);
  }

  @CommandLine.Command(
      name = "replace",
      description =
          "Turns objects into another archetype. They keep their own fields and inventories.",
      footer = {
        "",
        "Examples:",
        "  crosswind edit replace grass cobbles /world --area 2,2,6,4",
        "  crosswind edit replace apple pearl / --inside '*' --write"
      })
  static final class Replace extends ObjectEdits {
    @Parameters(index = "1", paramLabel = "NEW", description = "The archetype they become.")
    private String replacement = "";

    @Parameters(index = "2..*", arity = "1..*", paramLabel = "PATH", description = PATHS)
    private List<String> paths = new ArrayList<>();

    @Option(
        names = "--reset",
        description = "Drop their own fields, apart from x, y and elevation.")
    private boolean reset;

    @Override
    List<String> paths() {
      return paths;
    }

    @Override
    Edits.Operation operation(Content content) {
      Archetype archetype = archetype(content, replacement);
      return onObjects(content, object -> Edits.replace(object, archetype, reset));
    }
  }

  @CommandLine.Command(
      name = "delete",
      description = "Deletes objects, with all they hold.",
      footer = {
        "",
        "Examples:",
        "  crosswind edit delete flowers /world/gullhaven",
        "  crosswind edit delete '*' /harbour/inn --area 1,1,3,3 --where is_floor=0"
      })
  static final class Delete extends ObjectEdits {
    @Parameters(index = "1..*", arity = "1..*", paramLabel = "PATH", description = PATHS)
    private List<String> paths = new ArrayList<>();

    @Override
    List<String> paths() {
      return paths;
    }

    @Override
    Edits.Operation operation(Content content) {
      return onObjects(content, Passage::remove);
    }
  }

  @CommandLine.Command(
      name = "set",
      description = "Sets a field of objects, or with the ARCH 'map', of the header.",
      footer = {
        "",
        "Examples:",
        "  crosswind edit set '*' slaying /harbour/tavern / --where slaying=/harbour/inn",
        "  crosswind edit set map difficulty 3 /harbour"
      })
  static final class SetField extends ObjectEdits {
    @Parameters(index = "1", paramLabel = "FIELD", description = "Its name in a map file.")
    private String field = "";

    @Parameters(
        index = "2",
        paramLabel = "VALUE",
        description = "A msg or lore may have several lines.")
    private String value = "";

    @Parameters(index = "3..*", arity = "1..*", paramLabel = "PATH", description = PATHS)
    private List<String> paths = new ArrayList<>();

    @Override
    List<String> paths() {
      return paths;
    }

    @Override
    Edits.Operation operation(Content content) {
      Line line = TypedFields.line(field, value, meansHeader());
      if (meansHeader()) {
        TypedFields.checkForHeader(line);
      } else if (!TypedFields.checkForObject(content, line)) {
        output
            .err()
            .println(
                "warning: '" + field + "' is not a standard field; it is written as a free key");
      }
      return onField(content, line.key(), object -> object.set(line));
    }
  }

  @CommandLine.Command(
      name = "unset",
      aliases = "remove",
      description = "Removes a field, so that the archetype's value counts again.",
      footer = {
        "",
        "Examples:",
        "  crosswind edit unset '*' elevation /",
        "  crosswind edit unset map darkness /harbour"
      })
  static final class UnsetField extends ObjectEdits {
    @Parameters(index = "1", paramLabel = "FIELD", description = "Its name in a map file.")
    private String field = "";

    @Parameters(index = "2..*", arity = "1..*", paramLabel = "PATH", description = PATHS)
    private List<String> paths = new ArrayList<>();

    @Override
    List<String> paths() {
      return paths;
    }

    @Override
    Edits.Operation operation(Content content) {
      String key = TypedFields.key(field);
      return onField(content, key, object -> object.unset(key::equals));
    }
  }
}

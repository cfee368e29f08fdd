package org.crosswind.tools.check;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.objects.ObjectBinder;
import org.crosswind.content.objects.ObjectText;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.Source;
import org.crosswind.content.text.TextFiles;
import org.crosswind.game.fields.KeyFields;
import org.crosswind.tools.recipes.Goods;
import org.jspecify.annotations.Nullable;

/** What is kept of one map once it has been read, for the checks that look beyond one object. */
final class MapSurvey {
  private static final ImmutableSet<ObjectType> NOTABLE =
      Sets.immutableEnumSet(
          ObjectType.EXIT,
          ObjectType.TELEPORTER,
          ObjectType.PLAYER_CHANGER,
          ObjectType.HOLE,
          ObjectType.TRAPDOOR,
          ObjectType.LOCKED_DOOR,
          ObjectType.CONVERTER);

  final String path;
  final Path file;
  final List<Finding> findings = new ArrayList<>();
  final List<Placed> notable = new ArrayList<>();
  final List<Placed> connected = new ArrayList<>();
  final List<HookUse> hooks = new ArrayList<>();
  final Set<String> keys = new HashSet<>();
  final Set<String> labels = new HashSet<>();
  private final Set<List<Integer>> shopSquares = new HashSet<>();
  private final Set<String> butchered = new HashSet<>();
  @Nullable MapHeader header;

  private MapSurvey(String path, Path file) {
    this.path = path;
    this.file = file;
  }

  static MapSurvey of(
      String path, Path file, Content content, FieldChecks fields, Hints hints, Goods goods) {
    var survey = new MapSurvey(path, file);
    var problems = new Problems();
    Lines lines = TextFiles.lines(file, problems);
    MapHeader header = MapHeader.read(lines);
    survey.header = header;
    var starts = new SquaresByLine();
    if (header != null) {
      int width = header.width();
      int height = header.height();
      ObjectBinder binder = content.binder(problems);
      Consumer<Finding> report = survey.findings::add;
      Consumer<Placed> visit =
          placed -> {
            fields.check(placed, report);
            survey.note(placed, goods);
          };
      ObjectText.readEach(
          lines,
          "arch",
          text -> {
            Blueprint object =
                text.more() && content.archetypes().find(text.name()) == null
                    ? null
                    : binder.bind(text);
            Blueprint position =
                object != null
                    ? object
                    : content
                        .binder(new Problems())
                        .bind(text, Archetype.missing(text.name(), text.opening().source()));
            starts.add(text.opening().source().line(), position.x(), position.y());
            if (object != null && !text.more()) {
              var placed = new Placed(object, text, path, object.x(), object.y(), null);
              if (object.x() < 0 || object.y() < 0 || object.x() >= width || object.y() >= height) {
                report.accept(
                    placed.warning(
                        "position", "", placed + " is off the map; it is moved to the edge"));
              }
              placed.withContents(content, visit);
            }
          });
    }
    problems.all().forEach(problem -> survey.findings.add(starts.locate(hints.of(problem), path)));
    return survey;
  }

  private void note(Placed placed, Goods goods) {
    Attributes object = placed.object();
    ObjectType type = object.type();
    if (NOTABLE.contains(type)) {
      notable.add(placed);
    } else if (type == ObjectType.SHOP_FLOOR) {
      shopSquares.add(List.of(placed.x(), placed.y()));
    }
    if (object.get(IntField.CONNECTED) != 0) {
      connected.add(placed);
    }
    if (object instanceof Blueprint made
        && made.values().equals(made.archetype().values())
        && type != ObjectType.EVENT_CONNECTOR) {
      return;
    }
    hooks.addAll(HookUse.in(placed));
    labels.add(Goods.label(object));
    String code = KeyFields.code(object);
    if (type == ObjectType.SPECIAL_KEY && code != null) {
      keys.add(code);
    }
    if (object.is(Flag.MONSTER)
        && butchered.add(object.name() + "\n" + object.get(TextField.RANDOMITEMS))) {
      goods.addFlesh(object, (label, part) -> labels.add(label));
    }
  }

  boolean isInShop(Placed placed) {
    return shopSquares.contains(List.of(placed.x(), placed.y()));
  }

  /**
   * Whether it is a palette for the map editor or for random maps, whose objects are copied and
   * never played where they are.
   */
  boolean isPalette() {
    return Stream.of("/styles/", "/editor/", "/templates/").anyMatch(path::startsWith);
  }

  /** The header's line for a key. */
  Source headerLine(String key) {
    Lines lines = TextFiles.lines(file, new Problems());
    Line line = lines.next();
    while (line != null && !line.is(key)) {
      line = lines.next();
    }
    return line == null ? lines.start() : line.source();
  }
}

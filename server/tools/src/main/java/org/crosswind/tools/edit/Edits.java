package org.crosswind.tools.edit;

import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.text.Printable;
import org.crosswind.content.text.Problems;
import org.crosswind.tools.Failure;
import org.crosswind.tools.render.Plot;

/**
 * The changes that can be made to a map. Each answers with how many objects or squares it changed.
 */
final class Edits {
  private static final ImmutableSet<String> PLACING = ImmutableSet.of("x", "y", "elevation");

  interface Operation {
    int apply(MapDraft draft);
  }

  private Edits() {}

  /** Does something to each of the chosen objects. */
  static Operation each(Function<MapDraft, List<Passage>> chosen, Consumer<Passage> change) {
    return draft -> {
      int changed = 0;
      for (Passage object : chosen.apply(draft)) {
        String before = Passage.text(List.of(object));
        change.accept(object);
        changed += before.equals(Passage.text(List.of(object))) ? 0 : 1;
      }
      return changed;
    };
  }

  /**
   * @param reset whether the old object's fields go, but for where it is
   */
  static void replace(Passage object, Archetype archetype, boolean reset) {
    object.rename(archetype.id());
    if (reset) {
      object.unset(key -> !PLACING.contains(key));
    }
  }

  /**
   * A floor takes the place of a square's uppermost floor. Anything else goes on top, unless the
   * square has one.
   */
  static Operation fill(
      Content content, Archetype archetype, Predicate<MapDraft.Position> area, boolean clear) {
    return draft -> {
      int changed = 0;
      for (MapDraft.Position at : draft.squares().filter(area).toList()) {
        String before = Passage.text(draft.objectsAt(at));
        Passage object = Passage.object(archetype.id()).copy(at.x(), at.y());
        if (clear) {
          put(draft, at, List.of(object), false);
        } else if (archetype.is(Flag.IS_FLOOR)) {
          draft.objectsAt(at).stream()
              .filter(
                  old ->
                      Selector.bind(content, old.archetype(), old.fields(), new Problems())
                          .is(Flag.IS_FLOOR))
              .reduce((lower, upper) -> upper)
              .ifPresentOrElse(
                  floor -> replace(floor, archetype, false), () -> draft.addUnderneath(at, object));
        } else if (draft.objectsAt(at).stream()
            .noneMatch(old -> old.archetype().equalsIgnoreCase(archetype.id()))) {
          draft.addOnTop(at, object);
        }
        changed += before.equals(Passage.text(draft.objectsAt(at))) ? 0 : 1;
      }
      return changed;
    };
  }

  /** Copies squares within a map, empty ones too. The two areas may overlap. */
  static Operation cloneArea(Plot area, Plot to, boolean keep) {
    return draft ->
        paste(
            draft,
            draft.squares().filter(at -> area.contains(at.x(), at.y())),
            draft,
            to.left() - area.left(),
            to.top() - area.top(),
            keep);
  }

  /** Copies the squares of another map that have something on them. */
  static Operation overlay(MapDraft source, Plot area, Plot to, boolean keep) {
    return draft ->
        paste(
            source,
            source.used().stream().filter(at -> area.contains(at.x(), at.y())),
            draft,
            to.left() - area.left(),
            to.top() - area.top(),
            keep);
  }

  private static int paste(
      MapDraft source,
      Stream<MapDraft.Position> squares,
      MapDraft target,
      int dx,
      int dy,
      boolean keep) {
    var copies = new TreeMap<MapDraft.Position, List<Passage>>();
    for (MapDraft.Position from : squares.toList()) {
      var to = new MapDraft.Position(from.x() + dx, from.y() + dy);
      List<Passage> objects =
          source.objectsAt(from).stream()
              .map(object -> object.copy(to.x() - object.number("x"), to.y() - object.number("y")))
              .toList();
      if (target.has(to)) {
        copies.put(to, objects);
      } else if (!objects.isEmpty()) {
        throw new Failure(
            Printable.of(target.name)
                + ": error: the copy reaches "
                + to.x()
                + ","
                + to.y()
                + ", which is "
                + (target.header() == null ? "not one of its saved squares" : "off the map"));
      }
    }
    return (int)
        copies.entrySet().stream()
            .filter(copy -> put(target, copy.getKey(), copy.getValue(), keep))
            .count();
  }

  private static boolean put(
      MapDraft draft, MapDraft.Position at, List<Passage> objects, boolean keep) {
    if (keep
        ? objects.isEmpty()
        : Passage.text(objects).equals(Passage.text(draft.objectsAt(at)))) {
      return false;
    }
    if (!keep) {
      draft.objectsAt(at).forEach(Passage::remove);
    }
    objects.forEach(object -> draft.addOnTop(at, object));
    return true;
  }
}

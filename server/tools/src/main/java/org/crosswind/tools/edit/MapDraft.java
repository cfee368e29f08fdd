package org.crosswind.tools.edit;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problems;
import org.crosswind.tools.Failure;
import org.crosswind.tools.render.Plot;
import org.jspecify.annotations.Nullable;

/**
 * A map's text while it is edited, by square. With no header it is only some squares of a map, such
 * as the saved unique ones.
 */
final class MapDraft {
  /** Ordered column by column, as the map editor writes them. */
  record Position(int x, int y) implements Comparable<Position> {
    @Override
    public int compareTo(Position other) {
      return x != other.x ? Integer.compare(x, other.x) : Integer.compare(y, other.y);
    }
  }

  private static final class Heap {
    final List<Passage> under = new ArrayList<>(0);
    final List<Passage> read = new ArrayList<>(2);
    final List<Passage> over = new ArrayList<>(0);
  }

  final String name;
  final Original original;
  private final List<Passage> passages;
  private final @Nullable Passage header;
  private final Plot bounds;
  private final NavigableMap<Position, Heap> heaps = new TreeMap<>();
  private final IdentityHashMap<Passage, Position> positions = new IdentityHashMap<>();

  MapDraft(String name, byte[] bytes, Content content) {
    this.name = name;
    original = new Original(name, bytes);
    passages = new PassageReader(name, original, content).read();
    header =
        passages.stream()
            .filter(Passage::isObject)
            .findFirst()
            .filter(first -> first.archetype().equalsIgnoreCase("map"))
            .orElse(null);
    bounds =
        header == null
            ? Plot.sized(MapHeader.MAX_SIDE, MapHeader.MAX_SIDE)
            : boundsOf(name, original.text());
    for (Passage passage : passages) {
      if (passage.isObject() && passage != header) {
        var at =
            new Position(
                Ints.constrainToRange(passage.number("x"), 0, bounds.right()),
                Ints.constrainToRange(passage.number("y"), 0, bounds.bottom()));
        positions.put(passage, at);
        heap(at).read.add(passage);
      }
    }
  }

  private static Plot boundsOf(String name, String text) {
    var problems = new Problems();
    MapHeader read = MapHeader.read(new Lines(name, text, problems));
    if (read == null) {
      throw new Failure(problems.errors().get(0).toString());
    }
    return Plot.sized(read.width(), read.height());
  }

  private Heap heap(Position at) {
    return heaps.computeIfAbsent(at, unused -> new Heap());
  }

  @Nullable Passage header() {
    return header;
  }

  /** The squares that have, or have had, an object. */
  List<Position> used() {
    return List.copyOf(heaps.keySet());
  }

  /**
   * The squares that may be added to. The rest of a partial map comes from its file, which adding
   * would hide.
   */
  Stream<Position> squares() {
    return header == null
        ? used().stream()
        : IntStream.range(0, bounds.width() * bounds.height())
            .mapToObj(i -> new Position(i / bounds.height(), i % bounds.height()));
  }

  boolean has(Position at) {
    return header == null ? heaps.containsKey(at) : bounds.contains(at.x, at.y);
  }

  /** From the bottom up. */
  List<Passage> objectsAt(Position at) {
    Heap heap = heaps.get(at);
    return heap == null
        ? List.of()
        : Stream.of(heap.under, heap.read, heap.over)
            .flatMap(List::stream)
            .filter(object -> !object.isRemoved())
            .toList();
  }

  void addOnTop(Position at, Passage object) {
    heap(at).over.add(object);
  }

  void addUnderneath(Position at, Passage object) {
    heap(at).under.add(0, object);
  }

  /**
   * The text as it now is. New objects go beside their square's others, and a new square after the
   * one before it.
   */
  List<Row> rows() {
    var out = new ArrayList<Row>();
    for (Passage passage : passages) {
      Position at = positions.get(passage);
      Heap heap = at == null ? null : heaps.get(at);
      if (heap != null && heap.read.get(0) == passage) {
        heap.under.forEach(object -> object.writeTo(out));
      }
      passage.writeTo(out);
      if (passage == header) {
        writeNewSquares(heaps.values(), out);
      } else if (heap != null && Iterables.getLast(heap.read) == passage) {
        heap.over.forEach(object -> object.writeTo(out));
        writeNewSquares(heaps.tailMap(at, false).values(), out);
      }
    }
    return out;
  }

  private static void writeNewSquares(Iterable<Heap> following, List<Row> out) {
    for (Heap heap : following) {
      if (!heap.read.isEmpty()) {
        return;
      }
      Iterables.concat(heap.under, heap.over).forEach(object -> object.writeTo(out));
    }
  }
}

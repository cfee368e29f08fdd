package org.crosswind.game.dungeons;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.Values;
import org.crosswind.content.maps.MapFile;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.Source;
import org.crosswind.game.engine.Dice;

/** A random map while it is generated: its floor plan, and the objects that have been put on it. */
final class MapInProgress {
  private static final int TRIES = 30;

  final RandomMapParameters parameters;
  final Dice dice;
  final LayoutStyle layout;
  final FloorPlan plan;
  final Map<String, String> header = new LinkedHashMap<>();

  /** Doors that look like walls. */
  final Set<Spot> hidden = new HashSet<>();

  /** Doors that need a key, and the code of each. */
  final Map<Spot, String> locked = new LinkedHashMap<>();

  private final Content content;
  private final StyleMaps styles;
  private final Problems problems;
  private final Source source;
  private final Map<Spot, List<Blueprint>> piles = new HashMap<>();
  private final Set<Spot> taken = new HashSet<>();

  MapInProgress(
      RandomMapParameters parameters,
      Dice dice,
      Content content,
      StyleMaps styles,
      Problems problems,
      Source source) {
    this.parameters = parameters;
    this.dice = dice;
    this.content = content;
    this.styles = styles;
    this.problems = problems;
    this.source = source;
    layout =
        LayoutStyle.named(parameters.get(RandomMapParameters.Word.LAYOUTSTYLE))
            .orElseGet(() -> dice.pick(List.of(LayoutStyle.values())));
    plan = layout.plan(parameters, dice);
  }

  /** A style that the world need not have. */
  Optional<StyleMaps.Style> style(String name) {
    return styles.find(name, parameters.difficulty(), dice);
  }

  Optional<StyleMaps.Style> styleFile(String name) {
    return styles.file(name);
  }

  /**
   * The style that the parameters ask for, or any if they name none. One that is missing is
   * reported.
   */
  Optional<StyleMaps.Style> style(String folder, RandomMapParameters.Word which) {
    if (!parameters.wants(which)) {
      return Optional.empty();
    }
    Optional<StyleMaps.Style> style = style(folder + "/" + parameters.get(which));
    if (style.isEmpty()) {
      lacks("style /styles/" + folder + "/" + parameters.get(which));
    }
    return style;
  }

  void lacks(String what) {
    problems.warning(source, "there is no " + what);
  }

  Blueprint pick(StyleMaps.Style style) {
    return dice.pick(style.choices());
  }

  Optional<Blueprint> archetype(String name) {
    return Optional.ofNullable(content.archetypes().find(name)).map(Blueprint::of);
  }

  /** The same, but a missing one is reported. */
  Optional<Blueprint> needed(String name) {
    Optional<Blueprint> found = archetype(name);
    if (found.isEmpty()) {
      lacks("archetype '" + name + "'");
    }
    return found;
  }

  static Blueprint altered(Blueprint object, Consumer<Values> change) {
    Values values = object.values().copy();
    change.accept(values);
    return new Blueprint(
        object.archetype(),
        values.freeze(),
        object.x(),
        object.y(),
        object.elevation(),
        object.speedLeft(),
        object.inventory());
  }

  static Blueprint alsoHolding(Blueprint holder, Blueprint item) {
    return holder.holding(
        Stream.concat(holder.inventory().stream(), Stream.of(item.at(0, 0))).toList());
  }

  /** Whether the spot is bare floor that nothing has claimed. */
  boolean isFree(Spot spot) {
    return plan.is(spot, FloorPlan.Cell.FLOOR) && !taken.contains(spot);
  }

  void claim(Spot spot) {
    taken.add(spot);
  }

  /** From the bottom up. It may be changed. */
  List<Blueprint> pile(Spot spot) {
    return piles.computeIfAbsent(spot, unused -> new ArrayList<>(2));
  }

  void put(Spot spot, Blueprint object) {
    pile(spot).add(object);
    claim(spot);
  }

  /** Puts the object there if all its squares are free and it cuts off no way. */
  boolean tryPut(Spot spot, Blueprint object) {
    List<Spot> covered =
        Stream.concat(
                Stream.of(spot),
                object.archetype().parts().stream().map(part -> spot.plus(part.dx(), part.dy())))
            .toList();
    if (!covered.stream().allMatch(this::isFree)) {
      return false;
    }
    if (!object.is(Flag.MONSTER)
        && (obstructs(object)
            || object.archetype().parts().stream().anyMatch(part -> obstructs(part.archetype())))) {
      for (Spot each : covered) {
        if (!plan.canBlock(each)) {
          plan.fill(covered, FloorPlan.Cell.FLOOR);
          return false;
        }
        plan.set(each, FloorPlan.Cell.FILLED);
      }
    }
    covered.forEach(this::claim);
    put(spot, object);
    return true;
  }

  private static boolean obstructs(Attributes object) {
    return object.is(Flag.ALIVE) || Moves.blocked(Moves.WALK, object.get(IntField.MOVE_BLOCK));
  }

  /** Puts the object anywhere, and tells whether a place was found. */
  boolean scatter(Blueprint object) {
    Block inside = plan.inside();
    for (int tries = 0; tries < TRIES; tries++) {
      if (tryPut(inside.any(dice), object)) {
        return true;
      }
    }
    return false;
  }

  /** Puts the object as few steps from the spot as there is room, without going through a door. */
  boolean putNear(Spot spot, Blueprint object) {
    return plan.reach(spot, next -> plan.is(next, FloorPlan.Cell.DOOR)).stream()
        .anyMatch(near -> tryPut(near, object));
  }

  MapFile finish() {
    var objects = new ArrayList<Blueprint>();
    plan.bounds
        .spots()
        .forEach(
            spot ->
                piles
                    .getOrDefault(spot, List.of())
                    .forEach(object -> objects.add(object.at(spot.x(), spot.y()))));
    return new MapFile(
        new MapHeader(ImmutableMap.copyOf(header))
            .with(MapHeader.Figure.WIDTH, plan.width)
            .with(MapHeader.Figure.HEIGHT, plan.height),
        objects);
  }
}

package org.crosswind.game.dungeons;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.game.fields.KeyFields;
import org.crosswind.game.maps.WallShapes;
import org.crosswind.world.Direction;
import org.jspecify.annotations.Nullable;

/** Places a random map's floors, walls and doors. */
final class WallsAndFloors {

  private final MapInProgress site;
  private final FloorPlan plan;
  private final @Nullable Blueprint wall;
  private final StyleMaps.@Nullable Style verticalDoors;
  private final StyleMaps.@Nullable Style horizontalDoors;

  /** Chooses the styles, and takes from the plan the walls or doors that have no style. */
  WallsAndFloors(MapInProgress site) {
    this.site = site;
    plan = site.plan;
    wall =
        site.style("wallstyles", RandomMapParameters.Word.WALLSTYLE).map(site::pick).orElse(null);
    Optional<StyleMaps.Style> eitherWay =
        site.styleFile("doorstyles/" + site.parameters.get(RandomMapParameters.Word.DOORSTYLE));
    verticalDoors =
        wall == null
            ? null
            : eitherWay
                .or(() -> site.style("doorstyles/vdoors", RandomMapParameters.Word.DOORSTYLE))
                .orElse(null);
    horizontalDoors =
        verticalDoors == null || eitherWay.isPresent()
            ? verticalDoors
            : site.styleFile("doorstyles/hdoors/" + verticalDoors.name()).orElse(verticalDoors);
    if (wall == null) {
      plan.fill(plan.all(FloorPlan.Cell.WALL), FloorPlan.Cell.FLOOR);
    }
    if (verticalDoors == null) {
      plan.fill(plan.all(FloorPlan.Cell.DOOR), FloorPlan.Cell.FLOOR);
    }
  }

  void layFloors() {
    site.style("floorstyles", RandomMapParameters.Word.FLOORSTYLE)
        .ifPresent(
            style -> {
              Blueprint usual = site.pick(style);
              boolean varied = site.parameters.get(RandomMapParameters.Figure.MULTIPLE_FLOORS) != 0;
              for (Spot spot : plan.bounds.spots()) {
                if (site.pile(spot).isEmpty()) {
                  boolean room = varied && plan.is(spot, FloorPlan.Cell.FLOOR);
                  Blueprint floor = Blueprint.of((room ? site.pick(style) : usual).archetype());
                  (room
                          ? plan.reach(
                              spot,
                              next ->
                                  plan.is(next, FloorPlan.Cell.DOOR) || !site.pile(next).isEmpty())
                          : List.of(spot))
                      .forEach(each -> site.pile(each).add(floor));
                }
              }
            });
  }

  /** Comes last, when it is known which doors are locked and hidden. */
  void raiseWallsAndDoors() {
    List<Blueprint> pieces = wall == null ? List.of() : pieces(wall);
    plan.all(FloorPlan.Cell.WALL).forEach(spot -> site.put(spot, pieces.get(joins(spot))));
    for (Spot spot : plan.all(FloorPlan.Cell.DOOR)) {
      boolean hidden = wall != null && site.hidden.contains(spot);
      door(spot)
          .ifPresent(
              door -> site.put(spot, hidden ? disguised(door, pieces.get(joins(spot))) : door));
    }
  }

  private List<Blueprint> pieces(Blueprint sample) {
    String id = sample.archetype().id();
    return WallShapes.ALL.stream()
        .map(
            shape ->
                site.archetype(id.contains("_") ? id.substring(0, id.indexOf('_') + 1) + shape : id)
                    .orElse(Blueprint.of(sample.archetype())))
        .map(
            piece ->
                MapInProgress.altered(
                    piece,
                    values -> {
                      values.set(IntField.MOVE_BLOCK, Moves.ALL);
                      values.set(IntField.MOVE_ALLOW, 0);
                    }))
        .toList();
  }

  private int joins(Spot spot) {
    return WallShapes.joining(
        side ->
            plan.is(spot.next(side), FloorPlan.Cell.WALL) || site.hidden.contains(spot.next(side)));
  }

  private Optional<Blueprint> door(Spot spot) {
    boolean inARow =
        Stream.of(Direction.WEST, Direction.EAST)
            .map(spot::next)
            .allMatch(
                next -> plan.is(next, FloorPlan.Cell.WALL) || plan.is(next, FloorPlan.Cell.DOOR));
    StyleMaps.Style style = inARow ? horizontalDoors : verticalDoors;
    Optional<Blueprint> plain =
        style != null
            ? Optional.of(passable(site.pick(style)))
            : site.archetype(
                inARow ? StockName.HORIZONTAL_DOOR.id() : StockName.VERTICAL_DOOR.id());
    String code = site.locked.get(spot);
    return code == null
        ? plain
        : site.archetype(StockName.LOCKED_DOOR.id())
            .map(door -> MapInProgress.altered(door, values -> KeyFields.setCode(values, code)));
  }

  private static Blueprint disguised(Blueprint door, Blueprint piece) {
    return MapInProgress.altered(
        door,
        values -> {
          values.setFace(piece.face());
          values.setAnimation(null);
          values.set(Flag.BLOCKSVIEW, piece.is(Flag.BLOCKSVIEW));
        });
  }

  /**
   * A style may hold a barrier that can be neither opened nor broken, such as thorns. It is walked
   * through, at whatever cost it has.
   */
  private static Blueprint passable(Blueprint door) {
    return door.is(Flag.ALIVE) || door.type() == ObjectType.DOOR
        ? door
        : MapInProgress.altered(
            door,
            values ->
                values.set(IntField.MOVE_BLOCK, values.get(IntField.MOVE_BLOCK) & ~Moves.WALK));
  }
}

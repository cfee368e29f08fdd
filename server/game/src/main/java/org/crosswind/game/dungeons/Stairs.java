package org.crosswind.game.dungeons;

import java.util.List;
import java.util.Optional;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.game.maps.ExitTerms;
import org.crosswind.game.players.Destination;
import org.jspecify.annotations.Nullable;

/** Places a random map's two exits: the way in, and the way on. */
final class Stairs {
  private static final int DESCENDING = 1;
  private static final int CLIMBING = 2;

  private Stairs() {}

  /** Places both as far apart as the layout means them to be, and returns where the way in is. */
  static Spot place(MapInProgress site, Destination back) {
    FloorPlan plan = site.plan;
    List<Spot> starts = plan.all(FloorPlan.Cell.START);
    List<Spot> centres = plan.all(FloorPlan.Cell.CENTRE);
    Spot entrance =
        !starts.isEmpty()
            ? site.dice.pick(starts)
            : plan.farthest(
                    site.dice.pick(centres.isEmpty() ? plan.all(FloorPlan.Cell.FLOOR) : centres),
                    FloorPlan.Cell.FLOOR)
                .orElseThrow();
    Spot goal =
        plan.farthest(entrance, FloorPlan.Cell.CENTRE)
            .or(() -> plan.farthest(entrance, FloorPlan.Cell.FLOOR))
            .orElseThrow();
    site.claim(entrance);
    site.claim(goal);
    site.header.put("enter_x", Integer.toString(entrance.x()));
    site.header.put("enter_y", Integer.toString(entrance.y()));
    if (site.parameters.wants(RandomMapParameters.Word.EXITSTYLE)) {
      build(site, entrance, goal, back);
    }
    return entrance;
  }

  private static void build(MapInProgress site, Spot entrance, Spot goal, Destination back) {
    RandomMapParameters parameters = site.parameters;
    int given = parameters.get(RandomMapParameters.Figure.ORIENTATION);
    int orientation = given != 0 ? given : site.dice.between(1, 6);
    String behind = orientation == DESCENDING ? "up" : orientation == CLIMBING ? "down" : "generic";
    String ahead = orientation == DESCENDING ? "down" : orientation == CLIMBING ? "up" : "generic";
    exit(site, behind).ifPresent(exit -> site.put(entrance, leading(exit, back, null)));

    String finalMap = parameters.finalMap();
    String last = parameters.get(RandomMapParameters.Word.FINAL_EXIT_ARCHETYPE);
    if (finalMap != null) {
      (last.isEmpty() ? Optional.<Blueprint>empty() : site.needed(last))
          .or(() -> exit(site, ahead))
          .ifPresent(exit -> site.put(goal, leading(exit, Destination.entranceOf(finalMap), null)));
    } else if (!parameters.isLast()) {
      exit(site, ahead).ifPresent(exit -> site.put(goal, generating(exit, parameters.deeper())));
    }
    site.archetype(StockName.SIGN.id())
        .ifPresent(
            sign ->
                site.putNear(
                    entrance,
                    MapInProgress.altered(
                        sign,
                        values ->
                            values.set(
                                TextField.MSG, "You have reached " + parameters.title() + "."))));
  }

  /** A style need not have every orientation. A plain exit stands in. */
  private static Optional<Blueprint> exit(MapInProgress site, String folder) {
    return site.style(
            "exitstyles/" + folder + "/" + site.parameters.get(RandomMapParameters.Word.EXITSTYLE))
        .map(style -> Blueprint.of(site.pick(style).archetype()))
        .or(() -> site.needed(StockName.EXIT.id()));
  }

  static Blueprint generating(Blueprint exit, RandomMapParameters parameters) {
    return leading(exit, Destination.entranceOf("/!"), parameters.text());
  }

  /**
   * Whatever it looks like, it works as an exit. A real teleporter would send back whoever arrived
   * on it.
   */
  static Blueprint leading(Blueprint exit, Destination to, @Nullable String message) {
    return MapInProgress.altered(
        exit,
        values -> {
          if (values.type() == ObjectType.TELEPORTER) {
            values.set(IntField.MOVE_ON, Moves.WALK);
          }
          values.set(IntField.TYPE, ObjectType.EXIT.number());
          values.set(IntField.MOVE_BLOCK, 0);
          ExitTerms.setDestination(values, to.path(), to.x(), to.y());
          values.set(TextField.MSG, message);
        });
  }
}

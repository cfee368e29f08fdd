package org.crosswind.game.dungeons;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Strings;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;
import org.crosswind.content.Content;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.maps.MapFile;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Printable;
import org.crosswind.content.text.Problems;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.maps.ExitTerms;
import org.crosswind.game.maps.LoadedMaps;
import org.crosswind.game.maps.MapAddress;
import org.crosswind.game.maps.MapResets;
import org.crosswind.game.movement.Exit;
import org.crosswind.game.movement.MapGenerator;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.players.Destination;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes players through exits to random maps and template maps, which have to be made first. */
public final class Dungeons implements MapGenerator {
  private static final Logger LOG = LoggerFactory.getLogger(Dungeons.class);
  private static final String ROOT = "/random/";

  /** The key in which a random exit remembers the level that it made. */
  private static final String LEVEL = "random_level";

  /** The key that marks the way back from a final map. */
  private static final String WAY_BACK = "random_way_back";

  private final LevelBuilder builder;
  private final Content content;
  private final LoadedMaps maps;
  private final MapResets resets;
  private final Travel travel;
  private final ObjectFactory objects;
  private final Dice dice;
  private final Executor background;

  public Dungeons(
      LevelBuilder builder,
      Content content,
      LoadedMaps maps,
      MapResets resets,
      Travel travel,
      ObjectFactory objects,
      Dice dice,
      Executor background) {
    this.builder = builder;
    this.content = content;
    this.maps = maps;
    this.resets = resets;
    this.travel = travel;
    this.objects = objects;
    this.dice = dice;
    this.background = background;
  }

  /**
   * @deprecated Use {@link #enter}.
   */
  @Deprecated
  public void lead(Exit.Generating passage) {
    passage.stop();
    enter(passage.player(), passage.exit(), passage.closed(), passage.onArrival());
  }

  @Override
  public void enter(Player player, GameObject exit, String closed, Runnable onArrival) {
    Square origin = requireNonNullElse(exit.location(), player.square());
    var terms = new ExitTerms(exit);
    String path = requireNonNull(terms.path());
    TemplatePath template = path.startsWith("/@") ? TemplatePath.parse(path, origin) : null;
    CompletableFuture<Destination> target;
    if (path.startsWith("/!")) {
      target = level(exit, origin);
    } else if (template == null) {
      LOG.warn(
          "{}: '{}' is neither /@NAME!SOURCE nor /@!NAME",
          Printable.of(origin.toString()),
          Printable.of(path));
      target = CompletableFuture.failedFuture(new Refusal(closed));
    } else if (template.source() == null) {
      target =
          generated(template.address(), parameters(exit, origin), origin, template::adopt)
              .thenApply(map -> Destination.entranceOf(map.path()));
    } else {
      target =
          maps.load(
                  template.address(),
                  () ->
                      CompletableFuture.supplyAsync(
                          () -> template.adopt(read(requireNonNull(template.source()))),
                          background))
              .thenApply(map -> new Destination(map.path(), terms.x(), terms.y()));
    }
    travel.send(player, target.thenCompose(travel::prepare), closed, onArrival);
  }

  /**
   * A level's path is never used again, so a character that was saved on one that has gone wakes in
   * its bed.
   */
  private CompletableFuture<Destination> level(GameObject exit, Square origin) {
    String remembered = exit.extra(LEVEL);
    String path =
        remembered != null && resets.isKnown(remembered)
            ? remembered
            : ROOT
                + HexFormat.of().toHexDigits(dice.below(Integer.MAX_VALUE))
                + HexFormat.of().toHexDigits(dice.below(Integer.MAX_VALUE));
    exit.setExtra(LEVEL, path);
    RandomMapParameters parameters = parameters(exit, origin);
    return generated(MapAddress.parse(path), parameters, origin, UnaryOperator.identity())
        .thenApply(
            level -> {
              if (parameters.resetsWithEntrance()) {
                resets.bind(origin.map(), level);
              }
              return Destination.entranceOf(path);
            });
  }

  private static RandomMapParameters parameters(GameObject exit, Square origin) {
    return Problems.logging(
        LOG,
        problems ->
            RandomMapParameters.read(
                new Lines(
                    LevelBuilder.source(Destination.of(origin)).file(),
                    Strings.nullToEmpty(exit.get(TextField.MSG)),
                    problems)));
  }

  private MapFile read(String path) {
    return Problems.logging(LOG, problems -> Optional.ofNullable(content.readMap(path, problems)))
        .orElseThrow(() -> new Refusal("That place is closed."));
  }

  private CompletableFuture<GameMap> generated(
      MapAddress address,
      RandomMapParameters parameters,
      Square origin,
      UnaryOperator<MapFile> finish) {
    long seed = dice.below(Integer.MAX_VALUE);
    Destination back = Destination.of(origin);
    String region = origin.map().header().text("region");
    return maps.load(
            address,
            () ->
                CompletableFuture.supplyAsync(
                    () ->
                        finish.apply(
                            Problems.logging(
                                LOG,
                                problems ->
                                    builder.build(parameters, seed, back, region, problems))),
                    background))
        .thenCompose(level -> joinFinalMap(level, parameters).thenApply(done -> level));
  }

  /** If the final map is missing, the level can still be played, and its last exit is closed. */
  private CompletableFuture<Void> joinFinalMap(GameMap level, RandomMapParameters parameters) {
    String path = parameters.finalMap();
    if (path == null) {
      return CompletableFuture.allOf();
    }
    return travel
        .prepare(Destination.entranceOf(path))
        .thenAccept(
            entrance -> {
              resets.bind(level, entrance.map());
              if (parameters.wantsWayBackFromFinalMap()) {
                openWayBack(entrance, level, path);
              }
            })
        .exceptionally(missing -> null);
  }

  /**
   * Where dungeons share a final map, the way back leads to the one whose last level was entered
   * last.
   */
  private void openWayBack(Square entrance, GameMap level, String finalMap) {
    GameObject wayIn =
        level
            .square(
                level.header().get(MapHeader.Figure.ENTER_X),
                level.header().get(MapHeader.Figure.ENTER_Y))
            .find(ObjectType.EXIT);
    Optional<Square> wayOn =
        level.squares().stream()
            .filter(
                square ->
                    square.hasExit()
                        && square.find(
                                object ->
                                    object.type() == ObjectType.EXIT
                                        && finalMap.equals(new ExitTerms(object).path()))
                            != null)
            .findFirst();
    if (wayIn != null && wayOn.isPresent()) {
      entrance.objects().stream()
          .filter(object -> object.extra(WAY_BACK) != null)
          .forEach(GameObject::destroy);
      GameObject wayBack =
          objects.create(
              MapInProgress.altered(
                  Stairs.leading(wayIn.snapshot(), Destination.of(wayOn.get()), null),
                  values -> values.setExtra(WAY_BACK, "1")));
      entrance.addAboveFloor(wayBack);
    }
  }
}

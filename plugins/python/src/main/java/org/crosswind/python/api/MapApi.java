package org.crosswind.python.api;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Ints;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosswind.content.maps.MapFile;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.game.Game;
import org.crosswind.game.hooks.Puppetry;
import org.crosswind.game.maps.MapAddress;
import org.crosswind.game.maps.MapResets;
import org.crosswind.game.movement.FreeSpots;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Tone;
import org.crosswind.game.wiring.Core;
import org.crosswind.python.runtime.PyArguments;
import org.crosswind.python.runtime.TimeBudget;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;
import org.python.core.Py;

/** Maps, and loading them while a script waits. */
final class MapApi {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final Pattern WORLD_TILE = Pattern.compile(".*/world_(\\d{1,9})_(\\d{1,9})");
  private static final Tone LIGHT = MessageType.MISC.plain();

  /** The path that a script has given a map. */
  private static final class Alias {
    @Nullable String path;
  }

  final ApiSection<GameMap> api =
      new ApiSection<>(
          "Map",
          "",
          "A loaded map. Once it is unloaded, using it raises ReferenceError.",
          a -> ScriptHandle.argument(a, 0, GameMap.class));
  private final Core core;
  private final Puppetry puppetry;
  private final TimeBudget budget;

  MapApi(Game game, ArchetypeApi archetypes, TimeBudget budget) {
    this.core = game.core;
    this.puppetry = game.quests.puppetry;
    this.budget = budget;
    attributes();
    api.procedure(
        "Print(text: str, flags: int = 5)",
        "Shows everyone on the map a message.",
        (self, a) ->
            PlayerApi.tell(core.roster, core.roster.on(self), a, Tone.Colour.BLUE.number()));
    api.function(
        "ObjectAt(x: int, y: int) -> Object | None",
        "The lowest object on a square. Follow `Above` for the rest.",
        (self, a) -> Optional.ofNullable(square(self, a, 0)).map(Square::bottom).orElse(null));
    api.function(
        "Check(archetype: str, at: tuple[int, int]) -> Object | None",
        "The lowest object of that archetype on a square.",
        (self, a) ->
            Optional.ofNullable(
                    square(self, new PyArguments("Check", Py.unpackSequence(a.get(1), 2)), 0))
                .flatMap(
                    square ->
                        square.objects().stream()
                            .filter(object -> object.archetype().id().equals(a.text(0)))
                            .findFirst())
                .orElse(null));
    api.function(
        "CreateObject(name: str, x: int, y: int) -> Object | None",
        "Makes an object on a square, as `CreateObjectByName` would.",
        (self, a) -> insert(archetypes.create(a.text(0)), square(self, a, 1)));
    api.function(
        "Insert(object: Object, x: int, y: int) -> Object | None",
        "Puts an object on a square. Returns it, unless the square used it up or does not exist.",
        (self, a) -> insert(ScriptHandle.object(a, 0).head(), square(self, a, 1)));
    api.function(
        "InsertAround(object: Object, x: int, y: int) -> Object | None",
        "The same, on a random free square within three steps.",
        (self, a) ->
            insert(
                ScriptHandle.object(a, 0).head(),
                Optional.ofNullable(square(self, a, 1))
                    .map(centre -> FreeSpots.around(ScriptHandle.object(a, 0).head(), centre))
                    .filter(free -> !free.isEmpty())
                    .map(free -> core.dice.pick(free))
                    .orElse(null)));
    api.function(
        "ChangeLight(darker: int) -> int",
        "Makes it so much darker, or lighter, and tells whether it changed.",
        (self, a) -> darken(self, a.integer(0)));
    api.function(
        "Next() -> Map | None",
        "The next in `GetMaps()`.",
        (self, a) -> CrossfireApi.after(core.maps.all(), self));
    api.procedure(
        "TriggerConnected(connection: int, pushed: int, cause: Object | None = None)",
        "Pushes or releases a connection. Raises ReferenceError if nothing is on it.",
        (self, a) -> {
          if (!game.mechanisms.connections.signal(
              self, a.integer(0), a.whole(1) != 0, ScriptHandle.objectOrNone(a, 2))) {
            throw Py.ReferenceError("nothing on the map has the connection " + a.integer(0));
          }
        });
  }

  private void attributes() {
    api.attribute(
        "Path: str",
        "Its path. A new one holds only for scripts, and until the map is unloaded.",
        MapApi::path,
        (self, a) -> self.role(Alias.class, Alias::new).path = a.text(0));
    api.attribute("Name: str", "The name in its header.", self -> self.header().name());
    api.attribute(
        "Message: str | None",
        "The text in its header.",
        self -> Strings.emptyToNull(self.header().text("msg")));
    api.attribute("TempName: None", "No map is swapped to a file, so there is none.", self -> null);
    api.attribute(
        "Region: Region | None", "Its region.", self -> core.content.regionOf(self.header()));
    api.attribute("Width: int", "Its columns.", GameMap::width);
    api.attribute("Height: int", "Its rows.", GameMap::height);
    api.attribute("EnterX: int", "The column of its entrance.", self -> entrance(self).x());
    api.attribute("EnterY: int", "The row of its entrance.", self -> entrance(self).y());
    api.attribute(
        "WPartX: int",
        "For a tile of the world, the first number in its name; otherwise 0.",
        self -> tile(self, 1));
    api.attribute(
        "WPartY: int",
        "For a tile of the world, the second number in its name; otherwise 0.",
        self -> tile(self, 2));
    api.attribute("Difficulty: int", "Its difficulty.", GameMap::difficulty);
    api.attribute("Darkness: int", "From 0 for daylight to 5.", GameMap::darkness);
    api.alias("Light");
    api.attribute(
        "Players: int", "How many players are on it.", self -> core.roster.on(self).size());
    api.attribute(
        "Unique: int",
        "Whether it is one player's own.",
        self -> MapAddress.parse(self.path()).isPrivate());
    api.attribute(
        "ResetTimeout: int",
        "The seconds to a reset that its header asks for.",
        self -> self.header().get(MapHeader.Figure.RESET_TIMEOUT));
    api.attribute(
        "ResetTime: int",
        "When it resets if it is left alone, in seconds since 1970; 0 for never.",
        self ->
            new MapResets(core.maps, core.checkpoints, core.clock)
                .statuses().stream()
                    .filter(status -> status.inPlay() == self)
                    .findFirst()
                    .map(MapResets.Status::left)
                    .map(left -> core.outside.wallClock().instant().plus(left).getEpochSecond())
                    .orElse(0L));
  }

  private static String path(GameMap map) {
    return requireNonNullElse(map.role(Alias.class, Alias::new).path, map.path());
  }

  private static int tile(GameMap map, int group) {
    Matcher name = WORLD_TILE.matcher(map.path());
    return name.matches() ? Integer.parseInt(name.group(group)) : 0;
  }

  static Square entrance(GameMap map) {
    return map.square(
        Math.min(map.header().get(MapHeader.Figure.ENTER_X), map.width() - 1),
        Math.min(map.header().get(MapHeader.Figure.ENTER_Y), map.height() - 1));
  }

  /** The square at the two arguments from that index on. */
  static @Nullable Square square(GameMap map, PyArguments arguments, int index) {
    return map.squareAt(arguments.integer(index), arguments.integer(index + 1));
  }

  private @Nullable GameObject insert(@Nullable GameObject object, @Nullable Square square) {
    if (object == null || square == null) {
      return null;
    }
    puppetry.place(object, square);
    return object.isDestroyed() ? null : object;
  }

  private boolean darken(GameMap map, int change) {
    int before = map.darkness();
    map.setDarkness(Ints.saturatedCast((long) before + change));
    if (map.darkness() != before) {
      core.roster
          .on(map)
          .forEach(
              player -> player.tell(LIGHT, change > 0 ? "The light fades." : "The light grows."));
    }
    return map.darkness() != before;
  }

  @Nullable GameMap loaded(String path) {
    GameMap map = core.maps.find(MapAddress.parse(path));
    return map != null
        ? map
        : core.maps.all().stream()
            .filter(other -> path(other).equals(path))
            .findFirst()
            .orElse(null);
  }

  @Nullable GameMap ready(String path) {
    GameMap map = loaded(path);
    return map != null ? map : await(core.maps.load(MapAddress.parse(path)));
  }

  @Nullable GameMap create(int width, int height) {
    checkArgument(
        Math.min(width, height) >= 1 && Math.max(width, height) <= MapHeader.MAX_SIDE,
        "a map's sides are from 1 to %s",
        MapHeader.MAX_SIDE);
    MapHeader header =
        new MapHeader(ImmutableMap.of())
            .with(MapHeader.Figure.WIDTH, width)
            .with(MapHeader.Figure.HEIGHT, height);
    var address = MapAddress.parse("/script/" + core.dice.below(Integer.MAX_VALUE));
    return await(
        core.maps.load(
            address, () -> CompletableFuture.completedFuture(new MapFile(header, List.of()))));
  }

  /** A map comes into play through the mailbox, so that has to be served while the script waits. */
  private @Nullable GameMap await(CompletableFuture<GameMap> loading) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    return budget.<@Nullable GameMap>during(
        TimeBudget.Activity.OTHER,
        () -> {
          try {
            while (!loading.isDone() && System.nanoTime() < deadline) {
              core.mailbox.runNext(deadline - System.nanoTime());
            }
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
          }
          return loading.exceptionally(failure -> null).getNow(null);
        });
  }
}

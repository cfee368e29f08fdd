package org.crosswind.game.maps;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.maps.MapFile;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.text.Printable;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Mailbox;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.saves.Store;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Side;
import org.crosswind.world.World;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Loads maps, and swaps them out when they are idle. Reading happens elsewhere, so every request is
 * answered later, on the game's thread.
 */
public final class LoadedMaps {
  private static final Logger LOG = LoggerFactory.getLogger(LoadedMaps.class);

  /** A map has its objects, and no treasure yet. It is not in play. */
  public record Laid(GameMap map, List<GameObject> fresh) {}

  /** Some of the fresh objects of a map that is laid out. Ticks may pass between two batches. */
  public record Stocking(GameMap map, List<GameObject> batch) {}

  /**
   * A map is stocked and about to open.
   *
   * @param fresh the objects that came from its file rather than from a save
   */
  public record Prepared(GameMap map, List<GameObject> fresh) {}

  /** A map has come into play, from its file, the store or its swapped form. */
  public record Loaded(GameMap map) {}

  /** A map is about to leave play. */
  public record Unloading(GameMap map) {}

  /** A map is forgotten, and will next be read from its file. */
  public record Reset(String path) {}

  private final World world;
  private final MapReader reader;
  private final Mailbox mailbox;
  private final Clock clock;
  private final Events events;
  private final Map<String, MapState> states = new LinkedHashMap<>();
  private final List<MapState> opened = new ArrayList<>();

  public LoadedMaps(
      World world,
      Content content,
      Store store,
      Executor background,
      Mailbox mailbox,
      Clock clock,
      Events events) {
    this.world = world;
    this.reader = new MapReader(content, store, background);
    this.mailbox = mailbox;
    this.clock = clock;
    this.events = events;
  }

  /** The map, once it is in play. Fails with a {@link Refusal} if there is no such map. */
  public CompletableFuture<GameMap> load(MapAddress address) {
    MapState state = stateFor(address);
    return load(address, () -> reader.file(address.file()).thenApply(state::adopt));
  }

  /**
   * Loads a map that has just been reset, from a version of its file that has been read already.
   */
  CompletableFuture<GameMap> loadAgain(MapState old, MapVersion.Read read) {
    MapState state = stateFor(old.address);
    return load(old.address, () -> CompletableFuture.completedFuture(state.adopt(read)));
  }

  private MapState stateFor(MapAddress address) {
    return states.computeIfAbsent(address.toString(), unused -> new MapState(address));
  }

  void forgetReadAhead() {
    reader.forgetReadAhead();
  }

  /**
   * The same for a map that has no file. The source is asked, on any thread, only if the game and
   * the store know nothing of the map.
   */
  public CompletableFuture<GameMap> load(
      MapAddress address, Supplier<CompletableFuture<MapFile>> source) {
    MapState state = stateFor(address);
    state.lastWanted = clock.ticks();
    if (state.loading == null) {
      var reading =
          state.swapped == null
              ? reader.read(address, source)
              : reader.unpack(address, state.swapped, Set.copyOf(state.keptKeys));
      state.loading = mailbox.receive(reading).thenCompose(read -> build(state, read));
      mailbox.then(
          state.loading,
          map -> LOG.debug("Loaded {}", Printable.of(map.path())),
          failure -> {
            states.remove(address.toString());
            if (!(failure instanceof Refusal)) {
              LOG.error("Could not load {}", Printable.of(address.toString()), failure);
            }
          });
    }
    return state.loading;
  }

  /** Starts reading a map's file, so that it is ready if someone asks for it. */
  public void expect(MapAddress address) {
    if (!states.containsKey(address.toString())) {
      reader.readAhead(address.file());
    }
  }

  /** The map if it is in play now. */
  public @Nullable GameMap find(MapAddress address) {
    MapState state = states.get(address.toString());
    return state == null ? null : state.map;
  }

  /** The maps that are being read. */
  public List<CompletableFuture<GameMap>> opening() {
    return states.values().stream()
        .filter(state -> state.map == null)
        .map(state -> state.loading)
        .filter(Objects::nonNull)
        .toList();
  }

  public List<GameMap> all() {
    return states.values().stream().map(state -> state.map).filter(Objects::nonNull).toList();
  }

  private CompletableFuture<GameMap> build(MapState state, MapReader.Reading read) {
    var map = new GameMap(world, state.address.toString(), read.header());
    return new MapBuilder(map, read, events)
        .start(mailbox)
        .thenApplyAsync(built -> open(state, map, read), mailbox);
  }

  private GameMap open(MapState state, GameMap map, MapReader.Reading read) {
    MapHeader header = read.header();
    if (state.swapped == null) {
      state.resetAt = clock.ticks() + MapState.resetTicks(header);
      if (!header.resetGroup().isEmpty()) {
        state.groups.add(header.resetGroup());
      }
      state.keptWhole =
          state.address.isPrivate()
              || header.text("unique").equals("1")
              || read.keptKeys().contains(MapReader.HEADER_KEY);
      state.keptKeys.addAll(read.keptKeys());
    }

    map.open();
    state.map = map;
    state.swapped = null;
    state.lastWanted = clock.ticks();
    state.neverSaved =
        map.squares().stream()
            .filter(
                square ->
                    UniqueSquares.holdsAny(square, state.keptWhole)
                        && !state.keptKeys.contains(UniqueSquares.key(square)))
            .toList();
    moveSavedObjectsOntoMap(state, map, read.restored());
    opened.add(state);
    joinLoadedNeighbours(map);
    events.fire(new Loaded(map));
    return map;
  }

  /**
   * What was saved beyond the edge of a map that has shrunk lies at the edge now, and is saved
   * there instead.
   */
  private static void moveSavedObjectsOntoMap(
      MapState state, GameMap map, List<Blueprint> restored) {
    List<Blueprint> beyond =
        restored.stream()
            .filter(
                object ->
                    !map.contains(object.x(), object.y())
                        && state.keptKeys.contains(UniqueSquares.key(object.x(), object.y())))
            .toList();
    state.keysOffMap =
        beyond.stream()
            .map(object -> UniqueSquares.key(object.x(), object.y()))
            .distinct()
            .toList();
    state.neverSaved =
        Stream.concat(
                state.neverSaved.stream(),
                beyond.stream()
                    .map(
                        object ->
                            map.square(
                                Math.min(object.x(), map.width() - 1),
                                Math.min(object.y(), map.height() - 1))))
            .distinct()
            .toList();
  }

  /** The map that is tiled on one side, or null. */
  static @Nullable MapAddress tile(GameMap map, Side side) {
    String path = map.header().tilePath(side.index());
    return path.isEmpty() ? null : MapAddress.from(map, path);
  }

  private void joinLoadedNeighbours(GameMap map) {
    for (Side side : Side.ALL) {
      MapAddress address = tile(map, side);
      GameMap neighbour = address == null ? null : find(address);
      if (neighbour != null) {
        map.join(side, neighbour);
        if (MapAddress.parse(map.path()).equals(tile(neighbour, side.opposite()))) {
          neighbour.join(side.opposite(), map);
        }
      }
    }
  }

  /** Keeps a map from being swapped out for a while. */
  void want(GameMap map) {
    MapState state = stateOf(map);
    if (state != null) {
      state.lastWanted = clock.ticks();
    }
  }

  @Nullable MapState stateOf(GameMap map) {
    MapState state = states.get(map.path());
    return state != null && state.map == map ? state : null;
  }

  /** The maps that came into play since the last call. */
  List<MapState> takeOpened() {
    List<MapState> taken = List.copyOf(opened);
    opened.clear();
    return taken;
  }

  /**
   * Swaps out the maps that nobody has seen for a while, and resets those that are due. Call it
   * right after a checkpoint.
   */
  public void retireIdle(int mostSwaps) {
    long now = clock.ticks();
    states.values().stream()
        .filter(
            state ->
                state.map != null
                    && now - state.lastWanted > MapState.swapTicks(state.map.header()))
        .limit(mostSwaps)
        .toList()
        .forEach(this::swapOut);
    List<MapState> busy =
        states.values().stream()
            .filter(state -> state.loading != null || state.resetAt > now)
            .toList();
    if (busy.size() < states.size()) {
      Set<MapState> staying = MapState.withGroups(busy, states.values());
      states.values().stream()
          .filter(state -> !staying.contains(state))
          .toList()
          .forEach(this::forget);
    }
  }

  /** Resets a map now, even if it is in play. What is kept of it must have been saved. */
  void forget(MapState state) {
    GameMap map = state.map;
    if (map != null) {
      events.fire(new Unloading(map));
      close(state, map);
    }
    states.remove(state.address.toString());
    events.fire(new Reset(state.address.toString()));
  }

  /** Every map that is loading, in play or swapped out, by its path. */
  Map<String, MapState> states() {
    return Collections.unmodifiableMap(states);
  }

  private void swapOut(MapState state) {
    GameMap map = requireNonNull(state.map);
    events.fire(new Unloading(map));
    if (state.keptWhole) {
      states.remove(map.path());
    } else {
      state.swapped = reader.pack(map.snapshot());
      state.resetAt =
          map.header().fixedResetTime()
              ? state.resetAt
              : clock.ticks() + MapState.resetTicks(map.header());
    }
    close(state, map);
  }

  private void close(MapState state, GameMap map) {
    state.map = null;
    state.loading = null;
    map.close();
    for (GameMap other : all()) {
      Side.ALL.stream()
          .filter(side -> other.neighbour(side) == map)
          .forEach(side -> other.join(side, null));
    }
  }

  /**
   * Forgets a character's private maps without saving them. One that somebody else is on stays
   * until they leave.
   */
  public void discardHomes(String character, Predicate<GameMap> occupied) {
    for (MapState state : List.copyOf(states.values())) {
      GameMap map = state.map;
      if (map != null && state.address.owner().equalsIgnoreCase(character)) {
        states.remove(map.path());
        if (!occupied.test(map)) {
          close(state, map);
        }
      }
    }
  }

  /** Whether one of a character's private maps is loading, or has somebody on it. */
  public boolean hasBusyHome(String character, Predicate<GameMap> occupied) {
    return states.values().stream()
        .filter(state -> state.address.owner().equalsIgnoreCase(character))
        .anyMatch(state -> state.map == null || occupied.test(state.map));
  }
}

package org.crosswind.game.maps;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Checkpoints;
import org.crosswind.world.GameMap;
import org.jspecify.annotations.Nullable;

/** When maps reset: which go together, how long each has left, and doing it at once. */
public final class MapResets {
  /**
   * A map that has been loaded and not yet reset.
   *
   * @param left how long until it is due if nobody visits it; null for a map that never resets
   */
  public record Status(MapAddress address, @Nullable GameMap inPlay, @Nullable Duration left) {}

  private final LoadedMaps maps;
  private final Checkpoints checkpoints;
  private final Clock clock;

  public MapResets(LoadedMaps maps, Checkpoints checkpoints, Clock clock) {
    this.maps = maps;
    this.checkpoints = checkpoints;
    this.clock = clock;
  }

  /** Whether the map has been asked for, and has not reset since. */
  public boolean isKnown(String path) {
    return maps.states().containsKey(path);
  }

  /** Makes two maps wait for each other to reset. */
  public void bind(GameMap first, GameMap second) {
    Stream.of(first, second)
        .map(maps::stateOf)
        .filter(Objects::nonNull)
        .forEach(state -> state.groups.add(first.path() + " " + second.path()));
  }

  public List<Status> statuses() {
    return maps.states().values().stream()
        .filter(state -> state.map != null || state.swapped != null)
        .map(this::status)
        .toList();
  }

  private Status status(MapState state) {
    GameMap map = state.map;
    long due =
        map == null || map.header().fixedResetTime()
            ? state.resetAt
            : state.lastWanted
                + MapState.swapTicks(map.header())
                + MapState.resetTicks(map.header());
    return new Status(
        state.address,
        map,
        state.keptWhole ? null : Clock.TICK.multipliedBy(Math.max(0, due - clock.ticks())));
  }

  /**
   * Resets a map and its group. Call it between turns.
   *
   * @param kept whether the named map keeps its unique squares and overlay
   * @param veto is shown each of the maps that is in play, and may refuse
   * @return how many maps were reset
   */
  public int reset(MapAddress address, boolean kept, Consumer<GameMap> veto) {
    MapState named = maps.states().get(address.toString());
    if (named == null) {
      throw new Refusal("That map has not been loaded since its last reset.");
    }
    Set<MapState> group = MapState.withGroups(List.of(named), maps.states().values());
    for (MapState state : group) {
      Refusal.unless(
          state.map != null || state.loading == null,
          "Somebody is just entering " + state.address + ".");
      if (state.map != null) {
        veto.accept(state.map);
      }
    }
    if (!kept) {
      checkpoints.include(new Change.Erase(address.storeKey()));
    }
    checkpoints.take();
    group.forEach(maps::forget);
    return group.size();
  }
}

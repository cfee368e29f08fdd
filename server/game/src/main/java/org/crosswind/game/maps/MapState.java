package org.crosswind.game.maps;

import com.google.common.primitives.Ints;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.game.engine.Clock;
import org.crosswind.world.GameMap;
import org.jspecify.annotations.Nullable;

/** What the game knows of one map from its loading to its reset. */
final class MapState {
  private static final int MIN_SWAP_TICKS = 500;
  private static final int MAX_SWAP_TICKS = 1000;
  private static final int MAX_RESET_SECONDS = 7200;

  final MapAddress address;
  final Set<String> keptKeys = new HashSet<>();

  /** Set while the map is loaded or loading. */
  @Nullable CompletableFuture<GameMap> loading;

  @Nullable GameMap map;
  @Nullable CompletableFuture<byte[]> swapped;
  long lastWanted;
  long resetAt;
  String resetGroup = "";

  /** Whether every square is saved, as on a private map, so that the map never resets. */
  boolean keptWhole;

  MapState(MapAddress address) {
    this.address = address;
  }

  static long swapTicks(MapHeader header) {
    return Ints.constrainToRange(
        header.get(MapHeader.Figure.SWAP_TIME), MIN_SWAP_TICKS, MAX_SWAP_TICKS);
  }

  static long resetTicks(MapHeader header) {
    int seconds = header.get(MapHeader.Figure.RESET_TIMEOUT);
    return Clock.ticksIn(
        Duration.ofSeconds(
            seconds == 0 ? MAX_RESET_SECONDS : Math.min(seconds, MAX_RESET_SECONDS)));
  }
}

package org.crosswind.game.maps;

import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Ints;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.crosswind.content.maps.MapFile;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.engine.Refusal;
import org.crosswind.world.GameMap;
import org.crosswind.world.Square;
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

  /**
   * The squares that had something to keep when the map opened, and that have not been saved yet.
   */
  List<Square> neverSaved = List.of();

  /** The keys of saved squares that lie off the map, because its file has shrunk. */
  List<String> keysOffMap = List.of();

  /** Null for a map that did not come from a file. It is set on the thread that read it. */
  volatile @Nullable MapVersion version;

  long lastWanted;
  long resetAt;

  /** Maps that share a name here reset together. */
  final Set<String> groups = new HashSet<>();

  /** Whether every square is saved, as on a private map, so that the map never resets. */
  boolean keptWhole;

  MapState(MapAddress address) {
    this.address = address;
  }

  /** Notes the version that the map comes from. Refuses if the file is no map. */
  MapFile adopt(MapVersion.Read read) {
    MapFile file = read.file();
    if (file == null) {
      throw new Refusal(MapReader.CLOSED);
    }
    version = read.version();
    return file;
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

  /** These maps and all that reset together with them, through any chain of groups. */
  static Set<MapState> withGroups(Collection<MapState> some, Collection<MapState> all) {
    var members = new HashMap<String, List<MapState>>();
    all.forEach(
        state ->
            state.groups.forEach(
                group -> members.computeIfAbsent(group, unused -> new ArrayList<>()).add(state)));
    var found = new LinkedHashSet<>(some);
    var open = new ArrayDeque<>(some);
    while (!open.isEmpty()) {
      for (String group : open.remove().groups) {
        requireNonNullElse(members.remove(group), List.<MapState>of()).stream()
            .filter(found::add)
            .forEach(open::add);
      }
    }
    return found;
  }
}

package org.crosswind.game.maps;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.world.Area;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.crosswind.world.Viewpoint;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the tiles around each player loaded, and reads the map behind any exit that a player could
 * take with the next command.
 */
public final class Lookahead {
  /** Beyond what a player can see by two squares, which at a run is two ticks to load in. */
  private static final int REACH = Viewpoint.REACH + 2;

  private static final int SLACK = 3;
  private static final int WANT_INTERVAL = 50;
  private static final Duration RETRY = Duration.ofMinutes(1);

  private static final class LastLook {
    @Nullable Square from;

    /** A square with every tile loaded for {@link #SLACK} more steps around, and those tiles. */
    @Nullable Square settled;

    @Nullable Area around;

    boolean covers(Square square) {
      return settled != null
          && around != null
          && settled.map() == square.map()
          && Math.abs(settled.x() - square.x()) <= SLACK
          && Math.abs(settled.y() - square.y()) <= SLACK
          && !around.isOutdated();
    }
  }

  private final LoadedMaps maps;
  private final Roster roster;
  private final Clock clock;
  private final Map<MapAddress, Long> missingSince = new HashMap<>();

  public Lookahead(LoadedMaps maps, Roster roster, Clock clock) {
    this.maps = maps;
    this.roster = roster;
    this.clock = clock;
  }

  public void tick() {
    for (Player player : roster.all()) {
      boolean refresh = (clock.ticks() + player.body().tag()) % WANT_INTERVAL == 0;
      Square square = player.square();
      LastLook last = player.body().role(LastLook.class, LastLook::new);
      if (square != last.from) {
        expectExits(square);
      }
      if (refresh || (square != last.from && !last.covers(square))) {
        var unused = loadAround(square);
        Area around = Area.around(square, REACH + SLACK);
        last.around = around;
        last.settled =
            around.openEdges().stream()
                    .allMatch(edge -> LoadedMaps.tile(edge.map(), edge.side()) == null)
                ? square
                : null;
      }
      last.from = square;
    }
  }

  /** Completes when every tile near the square is loaded and joined, or known to be missing. */
  public CompletableFuture<Void> loadAround(Square square) {
    Area area = Area.around(square, REACH);
    area.patches().forEach(patch -> maps.want(patch.map()));
    var loads = new ArrayList<CompletableFuture<?>>(0);
    for (Area.OpenEdge edge : area.openEdges()) {
      MapAddress address = LoadedMaps.tile(edge.map(), edge.side());
      Long missing = address == null ? null : missingSince.get(address);
      if (address != null
          && edge.map().isLive()
          && (missing == null || clock.ticks() - missing > Clock.ticksIn(RETRY))) {
        loads.add(
            maps.load(address)
                .thenAccept(tile -> edge.map().join(edge.side(), tile))
                .exceptionally(
                    failure -> {
                      missingSince.put(address, clock.ticks());
                      return null;
                    }));
      }
    }
    CompletableFuture<Void> all =
        CompletableFuture.allOf(loads.toArray(CompletableFuture<?>[]::new));
    // A new tile may have open edges of its own, as the diagonal one does.
    return loads.isEmpty() ? all : all.thenCompose(done -> loadAround(square));
  }

  /** Looks again for the tiles that were missing. */
  public void retryMissing() {
    missingSince.clear();
  }

  private void expectExits(Square centre) {
    for (Direction direction : Direction.values()) {
      Square square = centre.next(direction);
      GameObject exit = square != null && square.hasExit() ? square.find(ObjectType.EXIT) : null;
      boolean imminent = exit != null && (square == centre || exit.get(IntField.MOVE_ON) != 0);
      String path = exit == null || !imminent ? null : new ExitTerms(exit).path();
      if (square != null && path != null && !ExitTerms.isGenerated(path)) {
        maps.expect(MapAddress.from(square.map(), path));
      }
    }
  }
}

package org.crosswind.game.maps;

import com.google.common.collect.Iterables;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.crosswind.content.maps.MapFile;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.objects.ObjectWriter;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Checkpoints;
import org.crosswind.world.GameMap;
import org.crosswind.world.Square;
import org.crosswind.world.World;

/** Saves each square that changed and is kept: those of private maps, and unique ones elsewhere. */
public final class MapSaver implements Checkpoints.Saver {
  private final World world;
  private final LoadedMaps maps;

  /** The squares whose last snapshot failed, which are tried again at each checkpoint. */
  private final Set<Square> failed = new LinkedHashSet<>();

  public MapSaver(World world, LoadedMaps maps) {
    this.world = world;
    this.maps = maps;
  }

  @Override
  public void collect(List<Change> changes) {
    var again = List.copyOf(failed);
    failed.clear();
    // What the file put on a kept square is saved at once. Otherwise taking it would leave no
    // trace, and treasure would be rolled twice.
    for (MapState state : maps.takeOpened()) {
      GameMap map = state.map;
      if (map != null && maps.stateOf(map) == state) {
        if (state.keptWhole && state.keptKeys.add(MapReader.HEADER_KEY)) {
          changes.add(
              Change.put(
                  state.address.storeKey() + MapReader.HEADER_KEY,
                  new MapFile(map.header(), List.of()).text()));
        }
        state.neverSaved.forEach(square -> save(state, square, changes));
        state.neverSaved = List.of();
        state.keysOffMap.forEach(
            key -> changes.add(Change.put(state.address.storeKey() + key, "")));
      }
    }
    for (Square square : Iterables.concat(again, world.takeUnsaved())) {
      MapState state = maps.stateOf(square.map());
      if (state != null
          && (state.keptKeys.contains(UniqueSquares.key(square))
              || UniqueSquares.holdsAny(square, state.keptWhole))) {
        save(state, square, changes);
      }
    }
  }

  private void save(MapState state, Square square, List<Change> changes) {
    String name = UniqueSquares.key(square);
    String key = state.address.storeKey() + name;
    state.keptKeys.add(name);
    Supplier<List<Change>> snapshot =
        () -> {
          List<Blueprint> kept = UniqueSquares.snapshot(square, state.keptWhole);
          return List.of(new Change.Put(key, () -> ObjectWriter.text(kept)));
        };
    if (!Change.attempt(key, changes, snapshot)) {
      failed.add(square);
    }
  }
}

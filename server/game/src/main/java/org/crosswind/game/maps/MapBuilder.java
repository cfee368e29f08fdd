package org.crosswind.game.maps;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Mailbox;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;

/**
 * Makes a map that has been read ready to play. Each step is a task of its own in the mailbox, so
 * that no map is large enough to hold up a tick.
 */
final class MapBuilder {
  /** How many objects are laid, or squares drawn, in a step. */
  private static final int SLICE = 2500;

  /** Few enough that a batch of shop floors takes only some milliseconds. */
  private static final int STOCKING_BATCH = 200;

  private final GameMap map;
  private final MapReader.Reading read;
  private final Events events;
  private final List<GameObject> laid = new ArrayList<>();
  private final List<Runnable> steps = new ArrayList<>();

  MapBuilder(GameMap map, MapReader.Reading read, Events events) {
    this.map = map;
    this.read = read;
    this.events = events;
  }

  CompletableFuture<Void> start(Mailbox mailbox) {
    int fresh = read.fresh().size();
    for (List<Blueprint> objects : List.of(read.fresh(), read.restored())) {
      Lists.partition(objects, SLICE)
          .forEach(slice -> steps.add(() -> laid.addAll(map.layHeads(slice))));
    }
    steps.add(
        () -> {
          map.finishLaying(laid);
          events.fire(new LoadedMaps.Laid(map, laid.subList(0, fresh)));
        });
    IntStream.iterate(0, from -> from < fresh, from -> from + STOCKING_BATCH)
        .forEach(from -> steps.add(() -> stock(from, Math.min(fresh, from + STOCKING_BATCH))));
    steps.add(() -> events.fire(new LoadedMaps.Prepared(map, laid.subList(0, fresh))));
    Lists.partition(map.squares(), SLICE).forEach(slice -> steps.add(() -> map.drawAhead(slice)));

    CompletableFuture<Void> done = CompletableFuture.allOf();
    for (Runnable step : steps) {
      done = done.thenRunAsync(step, mailbox);
    }
    return done;
  }

  private void stock(int from, int to) {
    events.fire(new LoadedMaps.Stocking(map, laid.subList(from, to)));
  }
}

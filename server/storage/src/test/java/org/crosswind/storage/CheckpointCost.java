package org.crosswind.storage;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Store;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.wiring.Core;
import org.crosswind.world.Direction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * A benchmark, run with {@code -Dtest=CheckpointCost -Dwalkers=400}: what checkpoints cost when
 * every character of a stock world walks. It does not wait between ticks, so H2's old chunks take
 * more room than in play.
 */
@EnabledIfSystemProperty(named = "walkers", matches = "\\d+")
class CheckpointCost {
  private static final int ROWS = 100;

  private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
  @TempDir Path folder;

  @Test
  void measure() throws IOException {
    try (var store = H2Store.open(folder);
        var stage = new Stage(true).store(readingAtOnce(store))) {
      Core core = stage.core();
      var field = stage.map((".".repeat(200) + "\n").repeat(200)).load();
      var random = new Random(1);
      for (int i = 0; i < Integer.getInteger("walkers"); i++) {
        core.travel.arrive(
            stage.newPlayer().player(), field.square(random.nextInt(200), random.nextInt(200)));
      }
      for (int line = 1; line <= Integer.getInteger("checkpoints", 1000) / ROWS; line++) {
        long writer = writerNanos();
        long game = 0;
        long slowest = 0;
        for (int cut = 0; cut < ROWS; cut++) {
          do {
            core.roster
                .all()
                .forEach(player -> core.walking.go(player, Direction.of(1 + random.nextInt(8))));
            core.roster.all().forEach(player -> player.takeNotices(notice -> {}));
            stage.tick();
          } while (!core.checkpoints.isDue(core.clock.ticks() + 1));
          long before = threads.getCurrentThreadCpuTime();
          core.checkpoints.take();
          game += threads.getCurrentThreadCpuTime() - before;
          long handedOver = System.nanoTime();
          store.read("none").join();
          slowest = Math.max(slowest, System.nanoTime() - handedOver);
        }
        System.out.printf(
            "%5d checkpoints: game %.2f ms, writer %.2f ms of CPU each; slowest %d ms; file %d kB%n",
            line * ROWS,
            game / 1e6 / ROWS,
            (writerNanos() - writer) / 1e6 / ROWS,
            slowest / 1_000_000,
            Files.size(folder.resolve("crosswind.mv.db")) >> 10);
      }
    }
  }

  /** A stage ticks too fast to wait for another thread. */
  private static Store readingAtOnce(Store store) {
    return new Store() {
      @Override
      public CompletableFuture<Map<String, String>> read(String prefix) {
        return CompletableFuture.completedFuture(store.read(prefix).join());
      }

      @Override
      public CompletableFuture<Void> write(List<Change> changes) {
        return store.write(changes);
      }
    };
  }

  private long writerNanos() {
    return Arrays.stream(threads.getThreadInfo(threads.getAllThreadIds()))
        .filter(thread -> thread != null && thread.getThreadName().matches("store|H2.*|MVStore.*"))
        .mapToLong(thread -> threads.getThreadCpuTime(thread.getThreadId()))
        .sum();
  }
}

package org.crosswind.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.crosswind.app.Ledger.Holdings;
import org.crosswind.app.Ledger.Moment;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills real servers at random moments while three players move beads about, and counts the beads
 * after each restart. {@code -Dkills=100} sets the rounds, and {@code -Dkills.seed} the seed.
 */
class KillLoopTest {
  private static final ImmutableList<String> NAMES = ImmutableList.of("Ada", "Bert", "Cleo");

  private final Random random = new Random(Long.getLong("kills.seed", 1));
  private final ExecutorService threads = Executors.newFixedThreadPool(NAMES.size());
  @TempDir Path folder;

  @AfterEach
  void stopThreads() {
    threads.shutdownNow();
  }

  @Test
  void noBeadIsDoubledAndAtMostASecondIsLost() throws IOException, InterruptedException {
    Trader.writeWorld(folder);
    int rounds = Integer.getInteger("kills", 2);
    List<Trader> before = List.of();
    long killed = 0;
    for (int round = 0; round <= rounds; round++) {
      if (round % 5 == 4) {
        killWhileStarting();
      }
      var server = new ServerProcess(folder);
      try (server) {
        List<Trader> traders = enter(server, round == 0);
        assertConserved(
            traders.get(0).beadsInMarket(),
            traders.stream().map(trader -> trader.ledger().latest()).toList());
        audit(round, before, traders, killed);
        if (round < rounds) {
          killed = playAndKill(server, traders);
        }
        traders.forEach(Trader::close);
        assertThat(server.output()).doesNotContain("ERROR");
        before = traders;
      } catch (CompletionException e) {
        throw new AssertionError("The server said:\n" + server.output(), e.getCause());
      }
    }
  }

  private void killWhileStarting() throws IOException, InterruptedException {
    var starting = new ServerProcess(folder);
    try (starting) {
      Thread.sleep(random.nextInt(3000));
    }
  }

  private List<Trader> enter(ServerProcess server, boolean first) {
    return NAMES.stream()
        .map(
            name ->
                CompletableFuture.supplyAsync(
                    () -> new Trader(first ? server.play(name) : server.resume(name)), threads))
        .toList()
        .stream()
        .map(CompletableFuture::join)
        .toList();
  }

  /** Answers when the kill came. */
  private long playAndKill(ServerProcess server, List<Trader> traders) throws InterruptedException {
    var playing = new ArrayList<CompletableFuture<Void>>();
    for (Trader trader : traders) {
      var own = new Random(random.nextLong());
      playing.add(CompletableFuture.runAsync(() -> trader.playUntilKilled(own), threads));
    }
    Thread.sleep(1500 + random.nextInt(1500));
    server.kill();
    long killed = System.nanoTime();
    playing.forEach(CompletableFuture::join);
    return killed;
  }

  private static void audit(int round, List<Trader> before, List<Trader> now, long killed) {
    for (int i = 0; i < before.size(); i++) {
      Ledger ledger = before.get(i).ledger();
      Holdings found = now.get(i).ledger().latest();
      Duration lost = ledger.audit(found, new Moment(killed, before.get(i).tick()));
      System.out.printf(
          "Kill %d: %s made %d moves, lost %d ms, has %s%n",
          round, NAMES.get(i), ledger.moves(), lost.toMillis(), found);
    }
  }

  private static void assertConserved(int inMarket, List<Holdings> held) {
    assertThat(inMarket + held.stream().mapToInt(Holdings::total).sum())
        .as("beads, with %d in the market and %s", inMarket, held)
        .isEqualTo(Trader.BEADS);
  }

  @Test
  void theAuditFindsADuplicateAHalfMoveAndAnOldLoss() {
    var ledger = new Ledger(new Holdings(10, 0, 0));
    ledger.ask(new Holdings(6, 0, 4));
    ledger.confirm(new Moment(0, 0));
    var late = new Moment(1_100_000_000, 9);

    assertThat(ledger.audit(new Holdings(6, 0, 4), late)).isZero();
    assertThat(ledger.audit(new Holdings(10, 0, 0), new Moment(900_000_000, 7))).hasMillis(900);
    assertThatThrownBy(() -> ledger.audit(new Holdings(10, 0, 0), late))
        .hasMessageContaining("1100 ms and 9 ticks");
    assertThatThrownBy(() -> ledger.audit(new Holdings(10, 0, 4), late))
        .hasMessageContaining("ever had");
    assertThatThrownBy(() -> assertConserved(Trader.BEADS - 6, List.of(new Holdings(10, 0, 0))))
        .isInstanceOf(AssertionError.class);
  }
}

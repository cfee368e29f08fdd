package org.crosswind.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.crosswind.game.engine.Guard;
import org.crosswind.game.engine.Mailbox;
import org.crosswind.game.engine.TickTimes;
import org.junit.jupiter.api.Test;

/** Time is a counter that the work moves on, with a tick of 120. */
class BetweenTicksTest {
  private static final long PERIOD = 120;

  private final Mailbox mailbox = new Mailbox(new Guard(new TickTimes()));
  private final List<Long> starts = new ArrayList<>();
  private final List<Long> collections = new ArrayList<>();
  private long now;
  private final BetweenTicks betweenTicks =
      new BetweenTicks(mailbox, () -> now, share -> collections.add(now));

  private Runnable work(long length) {
    return () -> {
      starts.add(now);
      now += length;
    };
  }

  private void parcels(int count, long length) {
    for (int i = 0; i < count; i++) {
      var unused = mailbox.receiveParcel(CompletableFuture.allOf()).thenRun(work(length));
    }
  }

  private void letters(int count, long length) {
    for (int i = 0; i < count; i++) {
      mailbox.execute(work(length));
    }
  }

  private void fillAfterTickOf(long length) throws InterruptedException {
    now = length;
    betweenTicks.fill(PERIOD, PERIOD);
  }

  @Test
  void lettersStopTwoThirdsOfTheWayToTheNextTick() throws InterruptedException {
    letters(10, 20);

    fillAfterTickOf(10);

    assertThat(starts).containsExactly(10L, 30L, 50L, 70L);
  }

  @Test
  void aParcelStartsOnlyIfOneAsLongAsTheLastWouldEndInTime() throws InterruptedException {
    parcels(5, 45);

    fillAfterTickOf(10);

    assertThat(starts).containsExactly(10L, 55L);
  }

  @Test
  void lettersDoNotWaitForAQueueOfParcels() throws InterruptedException {
    parcels(50, 5);
    mailbox.execute(work(1));

    fillAfterTickOf(10);

    assertThat(starts).startsWith(10L, 15L, 16L);
  }

  @Test
  void aServerThatIsBehindStillLetsOneInAndReadsSomeMail() throws InterruptedException {
    parcels(5, 45);
    letters(10, 10);

    fillAfterTickOf(200);

    assertThat(starts).containsExactly(200L, 245L, 255L, 265L);
    assertThat(collections).isEmpty();
  }

  @Test
  void garbageIsLookedAtBeforeAndAfterTheMail() throws InterruptedException {
    letters(2, 20);

    fillAfterTickOf(10);

    assertThat(collections).containsExactly(10L, 50L);
  }
}

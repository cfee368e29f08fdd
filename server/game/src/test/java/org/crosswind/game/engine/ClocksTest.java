package org.crosswind.game.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.InstantSource;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.slf4j.helpers.NOPLogger;

class ClocksTest {
  private static final long MILLI = 1_000_000;

  private Instant now = Instant.EPOCH;
  private long elapsed;
  private long cpu;
  private long waits;

  @Test
  void aSteadyClockGoesOnFromWhereItWasWhenTheTimeIsSetBack() {
    InstantSource clock = SteadyClock.of(() -> now);
    Instant start = clock.instant();

    now = now.minusSeconds(3600);
    assertThat(clock.instant()).isEqualTo(start);
    now = now.plusSeconds(7);

    assertThat(clock.instant()).isEqualTo(start.plusSeconds(7));
  }

  @Test
  void aCpuTickerCountsWorkAndChosenWaitsButNoPause() {
    var ticker = new CpuTicker(() -> elapsed, () -> cpu, () -> waits);
    long start = ticker.read();

    elapsed += 300 * MILLI;
    cpu += 4 * MILLI;
    assertThat(ticker.read() - start).isEqualTo(4 * MILLI);

    elapsed += MILLI / 2;
    cpu += MILLI / 2;
    assertThat(ticker.read() - start).isEqualTo(9 * MILLI / 2);

    elapsed += 50 * MILLI;
    waits++;
    assertThat(ticker.read() - start).isEqualTo(109 * MILLI / 2);
  }

  @Test
  void aLogLimitLetsAHundredLinesThroughAndThenOneASecond() {
    var limit = new LogLimit(NOPLogger.NOP_LOGGER, () -> now);

    assertThat(IntStream.range(0, 500).filter(i -> limit.allows())).hasSize(100);
    now = now.plusSeconds(3);

    assertThat(IntStream.range(0, 500).filter(i -> limit.allows())).hasSize(3);
  }
}

package org.crosswind.game.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class TokenBucketTest {
  private static final Instant NOW = Instant.ofEpochSecond(1000);

  private final TokenBucket bucket = new TokenBucket(2, Duration.ofSeconds(10));

  @Test
  void afterTheBurstATokenComesEachPeriod() {
    Instant afterOne = bucket.take(NOW, NOW);
    Instant afterTwo = bucket.take(afterOne, NOW);

    assertThat(bucket.waitForToken(afterOne, NOW)).isZero();
    assertThat(bucket.waitForToken(afterTwo, NOW.plusSeconds(3))).hasSeconds(7);
    assertThat(bucket.waitForToken(bucket.giveBack(afterTwo), NOW)).isZero();
  }

  @Test
  void aLongRestSavesUpNoMoreThanTheBurst() {
    Instant fullAt = bucket.take(bucket.take(Instant.EPOCH, NOW), NOW);

    assertThat(bucket.waitForToken(fullAt, NOW)).hasSeconds(10);
  }
}

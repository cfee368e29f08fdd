package org.crosswind.game.accounts;

import com.google.common.cache.CacheBuilder;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Map;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.engine.SteadyClock;
import org.crosswind.game.engine.TokenBucket;

/**
 * A rate limit for each address, as on wrong passwords and new accounts: so many at once, and then
 * one in each period.
 */
final class RateLimit {
  private static final int MOST_ADDRESSES = 100_000;

  private final Households households;
  private final InstantSource clock;
  private final TokenBucket bucket;

  /** When each address will have its whole allowance again. */
  private final Map<String, Instant> fullAt =
      CacheBuilder.newBuilder().maximumSize(MOST_ADDRESSES).<String, Instant>build().asMap();

  RateLimit(Households households, InstantSource wallClock, int burst, Duration period) {
    this.households = households;
    clock = SteadyClock.of(wallClock);
    bucket = new TokenBucket(burst, period);
  }

  /** Refuses, with the complaint and how long to wait, if none is left. */
  void spend(String address, String complaint) {
    if (households.isTrusted(address)) {
      return;
    }
    Instant now = clock.instant();
    Instant full = fullAt.getOrDefault(Households.of(address), now);
    long wait = bucket.waitForToken(full, now).toMillis();
    Refusal.unless(wait <= 0, complaint + " Try again in " + (wait + 999) / 1000 + " seconds.");
    fullAt.put(Households.of(address), bucket.take(full, now));
  }

  void refund(String address) {
    fullAt.computeIfPresent(Households.of(address), (household, full) -> bucket.giveBack(full));
  }
}

package org.crosswind.game.accounts;

import com.google.common.cache.CacheBuilder;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.engine.SteadyClock;

/**
 * A rate limit for each address, as on wrong passwords and new accounts: so many at once, and then
 * one in each period.
 */
final class RateLimit {
  private static final int MOST_ADDRESSES = 100_000;

  private final Households households;
  private final InstantSource clock;
  private final int burst;
  private final Duration period;

  /** When each address will have its whole allowance again. */
  private final Map<String, Instant> fullAt =
      CacheBuilder.newBuilder().maximumSize(MOST_ADDRESSES).<String, Instant>build().asMap();

  RateLimit(Households households, InstantSource wallClock, int burst, Duration period) {
    this.households = households;
    clock = SteadyClock.of(wallClock);
    this.burst = burst;
    this.period = period;
  }

  /** Refuses, with the complaint and how long to wait, if none is left. */
  void spend(String address, String complaint) {
    if (households.isTrusted(address)) {
      return;
    }
    Instant now = clock.instant();
    Instant full = Collections.max(List.of(now, fullAt.getOrDefault(Households.of(address), now)));
    long wait = Duration.between(now, full).minus(period.multipliedBy(burst - 1L)).toMillis();
    Refusal.unless(wait <= 0, complaint + " Try again in " + (wait + 999) / 1000 + " seconds.");
    fullAt.put(Households.of(address), full.plus(period));
  }

  void refund(String address) {
    fullAt.computeIfPresent(Households.of(address), (household, full) -> full.minus(period));
  }
}

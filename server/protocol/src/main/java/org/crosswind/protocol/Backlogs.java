package org.crosswind.protocol;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToLongFunction;

/**
 * Limits the memory that all connections together hold as unsent output and as waiting input. Over
 * a limit, those that hold the most are dropped first. Any thread may use it.
 */
final class Backlogs {
  static final long MAX_UNSENT_BYTES = 128 << 20;
  static final long MAX_WAITING_BYTES = 64 << 20;

  /**
   * Adding everything up takes a pass over all connections, so it is done once in so much growth.
   */
  private static final int CHECKS_PER_LIMIT = 64;

  private record Holding(Link link, long bytes) {}

  /** One direction's limit. */
  final class Total {
    private final long limit;
    private final ToLongFunction<Link> held;
    private final String reason;
    private final AtomicLong growth = new AtomicLong();

    private Total(long limit, ToLongFunction<Link> held, String reason) {
      this.limit = limit;
      this.held = held;
      this.reason = reason;
    }

    /** Some connection now holds up to so many bytes more. */
    void grew(long bytes) {
      if (growth.addAndGet(bytes) >= limit / CHECKS_PER_LIMIT) {
        growth.set(0);
        enforce();
      }
    }

    private void enforce() {
      if (links.stream().filter(Link::isOpen).mapToLong(held).sum() <= limit) {
        return;
      }
      List<Holding> smallestFirst =
          links.stream()
              .filter(Link::isOpen)
              .map(link -> new Holding(link, held.applyAsLong(link)))
              .sorted(Comparator.comparingLong(Holding::bytes))
              .toList();
      long total = 0;
      for (Holding holding : smallestFirst) {
        total += holding.bytes;
        if (total > limit) {
          holding.link.drop(reason);
        }
      }
    }
  }

  private final Set<Link> links = ConcurrentHashMap.newKeySet();
  final Total output;
  final Total input;

  Backlogs(long maxUnsent, long maxWaiting) {
    output =
        new Total(
            maxUnsent, Link::unsentBytes, "too much output waits in all, and it has the most");
    input =
        new Total(
            maxWaiting, Link::waitingBytes, "too much input waits in all, and it has the most");
  }

  void add(Link link) {
    links.add(link);
  }

  void remove(Link link) {
    links.remove(link);
  }
}

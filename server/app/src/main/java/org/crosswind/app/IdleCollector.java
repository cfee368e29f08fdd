package org.crosswind.app;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.util.Optional;

/**
 * Brings on a collection of young garbage just after a tick, when its pause delays nothing, rather
 * than let it fall wherever the space runs out. Java cannot be asked for one, so this uses the
 * space up. With a collector that has no eden, it does nothing.
 */
final class IdleCollector {

  /** Small enough for any collector to put in eden. */
  private static final int CHUNK_BYTES = 256 << 10;

  private final Optional<MemoryPoolMXBean> eden =
      ManagementFactory.getMemoryPoolMXBeans().stream()
          .filter(pool -> pool.getName().endsWith("Eden Space"))
          .findFirst();

  /** A field, so that the compiler cannot leave the allocation out. */
  @SuppressWarnings("UnusedVariable")
  private volatile byte[] ballast = {};

  /**
   * @param share of eden
   */
  void collectIfFuller(double share) {
    eden.ifPresent(
        pool -> {
          MemoryUsage usage = pool.getUsage();
          if (usage.getUsed() > share * usage.getCommitted()) {
            for (long left = usage.getCommitted() - usage.getUsed();
                left > -CHUNK_BYTES;
                left -= CHUNK_BYTES) {
              ballast = new byte[CHUNK_BYTES];
            }
          }
        });
  }
}

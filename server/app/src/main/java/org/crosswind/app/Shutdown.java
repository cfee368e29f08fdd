package org.crosswind.app;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Ends the server's process on SIGTERM or Ctrl-C, within a set time whatever is stuck, and with a
 * status that tells whether the last save was made.
 */
final class Shutdown {
  private static final Logger LOG = LoggerFactory.getLogger(Shutdown.class);

  /** The exit status when something was not saved. */
  static final int FAILED = 1;

  /** For the tick in progress. Together with the next it is under systemd's TimeoutStopSec. */
  private static final Duration TICK_PATIENCE = Duration.ofSeconds(10);

  private static final Duration SAVE_PATIENCE = Duration.ofSeconds(40);

  private final CountDownLatch ticking = new CountDownLatch(1);
  private final CountDownLatch saving = new CountDownLatch(1);
  private volatile boolean saved;

  void onSignalStop(Server server) {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server), "shutdown"));
  }

  /** The game's thread has left its loop, and is about to save. */
  void stoppedTicking() {
    ticking.countDown();
  }

  void closed(boolean saved) {
    this.saved = saved;
    ticking.countDown();
    saving.countDown();
  }

  private void stop(Server server) {
    server.stop();
    if (!Uninterruptibles.awaitUninterruptibly(ticking, TICK_PATIENCE)) {
      server.abort(
          "The server was told to stop, and the tick has not ended in "
              + TICK_PATIENCE.toSeconds()
              + " s");
    }
    if (!Uninterruptibles.awaitUninterruptibly(saving, SAVE_PATIENCE)) {
      LOG.error(
          "The last changes could not be saved in {} s. The last checkpoint on the disk stands",
          SAVE_PATIENCE.toSeconds());
    }
    // After a signal Java's own status is 143 or 130, which service managers count as success.
    if (!saved) {
      Runtime.getRuntime().halt(FAILED);
    }
  }
}

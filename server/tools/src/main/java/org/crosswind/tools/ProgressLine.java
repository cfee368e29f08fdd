package org.crosswind.tools;

import java.io.PrintWriter;

/**
 * Shows progress once work has taken a while: in place on a terminal, or else a line now and then.
 */
final class ProgressLine implements Progress {
  private static final long QUIET_NANOS = 1_000_000_000L;

  private final PrintWriter out;
  private final boolean terminal;
  private long due = System.nanoTime() + QUIET_NANOS;
  private boolean shown;

  ProgressLine(PrintWriter out, boolean terminal) {
    this.out = out;
    this.terminal = terminal;
  }

  @Override
  public synchronized void report(String task, int done, int total) {
    long now = System.nanoTime();
    if (done >= total && terminal && shown) {
      out.print("\r\033[K");
      shown = false;
    } else if (done < total && now - due >= 0) {
      String text = task + ": " + done + " of " + total;
      out.print(terminal ? "\r\033[K" + text : text + "\n");
      due = now + (terminal ? QUIET_NANOS / 10 : 3 * QUIET_NANOS);
      shown = true;
    }
    out.flush();
  }
}

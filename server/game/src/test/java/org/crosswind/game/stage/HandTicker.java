package org.crosswind.game.stage;

import com.google.common.base.Ticker;

/** A ticker that moves only when a test says that something took time. */
public final class HandTicker extends Ticker {
  private long nanos;

  @Override
  public long read() {
    return nanos;
  }

  public void pass(double millis) {
    nanos += Math.round(millis * 1e6);
  }

  public double millis() {
    return nanos / 1e6;
  }
}

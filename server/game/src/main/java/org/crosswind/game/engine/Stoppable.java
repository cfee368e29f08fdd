package org.crosswind.game.engine;

/**
 * An event that announces what is about to happen. A listener that stops it keeps that from
 * happening, and later listeners do not hear of it.
 */
public interface Stoppable {
  /** Whether the event has been stopped. */
  final class Outcome {
    private boolean stopped;

    boolean isStopped() {
      return stopped;
    }
  }

  Outcome outcome();

  default void stop() {
    outcome().stopped = true;
  }
}

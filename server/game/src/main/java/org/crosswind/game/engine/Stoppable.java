package org.crosswind.game.engine;

/** An event that a listener can veto, or claim as dealt with. */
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

package org.crosswind.tools;

/** A reason that a command cannot go on, worded for the person who ran it. */
public final class Failure extends RuntimeException {
  public Failure(String message) {
    super(message);
  }

  public Failure(String message, Throwable cause) {
    super(message, cause);
  }
}

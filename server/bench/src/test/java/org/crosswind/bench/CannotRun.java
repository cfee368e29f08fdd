package org.crosswind.bench;

import com.google.errorprone.annotations.FormatMethod;

/** Says why a benchmark cannot go on. The message is printed without a stack trace. */
final class CannotRun extends RuntimeException {
  private static final long serialVersionUID = 1;

  CannotRun(String message) {
    super(message);
  }

  @FormatMethod
  static void unless(boolean condition, String format, Object... arguments) {
    if (!condition) {
      throw new CannotRun(String.format(format, arguments));
    }
  }
}

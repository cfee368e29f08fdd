package org.crosswind.content.text;

import com.google.common.base.Ascii;

/**
 * A fault in a file. After an error something was left out; after a warning it was read leniently.
 */
public record Problem(Severity severity, Source source, String message) {
  public enum Severity {
    ERROR,
    WARNING
  }

  @Override
  public String toString() {
    return Printable.of(source + ": " + Ascii.toLowerCase(severity.name()) + ": " + message);
  }
}

package org.crosswind.tools.check;

import com.google.gson.annotations.SerializedName;
import org.crosswind.content.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * One mistake.
 *
 * @param kind a short name for the sort of mistake, such as {@code exit}
 * @param line 0 for the file as a whole
 * @param map the map path, if it is on a map
 * @param x with y, the square, if it has one
 */
public record Finding(
    Level severity,
    String kind,
    String file,
    int line,
    String message,
    @Nullable String suggestion,
    @Nullable String map,
    @Nullable Integer x,
    @Nullable Integer y) {
  public enum Level {
    @SerializedName("error")
    ERROR,
    @SerializedName("warning")
    WARNING
  }

  static Finding error(String kind, Source source, String message) {
    return new Finding(
        Level.ERROR, kind, source.file(), source.line(), message, null, null, null, null);
  }

  static Finding warning(String kind, Source source, String message) {
    return new Finding(
        Level.WARNING, kind, source.file(), source.line(), message, null, null, null, null);
  }

  Finding suggesting(@Nullable String name) {
    return new Finding(severity, kind, file, line, message, name, map, x, y);
  }

  Finding on(@Nullable String path, @Nullable Integer column, @Nullable Integer row) {
    return new Finding(severity, kind, file, line, message, suggestion, path, column, row);
  }

  public boolean isError() {
    return severity == Level.ERROR;
  }

  @Override
  public String toString() {
    return new Source(file, line)
        + (isError() ? ": error: " : ": warning: ")
        + message
        + (suggestion == null ? "" : "; did you mean '" + suggestion + "'?");
  }
}

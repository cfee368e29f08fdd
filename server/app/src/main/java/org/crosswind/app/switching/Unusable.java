package org.crosswind.app.switching;

import java.io.IOException;
import java.nio.file.Path;
import org.crosswind.content.text.Source;
import org.crosswind.content.text.TextFiles;

/** Why one thing cannot be taken. The rest go on. */
final class Unusable extends Exception {
  private final transient Source source;
  private final String reason;

  Unusable(Source source, String reason) {
    super(source + ": " + reason);
    this.source = source;
    this.reason = reason;
  }

  Unusable(Path file, String reason) {
    this(whole(file), reason);
  }

  Unusable(Path file, IOException cause) {
    this(file, TextFiles.cannotRead(cause));
  }

  static Source whole(Path file) {
    return new Source(file.toString(), 0);
  }

  Source source() {
    return source;
  }

  String reason() {
    return reason;
  }
}

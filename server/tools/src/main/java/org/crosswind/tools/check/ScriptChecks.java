package org.crosswind.tools.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.crosswind.content.text.Source;
import org.crosswind.content.text.TextFiles;
import org.crosswind.python.syntax.Python3;
import org.crosswind.python.syntax.SyntaxFault;

/** Compiles scripts with the server's own front end. Nothing is run. */
final class ScriptChecks {
  private ScriptChecks() {}

  /** Jython must have been started. */
  static List<Finding> compile(Path file) {
    try {
      Python3.module(TextFiles.decode(TextFiles.readBytes(file)), file.toString());
      return List.of();
    } catch (SyntaxFault fault) {
      return List.of(
          Finding.error(
              "script",
              new Source(file.toString(), fault.line()),
              "this does not compile as Python 3: " + fault.getMessage()));
    } catch (IOException e) {
      return List.of(
          Finding.error("script", new Source(file.toString(), 0), TextFiles.cannotRead(e)));
    }
  }
}

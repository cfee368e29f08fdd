package org.crosswind.python.runtime;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;

/**
 * Runs a file of {@link ScriptCase}s in a JVM of its own, and fails if one ends as it should not.
 */
final class CaseRunner {
  private CaseRunner() {}

  /** Takes the file, a folder to work in, and the budget in milliseconds. */
  public static void main(String[] arguments) throws IOException {
    var budget = new TimeBudget(Duration.ofMillis(Long.parseLong(arguments[2])));
    budget.onStuck(reason -> Runtime.getRuntime().halt(2));
    boolean allRight = true;
    try (var python = new BarePython(Path.of(arguments[1]), budget)) {
      for (ScriptCase each : ScriptCase.readAll(arguments[0])) {
        System.out.print(each.name() + ": ");
        ScriptFault fault = python.run(each.source());
        System.out.println((each.expects(fault) ? "" : "WRONGLY ") + ScriptCase.endingOf(fault));
        allRight &= each.expects(fault);
      }
    }
    System.exit(allRight ? 0 : 1);
  }
}

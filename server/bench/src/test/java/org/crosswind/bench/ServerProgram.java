package org.crosswind.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** One of the servers that {@link Comparison} measures. Both take the C server's flags. */
interface ServerProgram {
  String title();

  /**
   * Does what must come before a start and is not timed.
   *
   * @param scratch the folder that the server will run in
   * @return the command line, without the flags that both servers are given
   */
  List<String> prepare(Path scratch) throws IOException, InterruptedException;

  /** Fails if the server that has just started is not fit to be measured. */
  default void checkStarted(ServerProcess server) throws IOException {}

  /** Runs a program to its end, and fails with its output unless it succeeds. */
  static void runTool(String... command) throws IOException, InterruptedException {
    Process tool;
    try {
      tool = new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new CannotRun("The comparison needs " + command[0] + ". " + e.getMessage());
    }
    String output = new String(tool.getInputStream().readAllBytes(), UTF_8);
    CannotRun.unless(tool.waitFor() == 0, "%s failed:%n%s", command[0], output);
  }
}

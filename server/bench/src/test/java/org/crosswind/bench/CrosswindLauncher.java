package org.crosswind.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Starts Crosswind for {@link Comparison} with the launcher that is shipped. */
final class CrosswindLauncher implements ServerProgram {
  private final String launcher;

  /** Runs the launcher once, so that no timed start includes a build or the class archive. */
  CrosswindLauncher(Path launcher) throws IOException, InterruptedException {
    this.launcher = launcher.toAbsolutePath().toString();
    ServerProgram.runTool(this.launcher, "--version");
  }

  @Override
  public String title() {
    return "Crosswind";
  }

  @Override
  public List<String> prepare(Path scratch) {
    return List.of(launcher, "--bind", "127.0.0.1");
  }
}

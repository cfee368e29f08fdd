package org.crosswind.app;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.crosswind.content.Content;
import org.crosswind.content.config.Config;
import org.crosswind.storage.H2Store;

/** Moving from and to the C server. */
final class Switching {
  private Switching() {}

  static List<Object> subcommands() {
    return List.of();
  }

  /** Runs before the game starts. */
  static void importOnce(Path state, H2Store store, Content content, Config config, PrintWriter out)
      throws IOException {}
}

package org.crosswind.app;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.crosswind.game.Game;
import org.crosswind.storage.H2Store;

/** Looking after the saved game from the command line. */
final class Upkeep implements Closeable {
  static List<Object> subcommands() {
    return List.of();
  }

  /** Lasts while the server runs. */
  Upkeep(Game game, H2Store store, Path state) throws IOException {}

  @Override
  public void close() throws IOException {}
}

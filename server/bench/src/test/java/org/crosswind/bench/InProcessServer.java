package org.crosswind.bench;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.crosswind.app.ServerThread;
import org.crosswind.content.Content;
import org.crosswind.content.Folder;
import org.crosswind.content.Layer;
import org.crosswind.content.StockWorld;
import org.crosswind.content.text.Problems;
import org.crosswind.game.Game;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.wiring.Core;

/** The real server on the stock world, on a loopback port and a thread of its own. */
final class InProcessServer implements AutoCloseable {
  private final Folder home = new Folder(Files.createTempDirectory("bench"));
  private final Path local = home.root().resolve("local");
  private final ServerThread server;
  private volatile long ticks;

  /**
   * @param maps texts that replace those of stock maps, by path
   * @param hashMemory for a password, in KiB
   */
  InProcessServer(Map<String, String> maps, int hashMemory, Duration tick) throws IOException {
    home.write("conf/dm_file", Bot.DM_FILE);
    Path own = Files.createDirectories(home.root().resolve("data/maps")).getParent();
    maps.forEach((path, text) -> home.write("data/maps" + path, text));
    Content content =
        Content.load(List.of(Layer.of(StockWorld.DATA), Layer.of(own)), new Problems());
    server = new ServerThread(content, home.root().resolve("conf"), local, hashMemory, tick);
    on(Clock.Ticked.class, ticked -> ticks = ticked.tick());
  }

  InetSocketAddress address() {
    return server.address();
  }

  long ticks() {
    return ticks;
  }

  /** Looks at the game on its own thread. */
  <T> T ask(Function<Game, T> question) {
    Game game = server.game();
    return CompletableFuture.supplyAsync(() -> question.apply(game), game.core.mailbox)
        .orTimeout(1, TimeUnit.MINUTES)
        .join();
  }

  private <E> void on(Class<E> kind, Consumer<E> listener) {
    Core core = server.game().core;
    CompletableFuture.runAsync(() -> core.events.on(kind, listener), core.mailbox).join();
  }

  void count(WorkCounts work, String what, Class<?> kind) {
    work.add(what, 0);
    on(kind, event -> work.add(what, 1));
  }

  long databaseBytes() throws IOException {
    return Files.size(local.resolve("crosswind.mv.db"));
  }

  /** The length of all that is saved, without what the database adds. */
  long savedLength() {
    return server.game().core.outside.store().read("").join().values().stream()
        .mapToLong(String::length)
        .sum();
  }

  /** Fails if the game caught a fault. */
  @Override
  public void close() throws IOException {
    try {
      server.close();
    } finally {
      MoreFiles.deleteRecursively(home.root());
    }
    Throwable fault = server.game().core.guard.firstFault();
    if (fault != null) {
      throw new IllegalStateException("the game caught a fault", fault);
    }
  }
}

package org.crosswind.app;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.crosswind.content.Content;
import org.crosswind.content.config.Config;
import org.crosswind.content.text.Problems;
import org.crosswind.game.Game;
import org.crosswind.python.PythonPlugin;
import org.crosswind.storage.H2Store;

/** Runs a {@link Server} as {@link Main} does, and lets the benchmarks see its game. */
public final class ServerThread implements AutoCloseable {
  private final Server server;
  private final CompletableFuture<Void> running;

  public ServerThread(
      Content content, Path configuration, Path local, int hashMemory, Duration tick)
      throws IOException {
    H2Store store = H2Store.open(local);
    server =
        new Server(
            content,
            Config.load(configuration, new Problems()),
            store,
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
            hashMemory,
            new Server.Scripting(
                local, configuration, Duration.ofMillis(PythonPlugin.USUAL_BUDGET_MILLIS)));
    running =
        CompletableFuture.runAsync(() -> serve(tick), work -> new Thread(work, "game").start());
  }

  private void serve(Duration tick) {
    try (server) {
      server.run(tick);
    } catch (IOException | InterruptedException e) {
      throw new CompletionException(e);
    }
  }

  public InetSocketAddress address() {
    return new InetSocketAddress(InetAddress.getLoopbackAddress(), server.port());
  }

  public Game game() {
    return server.game();
  }

  @Override
  public void close() {
    server.stop();
    running.join();
  }
}

package org.crosswind.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.crosswind.content.Content;
import org.crosswind.content.Folder;
import org.crosswind.content.Layer;
import org.crosswind.content.config.Config;
import org.crosswind.content.text.Problems;
import org.crosswind.game.Game;
import org.crosswind.protocol.TestClient;
import org.crosswind.storage.H2Store;

/**
 * The whole server on a loopback port, ticking fast, on the bundled world with a test's own layer
 * on top.
 */
final class RunningServer implements AutoCloseable {
  static final Path PROJECT = Path.of("../..").toAbsolutePath().normalize();

  private final Server server;
  private final Thread thread;
  private final List<TestClient> clients = new ArrayList<>();

  RunningServer(Path folder) throws IOException {
    new Folder(folder).write("conf/dm_file", "*:*:127.0.0.1\n");
    Files.createDirectories(folder.resolve("data/maps"));
    var problems = new Problems();
    Content content =
        Content.load(List.of(Layer.of(PROJECT), Layer.of(folder.resolve("data"))), problems);
    assertThat(problems.all()).isEmpty();
    server =
        new Server(
            content,
            Config.load(folder.resolve("conf"), problems),
            H2Store.open(folder.resolve("state")),
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
            8);
    server.takeCommands(folder.resolve("state"));
    server.reportToMetaservers();
    thread =
        new Thread(
            () -> {
              try (server) {
                server.run(Duration.ofMillis(4));
              } catch (IOException | InterruptedException e) {
                throw new IllegalStateException(e);
              }
            },
            "game");
    thread.start();
  }

  int listenForBrowsers() {
    return server.listenForBrowsers(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
  }

  int serveStatus() {
    return server.serveStatus(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
  }

  int port() {
    return server.port();
  }

  TestClient connect(String setup) {
    var client = new TestClient(server.port(), setup);
    clients.add(client);
    return client;
  }

  /** A client like JXClient, with a new account and character of that name. */
  TestClient play(String name) {
    return connect(TestClient.MODERN).account("accountnew", name).create(name);
  }

  /** Runs something on the game's thread, between ticks. */
  <T> T ask(Function<Game, T> question) {
    return CompletableFuture.supplyAsync(
            () -> question.apply(server.game()), server.game().core.mailbox)
        .join();
  }

  void stop() {
    server.stop();
    Uninterruptibles.joinUninterruptibly(thread);
  }

  @Override
  public void close() {
    stop();
    clients.forEach(TestClient::close);
    assertThat(server.game().core.guard.firstFault()).isNull();
  }
}

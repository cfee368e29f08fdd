package org.crosswind.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.crosswind.game.stage.HandTicker;
import org.crosswind.game.stage.Stage;

/**
 * The real {@link Gateway} on a loopback port, in front of a stage's game. The test's thread is the
 * game's, and it ticks while a client waits for a packet. The game starts with the first client.
 */
final class TestServer implements AutoCloseable {
  private static final InetSocketAddress ANY_PORT =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

  /** How many times something is looked for, about a millisecond apart. */
  private static final int PATIENCE = 30_000;

  private final Stage stage;
  private final List<TestClient> clients = new ArrayList<>();
  private Gateway gateway;
  private int port;

  TestServer(Stage stage) {
    this.stage = stage;
  }

  private Gateway gateway() {
    if (gateway == null) {
      // With so short a tick, the network's thread never sleeps until the next.
      stage.game().characters.controls.setTickPeriod(Duration.ofMillis(1));
      gateway = new Gateway(stage.game(), "test", new HandTicker());
      try {
        port = gateway.listen(ANY_PORT);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return gateway;
  }

  int listenForBrowsers() {
    try {
      return gateway().listenForBrowsers(ANY_PORT);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A client that has sent nothing yet. */
  TestClient open() {
    gateway();
    var client = new TestClient(port, this);
    clients.add(client);
    return client;
  }

  /** A client that has sent its version and these options, and had the answer. */
  TestClient connect(String setup) {
    TestClient client = open();
    client.introduce(setup);
    return client;
  }

  /** A client like JXClient, with a new account and character of that name. */
  TestClient play(String name) {
    return connect(TestClient.MODERN).account("accountnew", name).create(name);
  }

  /**
   * Has a client write so many bytes, and waits until the server has read them, so that the next
   * tick is the one that takes them.
   */
  void deliver(int size, Runnable write) {
    long expected = gateway.traffic().bytesIn() + size;
    write.run();
    for (int looks = 0; gateway.traffic().bytesIn() < expected; looks++) {
      assertThat(looks).as("looks for the packet").isLessThan(10 * PATIENCE);
      LockSupport.parkNanos(100_000);
    }
  }

  void tick() {
    stage.core().mailbox.drain();
    gateway().beforeTick();
    stage.game().tick(gateway::afterTick);
    stage.core().mailbox.drain();
  }

  /**
   * @param arrived waits a moment for a client's next packet
   */
  void tickUntil(BooleanSupplier arrived) {
    for (int ticks = 0; !arrived.getAsBoolean(); ticks++) {
      assertThat(ticks).as("ticks without a packet").isLessThan(PATIENCE);
      tick();
    }
  }

  /** Shuts the game down. The next client starts another on the same store. */
  @Override
  public void close() {
    if (gateway != null) {
      stage.game().shutDown();
      gateway.close();
      gateway = null;
      clients.forEach(TestClient::close);
      clients.clear();
      stage.crash();
    }
  }
}

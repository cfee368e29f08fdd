package org.crosswind.bench;

import static com.google.common.base.Preconditions.checkState;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Selector;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Bots that share the calling thread. */
final class Crowd implements AutoCloseable {
  private static final Duration TIMEOUT = Duration.ofMinutes(10);

  private final Selector selector = Selector.open();
  private final ByteBuffer scratch = ByteBuffer.allocateDirect(1 << 16);
  private final InetSocketAddress server;
  private final WorkCounts work;
  private final List<Bot> bots = new ArrayList<>();

  private Runnable routine = () -> {};

  Crowd(InetSocketAddress server, WorkCounts work) throws IOException {
    this.server = server;
    this.work = work;
  }

  /** New bots, not yet connected. */
  List<Bot> newBots(int count) {
    return newBots(count, Bot.Profile.USUAL);
  }

  List<Bot> newBots(int count, Bot.Profile profile) {
    List<Bot> added =
        IntStream.range(bots.size(), bots.size() + count)
            .mapToObj(i -> new Bot(name(i), profile, work))
            .toList();
    bots.addAll(added);
    return added;
  }

  /** The C server allows no digits in a character's name, so the number is spelt in letters. */
  private static String name(int number) {
    var name = new StringBuilder("Bot");
    Integer.toString(number).chars().forEach(digit -> name.append((char) (digit - '0' + 'a')));
    return name.toString();
  }

  void logIn(Bot bot) throws IOException {
    bot.logIn(server, selector);
  }

  /** Connects them all at once, and returns when all are playing. */
  void logIn(List<Bot> some) throws IOException {
    for (Bot bot : some) {
      logIn(bot);
    }
    awaitIdle(some);
  }

  void awaitIdle(List<Bot> some) {
    until(() -> some.stream().allMatch(Bot::isIdle));
  }

  /** From now on, this is done between reads. */
  void betweenReads(Runnable newRoutine) {
    routine = newRoutine;
  }

  void runFor(Duration time) {
    long end = System.nanoTime() + time.toNanos();
    until(() -> System.nanoTime() >= end, time.plus(TIMEOUT));
  }

  /** Reads until the condition holds. */
  void until(BooleanSupplier condition) {
    until(condition, TIMEOUT);
  }

  private void until(BooleanSupplier condition, Duration timeout) {
    long end = System.nanoTime() + timeout.toNanos();
    try {
      while (!condition.getAsBoolean()) {
        checkState(System.nanoTime() < end, "still waiting after %s", timeout);
        routine.run();
        selector.select(10);
        for (var key : selector.selectedKeys()) {
          ((Bot) key.attachment()).read(scratch);
        }
        selector.selectedKeys().clear();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void disconnect(List<Bot> some) throws IOException {
    for (Bot bot : some) {
      bot.disconnect();
    }
  }

  @Override
  public void close() throws IOException {
    try (selector) {
      disconnect(bots);
    }
  }
}

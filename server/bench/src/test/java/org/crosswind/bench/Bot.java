package org.crosswind.bench;

import static com.google.common.base.Preconditions.checkState;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.crosswind.content.fields.IntField;
import org.crosswind.protocol.wire.Outbox;
import org.crosswind.protocol.wire.Packet;

/**
 * A light client. It logs in, types what it is given, and reads no more of a packet than its name.
 */
final class Bot {
  /**
   * What a bot asks of the server.
   *
   * @param setup the text of its {@code setup} packet
   * @param choices what it chooses for its human warrior, as in {@code Str 18}
   */
  record Profile(String setup, List<String> choices) {
    static final Profile USUAL =
        new Profile(
            GameHarness.SETUP, IntField.STATS.stream().map(stat -> stat.key() + " 12").toList());
  }

  /** A {@code dm_file} that lets bots use {@link #goTo}. */
  static final String DM_FILE = "*:*:127.0.0.1\n";

  private static final String PASSWORD = "sesame";

  private final String name;
  private final Profile profile;
  private final WorkCounts work;
  private final Queue<String> lines = new ArrayDeque<>();
  private final ByteBuffer head = ByteBuffer.allocate(2 + 120);
  private SocketChannel channel;
  private int unread;
  private boolean registered;
  private boolean greeted;
  private boolean playing;
  private boolean waiting;
  private long ticks;
  private long commandsDone;
  private long mapsEntered;
  private long lastTick;
  private final List<Double> gaps = new ArrayList<>();
  private boolean timing;

  Bot(String name, Profile profile, WorkCounts work) {
    this.name = name;
    this.profile = profile;
    this.work = work;
  }

  String name() {
    return name;
  }

  /** The first time, it makes its account and its character. */
  void logIn(InetSocketAddress server, Selector selector) throws IOException {
    channel = SocketChannel.open(server);
    channel.socket().setTcpNoDelay(true);
    channel.configureBlocking(false).register(selector, SelectionKey.OP_READ, this);
    head.clear().limit(2);
    unread = 0;
    lastTick = 0;
    send(Packet.of("version").text("1023 1029 bench"));
    send(Packet.of("setup").text(profile.setup));
    send(Packet.of(registered ? "accountlogin" : "accountnew").shortText(name).shortText(PASSWORD));
  }

  void disconnect() throws IOException {
    if (channel != null) {
      channel.close();
    }
    channel = null;
    greeted = false;
    playing = false;
    waiting = false;
    lines.clear();
  }

  boolean isConnected() {
    return channel != null;
  }

  /** Whether the server has accepted the connection and sent its version. */
  boolean isGreeted() {
    return greeted;
  }

  long ticks() {
    return ticks;
  }

  long commandsDone() {
    return commandsDone;
  }

  long mapsEntered() {
    return mapsEntered;
  }

  /** Whether it is playing, and all that it typed has been done. */
  boolean isIdle() {
    return playing && !waiting;
  }

  /** Each line is sent once the bot is playing and the line before is done. */
  void type(String... more) {
    lines.addAll(List.of(more));
    if (isIdle()) {
      typeNext();
    }
  }

  /** Sends the line without waiting for earlier ones to be done. */
  void typeAtOnce(String line) {
    send(Packet.of("ncom").u16(1).u32(0).text(line));
  }

  /** Goes as a dungeon master, and arrives as a player. */
  void goTo(String place) {
    type("dm", "goto " + place, "nodm");
  }

  /**
   * The milliseconds between ticks' packets since the last call. The first call starts the timing.
   */
  List<Double> takeGaps() {
    timing = true;
    List<Double> taken = List.copyOf(gaps);
    gaps.clear();
    return taken;
  }

  private void typeNext() {
    String line = lines.poll();
    waiting = line != null;
    if (waiting) {
      typeAtOnce(line);
    }
  }

  /** Reads what has arrived, keeping only the start of each packet. */
  void read(ByteBuffer scratch) throws IOException {
    int size = channel.read(scratch.clear());
    checkState(size >= 0, "the server dropped %s", name);
    work.add(GameHarness.BYTES, size);
    for (scratch.flip(); scratch.hasRemaining(); ) {
      if (unread > 0) {
        int skipped = Math.min(unread, scratch.remaining());
        scratch.position(scratch.position() + skipped);
        unread -= skipped;
      } else if (!head.put(scratch.get()).hasRemaining()) {
        int length = 2 + Short.toUnsignedInt(head.getShort(0));
        if (head.limit() == 2) {
          head.limit(Math.min(head.capacity(), length));
        } else {
          unread = length - head.limit();
          take(new String(head.array(), 2, head.limit() - 2, ISO_8859_1));
          head.clear().limit(2);
        }
      }
    }
  }

  private void take(String packet) {
    checkState(!packet.startsWith("failure "), "%s was refused: %s", name, packet);
    if (packet.startsWith("tick ")) {
      long now = System.nanoTime();
      if (timing && lastTick != 0) {
        gaps.add((now - lastTick) / 1e6);
      }
      lastTick = now;
      ticks++;
      playing = true;
      type();
    } else if (packet.startsWith("comc ")) {
      commandsDone++;
      typeNext();
    } else if (packet.startsWith("newmap")) {
      mapsEntered++;
    } else if (packet.startsWith("version ")) {
      greeted = true;
    } else if (packet.startsWith("accountplayers ")) {
      send(registered ? Packet.of("accountplay").text(name) : creation(name, profile));
      registered = true;
    }
  }

  static Packet creation(String name, Profile profile) {
    Packet packet =
        Packet.of("createplayer")
            .shortText(name)
            .shortText(PASSWORD)
            .shortText("race human_player\0")
            .shortText("class warrior_class\0");
    profile.choices.forEach(choice -> packet.shortText(choice + "\0"));
    return packet;
  }

  private void send(Packet packet) {
    var out = new Outbox();
    out.send(packet);
    ByteBuffer bytes = out.take();
    try {
      channel.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    checkState(!bytes.hasRemaining(), "the server has stopped reading from %s", name);
  }
}

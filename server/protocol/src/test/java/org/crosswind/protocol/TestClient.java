package org.crosswind.protocol;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.crosswind.content.fields.IntField;
import org.crosswind.world.Offset;

/**
 * A client that keeps what it is told, and fails on anything a real one would: unknown faces, items
 * or bytes left over.
 */
public final class TestClient implements AutoCloseable {
  public static final String MODERN =
      "loginmethod 2 tick 1 facecache 1 mapsize 25x25 extended_stats 1 sound2 3";
  public static final String PASSWORD = "sesame";

  /** Stands among a square's layers for its light, unless that is full. */
  public static final int LIGHT = -1;

  private static final int PATIENCE_MILLIS = 60_000;

  public record Item(int tag, int location, int flags, int weight, String name, int count) {}

  public final Map<Integer, Item> items = new LinkedHashMap<>();
  public final Map<Integer, String> faces = new HashMap<>();
  public final Map<Integer, Long> stats = new HashMap<>();
  public final List<String> messages = new ArrayList<>();

  /** Every packet but the ticks, each byte a character. */
  public final List<String> packets = new ArrayList<>();

  /** The picture on each layer, by square of the view. */
  public Map<Offset, Map<Integer, Integer>> cells = new HashMap<>();

  public int tag;
  public int weight;
  public int ticks;

  /** The last tick packet. */
  public String tick = "";

  private final Set<Integer> animations = new HashSet<>();
  private final Socket socket;
  private final DataInputStream in;
  private final TestServer driver;
  private int sequence;
  private int completed;

  /** A client of a server that runs by itself. */
  public TestClient(int port, String setup) {
    this(port, (TestServer) null);
    introduce(setup);
  }

  /**
   * @param driver the server, if it ticks only while a client waits for it
   */
  TestClient(int port, TestServer driver) {
    this.driver = driver;
    try {
      socket = new Socket(InetAddress.getLoopbackAddress(), port);
      socket.setSoTimeout(PATIENCE_MILLIS);
      socket.setTcpNoDelay(true);
      in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void introduce(String setup) {
    send("version 1023 1029 test");
    exchange("setup " + setup, "setup");
  }

  public static String prefixed(String text) {
    return (char) text.length() + text;
  }

  public static String bytes(int size, int value) {
    return new String(Ints.toByteArray(value), 4 - size, size, ISO_8859_1);
  }

  public void send(String packet) {
    Runnable write = () -> sendRaw(bytes(2, packet.length()) + packet);
    if (driver == null) {
      write.run();
    } else {
      driver.deliver(2 + packet.length(), write);
    }
  }

  public void sendRaw(String bytes) {
    try {
      socket.getOutputStream().write(bytes.getBytes(ISO_8859_1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void until(BooleanSupplier condition) {
    for (int read = 0; !condition.getAsBoolean(); read++) {
      assertThat(read).as("packets read in vain, after %s", messages).isLessThan(20_000);
      receive();
    }
  }

  /** The next packet that starts in one of these ways. */
  public String next(String... starts) {
    int[] looked = {packets.size()};
    until(
        () ->
            packets.size() > looked[0]
                && Arrays.stream(starts)
                    .anyMatch(packets.get((looked[0] = packets.size()) - 1)::startsWith));
    return packets.get(packets.size() - 1);
  }

  public String exchange(String packet, String... replies) {
    send(packet);
    return next(replies);
  }

  /** Reads until the server closes the connection. */
  public void untilClosed() {
    assertThatThrownBy(() -> until(() -> false))
        .isInstanceOf(UncheckedIOException.class)
        .cause()
        .isInstanceOfAny(EOFException.class, SocketException.class);
  }

  public TestClient account(String verb, String name) {
    assertThat(
            exchange(verb + " " + prefixed(name) + prefixed(PASSWORD), "accountplayers", "failure"))
        .startsWith("accountplayers");
    return this;
  }

  /** Tries to log in to an account, and returns the answer. */
  public String logIn(String account, String password) {
    return exchange(
        "accountlogin " + prefixed(account) + prefixed(password), "accountplayers", "failure");
  }

  public TestClient create(String name) {
    String race =
        Splitter.on('|').splitToList(exchange("requestinfo race_list", "replyinfo")).get(1);
    String calling =
        Splitter.on('|').splitToList(exchange("requestinfo class_list", "replyinfo")).get(1);
    return create(name, race, calling);
  }

  public TestClient create(String name, String race, String calling) {
    Stream<String> fields =
        Stream.concat(
            Stream.of("race " + race, "class " + calling),
            IntField.STATS.stream().map(stat -> stat.key() + " 12"));
    return enter(
        "createplayer "
            + prefixed(name)
            + prefixed(PASSWORD)
            + fields.map(field -> prefixed(field + "\0")).collect(joining()));
  }

  public TestClient enter(String packet) {
    assertThat(exchange(packet, "map2", "failure")).startsWith("map2");
    return this;
  }

  /** Types a command, waits for all its effects, and returns what was said meanwhile. */
  public String type(String line) {
    int before = messages.size();
    send("ncom " + bytes(2, ++sequence) + bytes(4, 0) + line);
    until(() -> completed == sequence);
    int now = ticks;
    until(() -> ticks > now);
    return String.join("\n", messages.subList(before, messages.size()));
  }

  public String act(String packet) {
    send(packet);
    return type("run_stop");
  }

  public TestClient goTo(String path) {
    Stream.of("dm", "goto " + path, "nodm").forEach(this::type);
    return this;
  }

  public List<Item> at(int location) {
    return items.values().stream().filter(item -> item.location == location).toList();
  }

  public Item item(int location, String name) {
    return at(location).stream()
        .filter(item -> item.name.contains(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + name + " in " + at(location)));
  }

  /** Whether there is something to read, or the connection has ended. */
  private boolean isReadable() {
    try {
      socket.setSoTimeout(1);
      try {
        in.mark(1);
        in.read();
        in.reset();
        return true;
      } finally {
        socket.setSoTimeout(PATIENCE_MILLIS);
      }
    } catch (SocketTimeoutException nothingYet) {
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void receive() {
    if (driver != null) {
      driver.tickUntil(this::isReadable);
    }
    try {
      byte[] packet = new byte[in.readUnsignedShort()];
      in.readFully(packet);
      String text = new String(packet, ISO_8859_1);
      String command = Splitter.on(' ').splitToList(text).get(0);
      int start = Math.min(packet.length, command.length() + 1);
      if (command.equals("tick")) {
        ticks++;
        tick = text;
      } else {
        packets.add(text);
        take(command, ByteBuffer.wrap(packet).position(start), text.substring(start));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void take(String command, ByteBuffer data, String text) {
    switch (command) {
      case "comc" -> completed = data.getShort() & 0xFFFF;
      case "drawextinfo" -> messages.add(Splitter.on(' ').limit(4).splitToList(text).get(3));
      case "face2" -> faces.put((int) data.getShort(), text.substring(7));
      case "image2" -> faces.putIfAbsent(data.getInt(), "");
      case "anim" -> animations.add((int) data.getShort());
      case "player" -> {
        items.clear();
        tag = data.getInt();
        weight = data.getInt();
      }
      case "item1", "item2" -> addItems(data, command.equals("item2"));
      case "upditem" -> updateItem(data);
      case "delitem" -> {
        while (data.hasRemaining()) {
          assertThat(items.remove(data.getInt())).as("a deleted item").isNotNull();
        }
      }
      case "delinv" -> at(Integer.parseInt(text)).forEach(item -> items.remove(item.tag));
      case "newmap" -> cells = new HashMap<>();
      case "map2" -> updateMap(data);
      case "stats" -> updateStats(data);
      default -> {}
    }
  }

  private static String name(ByteBuffer data) {
    byte[] bytes = new byte[data.get() & 0xFF];
    data.get(bytes);
    return Splitter.on('\0').splitToList(new String(bytes, UTF_8)).get(0);
  }

  private void addItems(ByteBuffer data, boolean typed) {
    int location = data.getInt();
    while (data.hasRemaining()) {
      int itemTag = data.getInt();
      int flags = data.getInt();
      int grams = data.getInt();
      assertThat(faces).containsKey(data.getInt());
      String name = name(data);
      items.put(
          itemTag,
          new Item(
              itemTag, location, flags, grams, name, data.position(data.position() + 3).getInt()));
      data.position(data.position() + (typed ? 2 : 0));
    }
  }

  private void updateItem(ByteBuffer data) {
    int parts = data.get() & 0xFF;
    int itemTag = data.getInt();
    Item old = itemTag == tag ? new Item(tag, -1, 0, weight, "", 0) : items.get(itemTag);
    assertThat(old).as("an updated item").isNotNull();
    int flags = (parts & 2) != 0 ? data.getInt() : old.flags;
    int grams = (parts & 4) != 0 ? data.getInt() : old.weight;
    if ((parts & 8) != 0) {
      assertThat(faces).containsKey(data.getInt());
    }
    String name = (parts & 16) != 0 ? name(data) : old.name;
    data.position(data.position() + ((parts & 32) != 0 ? 2 : 0) + ((parts & 64) != 0 ? 1 : 0));
    var now =
        new Item(
            itemTag,
            old.location,
            flags,
            grams,
            name,
            (parts & 128) != 0 ? data.getInt() : old.count);
    assertThat(data.remaining()).isZero();
    if (itemTag == tag) {
      weight = grams;
    } else {
      items.put(itemTag, now);
    }
  }

  private void updateStats(ByteBuffer data) {
    while (data.hasRemaining()) {
      int stat = data.get() & 0xFF;
      if (stat == 20 || stat == 21) {
        name(data);
      } else if (stat >= 140 || stat == 28) {
        stats.put(stat, data.position(data.position() + (stat == 28 ? 0 : 1)).getLong());
      } else {
        stats.put(
            stat,
            (long)
                (Set.of(17, 19, 26, 29, 30, 31).contains(stat) ? data.getInt() : data.getShort()));
      }
    }
  }

  /** Like the real clients, it keeps on scrolling only what stays inside the 25 by 25 view. */
  private void updateMap(ByteBuffer data) {
    while (data.hasRemaining()) {
      int place = data.getShort() & 0xFFFF;
      var at = new Offset((place >> 10) - 15, ((place >> 4) & 63) - 15);
      if ((place & 15) == 1) {
        var moved = new HashMap<Offset, Map<Integer, Integer>>();
        cells.forEach(
            (old, cell) ->
                moved.put(
                    Math.max(old.dx(), old.dy()) < 25
                        ? new Offset(old.dx() - at.dx(), old.dy() - at.dy())
                        : new Offset(-1, -1),
                    cell));
        moved
            .keySet()
            .removeIf(square -> Math.min(square.dx(), square.dy()) < 0 || square.steps() >= 25);
        cells = moved;
        continue;
      }
      Map<Integer, Integer> cell = cells.computeIfAbsent(at, unused -> new HashMap<>());
      for (int head;
          (head = data.get() & 0xFF) != 0xFF;
          data.position(data.position() + (head >> 5))) {
        if (head == 0) {
          cell.clear();
        } else if ((head & 31) == 1) {
          int light = data.get(data.position()) & 0xFF;
          cell.compute(LIGHT, (layer, old) -> light == 255 ? null : light);
        } else if ((head & 31) >= 0x10) {
          int picture = data.getShort(data.position()) & 0xFFFF;
          assertThat(
                  picture == 0
                      || (picture >= 0x8000
                          ? animations.contains(picture & 0x1FFF)
                          : faces.containsKey(picture)))
              .as("a known picture")
              .isTrue();
          cell.compute((head & 31) - 0x10, (layer, old) -> picture == 0 ? null : picture);
        }
      }
    }
    cells.values().removeIf(Map::isEmpty);
  }

  @Override
  public void close() {
    try {
      socket.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package org.crosswind.protocol.view;

import com.google.common.base.Ascii;
import com.google.common.base.Enums;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosswind.protocol.wire.Outbox;
import org.crosswind.protocol.wire.Packet;
import org.crosswind.world.Viewpoint;

/** What a client said it can do and wants, in its version and setup packets. */
public final class ClientOptions {
  /** How often a client with a heartbeat must send something. */
  public static final int BEAT_SECONDS = 3;

  /** The numeric options, each with its default and the values it accepts. */
  public enum Option {
    BEAT(0, 0, 1),
    BOT(0, 0, 1),
    DARKNESS(1, 0, 1),
    EXTENDED_STATS(0, 0, 1),
    FACECACHE(0, 0, 1),
    FACESET(0, 0, 255),
    ITEMCMD(2, 1, 2),
    LOGINMETHOD(0, 0, 2),
    /** Level 1 brings quests and level 2 knowledge. The status flags of level 3 are not sent. */
    NOTIFICATIONS(0, 0, 2),
    NUM_LOOK_OBJECTS(50, 3, 100),
    SOUND2(0, 0, 255),
    SPELLMON(0, 0, 2),
    TICK(0, 0, 1),
    WANT_PICKUP(0, 0, 1),
    // These are always on, but clients still ask, and leave if refused.
    MAP2CMD(1, 1, 1),
    NEWMAPCMD(1, 1, 1),
    EXTENDEDTEXTINFOS(1, 1, 1),
    EXP64(1, 1, 1);

    private final int initial;
    private final int min;
    private final int max;

    Option(int initial, int min, int max) {
      this.initial = initial;
      this.min = min;
      this.max = max;
    }
  }

  private static final int EFFECTS = 1;
  private static final int MUSIC = 2;
  private static final int MUTE = 64;
  private static final Pattern MAP_SIZE = Pattern.compile("([+-]?\\d+)[xX]([+-]?\\d+)");

  private final int[] values =
      Arrays.stream(Option.values()).mapToInt(option -> option.initial).toArray();
  private final int faceSets;
  private int width = 11;
  private int height = 11;
  private int version = 1029;

  public ClientOptions(int faceSets) {
    this.faceSets = faceSets;
  }

  public int get(Option option) {
    return values[option.ordinal()];
  }

  public boolean isOn(Option option) {
    return get(option) != 0;
  }

  public boolean wantsSounds() {
    return (get(Option.SOUND2) & (EFFECTS | MUTE)) == EFFECTS;
  }

  public boolean wantsMusic() {
    return (get(Option.SOUND2) & (MUSIC | MUTE)) == MUSIC;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** The version of the server-to-client protocol that the client understands. */
  public int version() {
    return version;
  }

  public void setVersion(int version) {
    this.version = version;
  }

  /**
   * Takes a setup packet's options and answers them, in one packet because JXClient starts over on
   * two.
   */
  public void negotiate(List<String> words, Outbox out) {
    Packet reply = Packet.bare("setup");
    for (int i = 0; i < words.size(); i += 2) {
      String name = words.get(i);
      String value = i + 1 < words.size() ? words.get(i + 1) : "";
      reply.text(
          " " + name + " " + (name.equals("mapsize") ? resize(value, out) : set(name, value)));
    }
    out.send(reply);
  }

  /**
   * Takes the nearest size that can be drawn. With 0x0, or with anything that is no size, the
   * client only asks for the largest.
   */
  private String resize(String size, Outbox out) {
    Matcher sides = MAP_SIZE.matcher(size);
    // Unlike an int, a double can be read from any number of digits.
    int across = sides.matches() ? (int) Double.parseDouble(sides.group(1)) : 0;
    int down = sides.matches() ? (int) Double.parseDouble(sides.group(2)) : 0;
    if (across <= 0 && down <= 0) {
      return Viewpoint.MAX_SIDE + "x" + Viewpoint.MAX_SIDE;
    }
    width = Ints.constrainToRange(across, Viewpoint.MIN_SIDE, Viewpoint.MAX_SIDE);
    height = Ints.constrainToRange(down, Viewpoint.MIN_SIDE, Viewpoint.MAX_SIDE);
    out.send(Packet.bare("newmap"));
    return width + "x" + height;
  }

  private String set(String name, String text) {
    Option option = Enums.getIfPresent(Option.class, Ascii.toUpperCase(name)).orNull();
    Integer asked = Ints.tryParse(text);
    if (option == null || asked == null) {
      return "FALSE";
    }
    int value =
        switch (option) {
          case FACESET -> asked >= 0 && asked < faceSets ? asked : get(option);
          case LOGINMETHOD, NOTIFICATIONS, NUM_LOOK_OBJECTS, NEWMAPCMD, EXTENDEDTEXTINFOS, EXP64 ->
              Ints.constrainToRange(asked, option.min, option.max);
          case SOUND2 -> asked < 0 ? asked : asked & (EFFECTS | MUSIC | MUTE);
          default -> asked;
        };
    if (value < option.min || value > option.max) {
      return "FALSE";
    }
    values[option.ordinal()] = value;
    return Integer.toString(option == Option.BEAT && value == 1 ? BEAT_SECONDS : value);
  }
}

package org.crosswind.game.players;

/**
 * A message type: the type, subtype and colour that drawextinfo gives a message. A feature keeps
 * those that only it uses.
 */
public record Tone(int type, int subtype, Colour colour) {
  public static final Tone MOTD = new Tone(7, 0, Colour.GREEN);
  public static final Tone RULES = new Tone(8, 1, Colour.GREEN);
  public static final Tone NEWS = new Tone(8, 2, Colour.GREEN);
  public static final Tone COMINGS_AND_GOINGS = new Tone(8, 3, Colour.DARK_ORANGE);
  public static final Tone DUNGEON_MASTER = new Tone(8, 4, Colour.BLUE);
  public static final Tone SAVING = new Tone(8, 6, Colour.BLACK);
  public static final Tone LOGIN = new Tone(8, 7, Colour.BLACK);
  public static final Tone SERVER = new Tone(8, 9, Colour.RED);
  public static final Tone WHO = new Tone(10, 1, Colour.BLACK);
  public static final Tone INFO = new Tone(10, 8, Colour.BLACK);
  public static final Tone MISTAKE = new Tone(10, 11, Colour.BLACK);
  public static final Tone SUCCESS = new Tone(10, 12, Colour.BLACK);
  public static final Tone FAILURE = new Tone(10, 13, Colour.BLACK);
  public static final Tone EXAMINE = new Tone(10, 14, Colour.BLACK);
  public static final Tone HELP = new Tone(10, 16, Colour.BLACK);
  public static final Tone LEVEL_GAIN = new Tone(11, 11, Colour.RED);
  public static final Tone LEVEL_LOSS = new Tone(11, 12, Colour.RED);
  public static final Tone UNAPPLIED = new Tone(13, 2, Colour.BLACK);
  public static final Tone APPLIED = new Tone(13, 3, Colour.BLACK);
  public static final Tone APPLY_FAILED = new Tone(13, 4, Colour.BLACK);
  public static final Tone TRIGGERED = new Tone(13, 6, Colour.NAVY);
  public static final Tone SAY = new Tone(15, 2, Colour.WHITE);
  public static final Tone TELL = new Tone(15, 4, Colour.ORANGE);
  public static final Tone SHOUT = new Tone(15, 7, Colour.RED);

  /** The protocol's colours, in its order. */
  public enum Colour {
    BLACK,
    WHITE,
    NAVY,
    RED,
    ORANGE,
    BLUE,
    DARK_ORANGE,
    GREEN,
    LIGHT_GREEN,
    GREY,
    BROWN,
    GOLD,
    TAN
  }

  public Notice.Text of(String text) {
    return new Notice.Text(colour.ordinal(), type, subtype, text);
  }
}

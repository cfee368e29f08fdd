package org.crosswind.game.players;

/** The kinds of message, each with the type, subtype and colour that the protocol gives it. */
public enum Tone {
  MOTD(7, 0, Colour.GREEN),
  RULES(8, 1, Colour.GREEN),
  NEWS(8, 2, Colour.GREEN),
  COMINGS_AND_GOINGS(8, 3, Colour.DARK_ORANGE),
  DUNGEON_MASTER(8, 4, Colour.BLUE),
  SAVING(8, 6, Colour.BLACK),
  LOGIN(8, 7, Colour.BLACK),
  SERVER(8, 9, Colour.RED),
  WHO(10, 1, Colour.BLACK),
  INFO(10, 8, Colour.BLACK),
  MISTAKE(10, 11, Colour.BLACK),
  SUCCESS(10, 12, Colour.BLACK),
  FAILURE(10, 13, Colour.BLACK),
  EXAMINE(10, 14, Colour.BLACK),
  HELP(10, 16, Colour.BLACK),
  LEVEL_GAIN(11, 11, Colour.RED),
  LEVEL_LOSS(11, 12, Colour.RED),
  UNAPPLIED(13, 2, Colour.BLACK),
  APPLIED(13, 3, Colour.BLACK),
  APPLY_FAILED(13, 4, Colour.BLACK),
  TRIGGERED(13, 6, Colour.NAVY),
  SAY(15, 2, Colour.WHITE),
  TELL(15, 4, Colour.ORANGE),
  SHOUT(15, 7, Colour.RED);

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

  private final int type;
  private final int subtype;
  private final Colour colour;

  Tone(int type, int subtype, Colour colour) {
    this.type = type;
    this.subtype = subtype;
    this.colour = colour;
  }

  public Notice.Text of(String text) {
    return new Notice.Text(colour.ordinal(), type, subtype, text);
  }
}

package org.crosswind.game.players;

import java.util.Arrays;
import org.crosswind.content.Internal;
import org.crosswind.game.engine.Refusal;

/**
 * The type, subtype and colour that drawextinfo gives a message. One is made from a {@link
 * MessageType}, and a feature keeps those that only it uses.
 */
public record Tone(int type, int subtype, Colour colour) implements Refusal.Style {
  public static final Tone MOTD = MessageType.MOTD.in(Colour.GREEN);
  public static final Tone RULES = MessageType.ADMIN_RULES.in(Colour.GREEN);
  public static final Tone NEWS = MessageType.ADMIN_NEWS.in(Colour.GREEN);
  public static final Tone COMINGS_AND_GOINGS = MessageType.ADMIN_PLAYER.in(Colour.DARK_ORANGE);
  public static final Tone DUNGEON_MASTER = MessageType.ADMIN_DM.in(Colour.BLUE);
  public static final Tone SAVING = MessageType.ADMIN_LOADSAVE.plain();
  public static final Tone LOGIN = MessageType.ADMIN_LOGIN.plain();
  public static final Tone SERVER = MessageType.ADMIN_ERROR.in(Colour.RED);
  public static final Tone WHO = MessageType.COMMAND_WHO.plain();
  public static final Tone INFO = MessageType.COMMAND_INFO.plain();
  public static final Tone MISTAKE = MessageType.COMMAND_ERROR.plain();
  public static final Tone SUCCESS = MessageType.COMMAND_SUCCESS.plain();
  public static final Tone FAILURE = MessageType.COMMAND_FAILURE.plain();
  public static final Tone EXAMINE = MessageType.COMMAND_EXAMINE.plain();
  public static final Tone HELP = MessageType.COMMAND_HELP.plain();
  public static final Tone LEVEL_GAIN = MessageType.ATTRIBUTE_LEVEL_GAIN.in(Colour.RED);
  public static final Tone LEVEL_LOSS = MessageType.ATTRIBUTE_LEVEL_LOSS.in(Colour.RED);
  public static final Tone UNAPPLIED = MessageType.APPLY_UNAPPLY.plain();
  public static final Tone APPLIED = MessageType.APPLY_SUCCESS.plain();
  public static final Tone APPLY_FAILED = MessageType.APPLY_FAILURE.plain();
  public static final Tone TRIGGERED = MessageType.APPLY_TRAP.in(Colour.NAVY);
  public static final Tone SAY = MessageType.COMMUNICATION_SAY.in(Colour.WHITE);
  public static final Tone TELL = MessageType.COMMUNICATION_TELL.in(Colour.ORANGE);
  public static final Tone SHOUT = MessageType.COMMUNICATION_SHOUT.in(Colour.RED);

  /** The protocol's colours. */
  public enum Colour {
    BLACK(0),
    WHITE(1),
    NAVY(2),
    RED(3),
    ORANGE(4),
    BLUE(5),
    DARK_ORANGE(6),
    GREEN(7),
    LIGHT_GREEN(8),
    GREY(9),
    BROWN(10),
    GOLD(11),
    TAN(12);

    private final int number;

    Colour(int number) {
      this.number = number;
    }

    /** Its number in the protocol and in scripts. */
    @Internal
    public int number() {
      return number;
    }

    /** The colour with that number. A number that is too high gives the last. */
    @Internal
    public static Colour numbered(int number) {
      return Arrays.stream(values())
          .filter(colour -> colour.number == number)
          .findFirst()
          .orElse(TAN);
    }
  }

  /** The refusal's own tone, or this one if it has none. */
  @Internal
  public Tone unlessSetBy(Refusal refusal) {
    return refusal.style() instanceof Tone own ? own : this;
  }

  public Notice.Text of(String text) {
    return new Notice.Text(colour.number(), type, subtype, text);
  }
}

package org.crosswind.game.commands;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.primitives.Ints;
import java.util.List;
import org.crosswind.content.Internal;
import org.crosswind.content.text.Lines;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;

/** A typed command, with its name, cost, permission and help. */
public abstract class Command {
  /** Who may use a command, and the heading it is listed under. */
  public enum Group {
    PLAYING,
    TALKING,
    DUNGEON_MASTER;

    public String heading() {
      return name().charAt(0) + Ascii.toLowerCase(name().substring(1)).replace('_', ' ');
    }
  }

  /**
   * @param text what followed the command's name
   * @param count the number the player typed first, or 0
   */
  public record Input(String text, int count) {
    public List<String> words() {
      return Lines.words(text);
    }

    /** The first word, or empty. */
    public String first() {
      return words().stream().findFirst().orElse("");
    }

    /** What follows the first word. */
    public String rest() {
      return text.strip().substring(first().length()).strip();
    }
  }

  /** The command type without a subtype, in which many commands answer. */
  @Internal public static final Tone REPLY = MessageType.COMMAND.plain();

  private final String usage;
  private final Group group;
  private final double time;
  private final String help;

  /**
   * @param usage the name, and then what it takes: {@code tell PLAYER MESSAGE}
   * @param time how many turns it uses
   */
  protected Command(String usage, Group group, double time, String help) {
    this.usage = usage;
    this.group = group;
    this.time = time;
    this.help = help;
  }

  /** Carries the command out. Throwing a {@link Refusal} tells the player why not. */
  public abstract void run(Player player, Input input);

  /** Refuses with the command's usage unless the input is well formed. */
  protected final void expect(boolean wellFormed) {
    Refusal.unless(wellFormed, "Usage: " + usage);
  }

  protected final int number(String word) {
    Integer number = Ints.tryParse(word);
    expect(number != null);
    return requireNonNull(number);
  }

  public final String name() {
    return Lines.words(usage).get(0);
  }

  public final String usage() {
    return usage;
  }

  public final Group group() {
    return group;
  }

  public final double time() {
    return time;
  }

  public final String help() {
    return help;
  }
}

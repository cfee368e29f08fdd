package org.crosswind.game.talk;

import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.PlayerText;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.players.Tone;
import org.crosswind.game.players.Urgency;

/** The commands {@code shout} and {@code chat}, which speak to the whole game. */
public final class ShoutCommand extends Command {
  /**
   * @deprecated The rules use {@link SheetKeys#NO_SHOUT}.
   */
  @Deprecated public static final String MUZZLED = "no_shout";

  private static final Tone CHAT = MessageType.COMMUNICATION_CHAT.in(Tone.Colour.BLUE);

  /**
   * A player has shouted or chatted. The words are as typed.
   *
   * @param priority 1 for a shout and 9 for chat
   */
  public record Shouted(Player speaker, String words, int priority) {}

  private final Urgency urgency;
  private final Roster roster;
  private final Events events;

  private ShoutCommand(String name, String help, Urgency urgency, Roster roster, Events events) {
    super(name + " MESSAGE", Group.TALKING, 0.1, help);
    this.urgency = urgency;
    this.roster = roster;
    this.events = events;
  }

  public static Command shout(Roster roster, Events events) {
    return new ShoutCommand(
        "shout",
        "Speaks to everyone in the game. Keep it for what matters, and 'chat' the rest.",
        Urgency.SHOUT,
        roster,
        events);
  }

  public static Command chat(Roster roster, Events events) {
    return new ShoutCommand(
        "chat",
        "Makes small talk with everyone who has not turned it off with 'listen'.",
        Urgency.CHAT,
        roster,
        events);
  }

  @Override
  public void run(Player player, Input input) {
    Refusal.unless(
        !player.sheet().get(SheetKeys.NO_SHOUT),
        "A dungeon master has forbidden you to shout or chat.");
    expect(!input.text().isEmpty());
    roster.announce(
        urgency,
        urgency == Urgency.SHOUT ? Tone.SHOUT : CHAT,
        player.name() + " " + name() + "s: " + PlayerText.plain(input.text()));
    events.fire(new Shouted(player, input.text(), urgency.priority()));
  }
}

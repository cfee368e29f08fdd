package org.crosswind.game.parties;

import com.google.common.base.Ascii;
import org.crosswind.game.commands.Command;
import org.crosswind.game.commands.Listing;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.talk.WhoCommand;

/** The command {@code party}, which forms, joins, leaves, lists and talks to parties. */
public final class PartyCommand extends Command {
  private final Parties parties;

  public PartyCommand(Parties parties) {
    super(
        "party (form NAME | join NAME | leave | list | who | kills | say MESSAGE | passwd (WORD))",
        Group.PLAYING,
        0,
        "Forms, joins or leaves a party, whose members share experience. Any member may set a password that newcomers are asked for, or clear it. 'kills' lists the party's last "
            + KillLog.LENGTH
            + " kills.");
    this.parties = parties;
  }

  @Override
  public void run(Player player, Input input) {
    switch (Ascii.toLowerCase(input.first())) {
      case "" -> player.tell(Tone.SUCCESS, "You are in the party " + parties.of(player).name + ".");
      case "form" -> parties.form(player, argument(input));
      case "join" -> join(player, argument(input));
      case "leave" -> {
        parties.of(player);
        parties.leave(player);
      }
      case "list" -> list(player);
      case "who" -> {
        Parties.Party party = parties.of(player);
        WhoCommand.list(player, "In the party " + party.name, party.members);
      }
      case "kills" -> Listing.show(player, Tone.SUCCESS, parties.of(player).kills.lines());
      case "say" -> parties.say(player, argument(input));
      case "passwd" -> parties.setPassword(player, input.rest());
      default -> player.tell(Tone.HELP, usage() + "\n" + help());
    }
  }

  private String argument(Input input) {
    expect(!input.rest().isEmpty());
    return input.rest();
  }

  private void join(Player player, String name) {
    if (parties.named(name).password.isEmpty()) {
      parties.join(player, name, "");
      return;
    }
    player.notice(
        new Notice.Question(
            Notice.Answer.SECRET,
            "The party's password:",
            password -> parties.join(player, name, password)));
  }

  private void list(Player player) {
    Refusal.unless(!parties.all().isEmpty(), "There are no parties.");
    for (Parties.Party party : parties.all()) {
      player.tell(
          Tone.SUCCESS,
          party.name
              + ": "
              + party.members.size()
              + " led by "
              + party.members.get(0).name()
              + (party.password.isEmpty() ? "" : ", with a password"));
    }
  }
}

package org.crosswind.game.masters;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.game.characters.CharacterRecords;
import org.crosswind.game.commands.Command;
import org.crosswind.game.commands.Listing;
import org.crosswind.game.engine.Mailbox;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Endowment;
import org.crosswind.world.GameObject;

/** The dungeon master (DM) commands that list, inspect and alter characters. */
public final class CharacterCommands {
  private final Roster roster;
  private final CharacterRecords records;
  private final Mailbox mailbox;
  private final Presence presence;
  private final int maxStat;

  public CharacterCommands(
      Roster roster, CharacterRecords records, Mailbox mailbox, Presence presence, int maxStat) {
    this.roster = roster;
    this.records = records;
    this.mailbox = mailbox;
    this.presence = presence;
    this.maxStat = maxStat;
  }

  public List<Command> commands() {
    return List.of(
        new Ability(),
        MasterCommand.listing(
            "stats PLAYER",
            "Shows a player's figures, with each statistic's own value in brackets.",
            (master, name) -> stats(roster.match(name))),
        MasterCommand.of(
            "players (WORD)",
            "Lists the saved characters, or those with the word in their name, and when each left.",
            this::players));
  }

  private static List<String> stats(Player player) {
    GameObject body = player.body();
    return List.of(
        player.name() + " " + player.title() + ", experience " + body.get(LongField.EXP),
        IntField.STATS.stream()
            .map(
                stat ->
                    stat.key()
                        + " "
                        + body.get(stat)
                        + " ("
                        + new Endowment(player).stat(stat)
                        + ")")
            .collect(joining(", ")),
        Stream.of(
                IntField.LEVEL,
                IntField.HP,
                IntField.MAXHP,
                IntField.SP,
                IntField.MAXSP,
                IntField.GRACE,
                IntField.MAXGRACE,
                IntField.FOOD,
                IntField.AC,
                IntField.WC,
                IntField.DAM)
            .map(field -> field.key() + " " + body.get(field))
            .collect(joining(", ")));
  }

  private String players(Player master, Command.Input input) {
    mailbox.then(
        records.everyone(),
        everyone -> {
          List<String> lines =
              Listing.containing(input.text(), everyone.keySet().stream()).stream()
                  .map(
                      name ->
                          name
                              + (roster.named(name) != null
                                  ? ", playing"
                                  : requireNonNull(everyone.get(name))
                                      .map(left -> ", left " + left)
                                      .orElse("")))
                  .toList();
          master.tell(Command.REPLY, "Characters: " + lines.size());
          Listing.show(master, Command.REPLY, lines);
        },
        failure -> master.tell(Tone.FAILURE, "The saves cannot be read just now."));
    return "";
  }

  private final class Ability extends MasterCommand {
    Ability() {
      super(
          "abil PLAYER STATISTIC VALUE",
          "Sets a player's own Str, Dex, Con, Wis, Cha, Int or Pow.");
    }

    @Override
    String perform(Player master, Input input) {
      List<String> words = input.words();
      expect(words.size() == 3);
      Player player = roster.match(words.get(0));
      IntField stat =
          IntField.STATS.stream()
              .filter(each -> each.key().equalsIgnoreCase(words.get(1)))
              .findFirst()
              .orElseThrow(
                  () -> new Refusal("The statistics are Str, Dex, Con, Wis, Cha, Int and Pow."));
      int value = number(words.get(2), 1, maxStat);
      new Endowment(player).setStat(stat, value);
      presence.mark(player.body());
      return player.name() + " now has " + stat.key() + " " + value + ".";
    }
  }
}

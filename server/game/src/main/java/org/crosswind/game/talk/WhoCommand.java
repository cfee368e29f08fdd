package org.crosswind.game.talk;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.crosswind.content.Content;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.maps.Region;
import org.crosswind.game.commands.Command;
import org.crosswind.game.maps.Regions;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.players.Tone;

/** The command {@code who}, which lists the players in the game or in one region. */
public final class WhoCommand extends Command {

  private final Roster roster;
  private final Content content;

  public WhoCommand(Roster roster, Content content) {
    super(
        "who (REGION)",
        Group.PLAYING,
        0,
        "Lists who is playing, and where: everyone, or those in one region.");
    this.roster = roster;
    this.content = content;
  }

  @Override
  public void run(Player player, Input input) {
    var regions = new Regions(content);
    Region region = input.text().isEmpty() ? null : regions.match(input.text());
    list(
        player,
        "Playing now" + (region == null ? "" : " in " + Regions.title(region)),
        roster.all().stream()
            .filter(
                other -> region == null || regions.around(other.square().map()).contains(region))
            .toList());
  }

  /** Counts and lists those of the players whom the reader knows to be playing. */
  @Internal
  public static void list(Player reader, String heading, List<Player> players) {
    List<Player> listed =
        players.stream()
            .filter(reader::knowsOf)
            .sorted(Comparator.comparing(Player::name, String.CASE_INSENSITIVE_ORDER))
            .toList();
    reader.tell(
        Tone.WHO,
        String.format(
            Locale.ROOT,
            "%s: %d (dungeon masters %d, away %d, bots %d)",
            heading,
            listed.size(),
            listed.stream().filter(Player::isDungeonMaster).count(),
            listed.stream().filter(Player::isAway).count(),
            listed.stream().filter(Player::isBot).count()));
    listed.forEach(other -> reader.tell(Tone.WHO, line(other, reader)));
  }

  /** One player as another sees it in a list. */
  public static String line(Player other, Player reader) {
    return other.name()
        + " "
        + other.title()
        + (other.sheet().get(SheetKeys.PEACEFUL) ? "" : " (hostile)")
        + (other.isDungeonMaster() ? " (dungeon master)" : "")
        + (other.isHidden() ? " (hidden)" : "")
        + (other.isAway() ? " (away)" : "")
        + (other.isBot() ? " (bot)" : "")
        + " in "
        + other.square().map().path()
        + (reader.isDungeonMaster()
            ? ", level "
                + other.body().get(IntField.LEVEL)
                + ", from "
                + other.address()
                + ", object "
                + other.body().tag()
            : "");
  }
}

package org.crosswind.game.talk;

import java.util.Comparator;
import java.util.List;
import org.crosswind.content.Content;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.maps.Region;
import org.crosswind.game.commands.Command;
import org.crosswind.game.maps.Regions;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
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
    List<Player> listed =
        roster.knownTo(player).stream()
            .filter(
                other -> region == null || regions.around(other.square().map()).contains(region))
            .sorted(Comparator.comparing(Player::name, String.CASE_INSENSITIVE_ORDER))
            .toList();
    player.tell(
        Tone.WHO,
        "Playing now"
            + (region == null ? "" : " in " + Regions.title(region))
            + ": "
            + listed.size());
    listed.forEach(other -> player.tell(Tone.WHO, line(other, player)));
  }

  /** One player as another sees it in a list. */
  public static String line(Player other, Player reader) {
    return other.name()
        + " "
        + other.title()
        + (other.isDungeonMaster() ? " (dungeon master)" : "")
        + (other.isHidden() ? " (hidden)" : "")
        + (other.isAway() ? " (away)" : "")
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

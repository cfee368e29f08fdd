package org.crosswind.game.masters;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosswind.game.commands.Command;
import org.crosswind.game.maps.MapAddress;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.players.Destination;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.PlayerText;

/** The dungeon master (DM) command {@code goto}, which goes to any map. */
public final class GotoCommand extends Command {
  private static final Pattern WITH_SQUARE = Pattern.compile("(.*\\S) (\\d{1,4}) (\\d{1,4})");

  private final Travel travel;

  public GotoCommand(Travel travel) {
    super(
        "goto MAP (X Y)",
        Group.DUNGEON_MASTER,
        0,
        "Takes you to a map's entrance or to a square of it. The path may be relative to the map you are on.");
    this.travel = travel;
  }

  @Override
  public void run(Player player, Input input) {
    expect(!input.text().isEmpty());
    Matcher square = WITH_SQUARE.matcher(input.text());
    boolean exact = square.matches();
    String path =
        MapAddress.from(player.square().map(), exact ? square.group(1) : input.text()).toString();
    Destination destination =
        exact
            ? new Destination(path, number(square.group(2)), number(square.group(3)))
            : Destination.entranceOf(path);
    travel.send(player, destination, "There is no map " + PlayerText.plain(path) + ".", () -> {});
  }
}

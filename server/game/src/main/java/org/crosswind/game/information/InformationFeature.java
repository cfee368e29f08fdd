package org.crosswind.game.information;

import org.crosswind.content.Internal;
import org.crosswind.game.commands.Command;
import org.crosswind.game.commands.HelpCommand;
import org.crosswind.game.commands.ToggleCommand;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.maps.MapResets;
import org.crosswind.game.maps.Regions;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.players.Player;

/** Installs help, and the commands that list places and tell of the server. */
@Internal
public final class InformationFeature implements Feature {

  @Override
  public void install(Setup setup) {
    setup.commands.add(new HelpCommand(setup.commands));
    setup.commands.add(new TimeCommand(setup.clock));
    setup.commands.add(new TitleCommand(setup.settings));
    setup.commands.add(new FaceCommand(setup.get(Walking.class)));
    setup.commands.add(
        new ToggleCommand(
            "afk",
            Command.Group.PLAYING,
            Command.REPLY,
            "Shows others that you are away from the keyboard, or back.",
            new ToggleCommand.Toggle(
                Player::isAway, Player::setAway, "You are marked as away.", "You are back.")));
    setup.commands.add(
        new ToggleCommand(
            "sound",
            Command.Group.PLAYING,
            Command.REPLY,
            "Turns sounds off, or on again, until you leave.",
            new ToggleCommand.Toggle(
                player -> !player.isMuted(),
                (player, on) -> player.setMuted(!on),
                "Sounds are on.",
                "Sounds are off.")));
    new PlaceListings(setup.get(Regions.class), setup.get(MapResets.class), setup.roster)
        .commands()
        .forEach(setup.commands::add);
    ServerListings.commands(setup.config).forEach(setup.commands::add);
  }
}

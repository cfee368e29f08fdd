package org.crosswind.game.masters;

import java.util.List;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Mailbox;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.maps.MapAddress;
import org.crosswind.game.maps.MapResets;
import org.crosswind.game.maps.Overlays;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameMap;

/** The dungeon master (DM) commands that reset maps and save overlays. */
public final class MapCommands {
  private static final String FULL = "full-reset";

  private final MapResets resets;
  private final Overlays overlays;
  private final Roster roster;
  private final Travel travel;
  private final Mailbox mailbox;

  public MapCommands(
      MapResets resets, Overlays overlays, Roster roster, Travel travel, Mailbox mailbox) {
    this.resets = resets;
    this.overlays = overlays;
    this.roster = roster;
    this.travel = travel;
    this.mailbox = mailbox;
  }

  public List<Command> commands() {
    return List.of(
        new ResetMap(),
        MasterCommand.of(
            "overlay_save",
            "Keeps what has been added to this map, monsters and litter included, so that it is there after every reset.",
            (master, input) -> {
              mailbox.then(
                  overlays.save(master.square().map()),
                  count -> master.tell(Tone.SUCCESS, "Objects in the overlay: " + count),
                  failure ->
                      master.tell(
                          Tone.FAILURE, "The map's file cannot be read, so nothing was saved."));
              return "";
            }),
        MasterCommand.of(
            "overlay_reset",
            "Forgets this map's overlay, from its next reset on.",
            (master, input) -> {
              overlays.erase(master.square().map());
              return "From its next reset this map has no overlay.";
            }));
  }

  /** Takes a player who stands on a map that has been reset to the new one, or else to bed. */
  public void redirect(Player player) {
    Stranded.bringBack(player, travel, () -> {});
  }

  private final class ResetMap extends MasterCommand {
    ResetMap() {
      super(
          "reset (" + FULL + ") MAP",
          "Resets a map, or with '.' this one, together with those of its group. No other player may be on them. With "
              + FULL
              + " the map also loses its unique squares and overlay.");
    }

    @Override
    String perform(Player master, Input input) {
      boolean full = input.first().equals(FULL);
      String path = full ? input.rest() : input.text();
      expect(!path.isEmpty());
      GameMap here = master.square().map();
      MapAddress address =
          path.equals(".") ? MapAddress.parse(here.path()) : MapAddress.from(here, path);
      int count =
          resets.reset(
              address,
              !full,
              map -> {
                List<String> others =
                    roster.on(map).stream()
                        .filter(player -> player != master)
                        .map(Player::name)
                        .toList();
                Refusal.unless(
                    others.isEmpty(), "Still on " + map.path() + ": " + String.join(", ", others));
              });
      redirect(master);
      return "Reset " + address + (count > 1 ? " and " + (count - 1) + " more of its group." : ".");
    }
  }
}

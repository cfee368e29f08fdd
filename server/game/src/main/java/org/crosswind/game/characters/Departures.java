package org.crosswind.game.characters;

import com.google.common.base.Ascii;
import java.time.InstantSource;
import java.util.List;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Guard;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.saves.Checkpoints;
import org.crosswind.world.GameMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs players out, in two steps around the checkpoint that saves them for the last time. */
public final class Departures {
  private static final Logger LOG = LoggerFactory.getLogger(Departures.class);

  private final Roster roster;
  private final NameClaims claims;
  private final Movement movement;
  private final Checkpoints checkpoints;
  private final Events events;
  private final Guard guard;
  private final InstantSource wallClock;

  public Departures(
      Roster roster,
      NameClaims claims,
      Movement movement,
      Checkpoints checkpoints,
      Events events,
      Guard guard,
      InstantSource wallClock) {
    this.roster = roster;
    this.claims = claims;
    this.movement = movement;
    this.checkpoints = checkpoints;
    this.events = events;
    this.guard = guard;
    this.wallClock = wallClock;
  }

  /** At most so many of the players who are leaving, made ready to be saved. */
  public List<Player> prepare(int most) {
    List<Player> leaving =
        roster.all().stream().filter(player -> player.parting() != null).limit(most).toList();
    for (Player player : leaving) {
      guard.run(player, () -> events.fire(new Roster.Leaving(player)));
      player.sheet().put(SheetKeys.LEFT_AT, Long.toString(wallClock.instant().getEpochSecond()));
      if (player.parting() == Player.Parting.DELETED) {
        CharacterSaver.erasure(player.name()).forEach(checkpoints::include);
      }
    }
    return leaving;
  }

  /** Call once their checkpoint has been taken. */
  public void complete(List<Player> leaving) {
    for (Player player : leaving) {
      GameMap map = player.square().map();
      if (player.parting() == Player.Parting.RESTED) {
        SaveMessages.warnIfUnsaved(player, checkpoints.latest());
      }
      roster.remove(player);
      player.orders().abandon();
      guard.run(
          player,
          () -> {
            movement.lift(player.body());
            events.fire(new Movement.ChangedMap(player, map, null));
          });
      player.body().destroy();
      if (!player.isHidden()) {
        roster.announceDeparture(player);
      }
      LOG.info("{} leaves: {}", player.name(), Ascii.toLowerCase(String.valueOf(player.parting())));
      claims.release(player.name());
    }
  }
}

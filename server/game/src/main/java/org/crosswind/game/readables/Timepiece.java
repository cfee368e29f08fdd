package org.crosswind.game.readables;

import java.util.Locale;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Sounds;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;
import org.crosswind.world.GameTime;

/** The clock, which tells the time of the game's 28-hour day when it is applied. */
public final class Timepiece implements Behaviour {
  private static final int HALF_DAY = 14;

  private final Clock clock;

  public Timepiece(Clock clock) {
    this.clock = clock;
  }

  @Override
  public boolean onApply(GameObject self, GameObject user) {
    GameTime now = clock.time();
    Sounds.playTo(user, self, "tick");
    Player.tell(
        user,
        Tone.APPLIED,
        String.format(
            Locale.ROOT,
            "The %s shows %d:%02d %s.",
            self.name(),
            Math.floorMod(now.hour() - 1, HALF_DAY) + 1,
            now.minute(),
            now.hour() < HALF_DAY ? "am" : "pm"));
    return user.type() == ObjectType.PLAYER;
  }
}

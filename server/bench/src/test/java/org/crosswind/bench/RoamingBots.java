package org.crosswind.bench;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import org.crosswind.world.Direction;

/** Bots that log in, look round maps, move things about, take exits and log out, all by chance. */
final class RoamingBots {
  /** In ticks, on average. */
  private static final int STAY = 800;

  private static final int ABSENCE = 100;
  private static final int VISIT = 150;

  private final Random random = new Random(1);
  private final Crowd crowd;
  private final List<Bot> bots;

  RoamingBots(Crowd crowd, int count) {
    this.crowd = crowd;
    bots = crowd.newBots(count);
  }

  /** Keeps them busy on these maps for so many of the server's ticks. */
  void visit(List<String> maps, LongSupplier clock, long ticks) throws IOException {
    for (long end = clock.getAsLong() + ticks, now; (now = clock.getAsLong()) < end; ) {
      for (Bot bot : bots) {
        if (bot.isIdle()) {
          act(bot, maps);
        } else if (!bot.isConnected() && oneIn(ABSENCE)) {
          crowd.logIn(bot);
          bot.goTo(anyOf(maps));
        }
      }
      long acted = now;
      crowd.until(() -> clock.getAsLong() > acted);
    }
  }

  private void act(Bot bot, List<String> maps) throws IOException {
    if (oneIn(STAY)) {
      bot.disconnect();
    } else if (oneIn(VISIT)) {
      bot.goTo(anyOf(maps));
    } else if (oneIn(VISIT)) {
      // Most maps are entered on their way out.
      bot.goTo(anyOf(maps));
      bot.type("apply");
    } else if (oneIn(30)) {
      bot.type("take");
    } else if (oneIn(60)) {
      bot.type("drop all");
    } else if (oneIn(2)) {
      bot.type(Direction.of(1 + random.nextInt(8)).title());
    }
  }

  private String anyOf(List<String> maps) {
    return maps.get(random.nextInt(maps.size()));
  }

  private boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }
}

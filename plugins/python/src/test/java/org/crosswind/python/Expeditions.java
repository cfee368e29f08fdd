package org.crosswind.python;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.crosswind.world.Inventories;

/** Trips into dungeons, with the return to town for food and cures after a death. */
final class Expeditions {
  private static final int MOST_RESETS = 5;
  private static final int MOST_ROUNDS = 12;
  private static final int DEATHS_BEFORE_RESET = 3;

  /** Long enough for any of these maps to reset. */
  private static final Duration RESET_TIME = Duration.ofMinutes(135);

  private final Walkthrough play;
  private final Bot bot;
  private final Shopping shopping;

  Expeditions(Walkthrough play, Shopping shopping) {
    this.play = play;
    this.bot = play.bot;
    this.shopping = shopping;
  }

  /** Gets an item from the floor, out of a container, or by killing the monster that has it. */
  void fetch(Site site, String name) {
    BooleanSupplier fetched = () -> bot.body().inventory().find(Walkthrough.named(name)) != null;
    BooleanSupplier gone = () -> bot.site() == site && play.find(Walkthrough.named(name)) == null;
    int resets = 0;
    int randomDeaths = 0;
    while (!fetched.getAsBoolean()) {
      int deaths = bot.deaths.size();
      play.until(
          "fetch " + name,
          site,
          () -> fetched.getAsBoolean() || bot.deaths.size() > deaths || gone.getAsBoolean(),
          () -> play.collect(play.require(name, Walkthrough.named(name))));
      boolean died = bot.deaths.size() > deaths;
      // A reset brings back what a monster ate, and redraws a random dungeon that is too hard.
      boolean needsReset =
          died
              ? bot.deaths.get(deaths).site().kind == Site.Kind.RANDOM
                  && ++randomDeaths % DEATHS_BEFORE_RESET == 0
              : !fetched.getAsBoolean();
      if (needsReset) {
        if (++resets > MOST_RESETS) {
          throw play.stuck("fetch " + name);
        }
        play.goTo(Site.TOWN);
        bot.stayAway(RESET_TIME);
      }
      if (died || needsReset) {
        shopping.buyFood();
        cureDepletion();
      }
    }
  }

  /** Clears the sites in turn, and again after they reset, for experience and loot. */
  void grind(String aim, BooleanSupplier met, Site... sites) {
    for (int rounds = 0; !met.getAsBoolean(); rounds++) {
      if (rounds == MOST_ROUNDS) {
        throw play.stuck(aim);
      } else if (rounds > 0) {
        bot.stayAway(RESET_TIME);
      }
      shopping.buyFood();
      List.of(sites).forEach(site -> play.clear(site, met));
      shopping.sellLoot(Site.STORE);
      cureDepletion();
    }
  }

  private void cureDepletion() {
    if (bot.vocation == Vocation.PRIEST) {
      play.pray(
          "be cured of depletion", () -> Inventories.ofArchetype(bot.body(), "depletion") == null);
    }
  }
}

package org.crosswind.game.dungeons;

import org.crosswind.content.Content;
import org.crosswind.content.config.Config;
import org.crosswind.content.config.Setting;
import org.crosswind.content.maps.MapFile;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.Source;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.players.Destination;

/**
 * Generates a random map from its parameters and a seed. It touches nothing of the running game, so
 * any thread may call it.
 */
public final class LevelBuilder {
  private final Content content;
  private final Config config;
  private final StyleMaps styles;

  public LevelBuilder(Content content, Config config, StyleMaps styles) {
    this.content = content;
    this.config = config;
    this.styles = styles;
  }

  /**
   * @param seed is used unless the parameters have their own
   * @param back where the way in leads back to
   */
  MapFile build(
      RandomMapParameters parameters,
      long seed,
      Destination back,
      String region,
      Problems problems) {
    int fixed = parameters.get(RandomMapParameters.Figure.RANDOM_SEED);
    var site =
        new MapInProgress(
            parameters,
            new Dice(fixed != 0 ? fixed : seed),
            content,
            styles,
            problems,
            source(back));
    site.header.put("name", parameters.title());
    site.header.put("msg", parameters.text());
    site.header.put(
        "darkness", Integer.toString(parameters.get(RandomMapParameters.Figure.DARKNESS)));
    site.header.put(
        "outdoor", Integer.toString(parameters.get(RandomMapParameters.Figure.OUTDOOR)));
    if (!region.isEmpty()) {
      site.header.put("region", region);
    }

    var wallsAndFloors = new WallsAndFloors(site);
    var lockedDoors = new LockedDoors(site);
    wallsAndFloors.layFloors();
    Spot entrance = Stairs.place(site, back);
    new Specials(site).place(config.settings().isOn(Setting.SPECIAL_BREAK_MAP));
    long hitPoints = MonstersAndDecor.addMonsters(site, config.experience());
    new TreasureChests(site, lockedDoors).place(hitPoints);
    MonstersAndDecor.addDecor(site);
    lockedDoors.hideKeys(entrance);
    wallsAndFloors.raiseWallsAndDoors();
    return site.finish();
  }

  /** Faults in the parameters are reported as those of the exit. */
  static Source source(Destination exit) {
    return new Source("the exit at " + exit.path() + " " + exit.x() + "," + exit.y(), 0);
  }
}

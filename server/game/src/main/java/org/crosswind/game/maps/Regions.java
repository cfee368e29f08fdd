package org.crosswind.game.maps;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.crosswind.content.Content;
import org.crosswind.content.maps.Region;
import org.crosswind.content.text.Lines;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Destination;
import org.crosswind.world.GameMap;
import org.jspecify.annotations.Nullable;

/** The regions that maps lie in. */
public record Regions(Content content) {
  /** The map's own region, and then each that holds the one before. */
  public List<Region> around(GameMap map) {
    var chain = new ArrayList<Region>();
    for (Region region = content.regionOf(map.header());
        region != null && !chain.contains(region);
        region = content.regions().find(region.parent())) {
      chain.add(region);
    }
    return chain;
  }

  /** The first value that a region around the map has, or empty. */
  public String inherited(GameMap map, Function<Region, String> field) {
    return around(map).stream().map(field).filter(text -> !text.isEmpty()).findFirst().orElse("");
  }

  /** What players call the part of the world that the map is in. */
  public String title(GameMap map) {
    String title = inherited(map, Region::longName);
    return title.isEmpty() ? "uncharted lands" : title;
  }

  public static String title(Region region) {
    return region.longName().isEmpty() ? region.name() : region.longName();
  }

  /**
   * The region of that name, or else the first whose title has the text in it. Refuses if there is
   * none.
   */
  public Region match(String text) {
    Region named = content.regions().find(text);
    return named != null
        ? named
        : content.regions().all().stream()
            .filter(region -> Ascii.toLowerCase(title(region)).contains(Ascii.toLowerCase(text)))
            .findFirst()
            .orElseThrow(() -> new Refusal("There is no such region."));
  }

  /** The jail of the nearest region around the map that has one. */
  public @Nullable Destination jail(GameMap map) {
    List<String> words = Lines.words(inherited(map, Region::jail));
    return words.size() == 3
        ? Destination.parse(words.get(1) + " " + words.get(2) + " " + words.get(0))
        : null;
  }
}

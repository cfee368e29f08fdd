package org.crosswind.game.maps;

import com.google.common.base.Ascii;
import org.crosswind.content.maps.MapPaths;
import org.crosswind.world.GameMap;

/**
 * A map's path, with its owner if it is a private (unique) map such as an apartment. A player's
 * private copy of {@code /inn/room} is written {@code ~name/inn/room}.
 *
 * @param owner in lower case; empty for a map that everyone shares
 */
public record MapAddress(String owner, String file) {
  public static MapAddress parse(String path) {
    int slash = path.indexOf('/');
    return path.startsWith("~") && slash > 1
        ? new MapAddress(
            Ascii.toLowerCase(path.substring(1, slash)), MapPaths.normalise(path.substring(slash)))
        : new MapAddress("", MapPaths.normalise(path));
  }

  /** Where a path on the given map leads. Only a path that says so leads to a private map. */
  public static MapAddress from(GameMap map, String path) {
    return parse(path.startsWith("~") ? path : MapPaths.resolve(parse(map.path()).file, path));
  }

  /** The start of the keys of all a character's private maps. */
  public static String homesOf(String character) {
    return "home/" + Ascii.toLowerCase(character) + "/";
  }

  public MapAddress ownedBy(String character) {
    return new MapAddress(Ascii.toLowerCase(character), file);
  }

  public boolean isPrivate() {
    return !owner.isEmpty();
  }

  /**
   * The start of this map's keys in the store. No path has two slashes in a row, so it is not the
   * start of another's.
   */
  public String storeKey() {
    return (isPrivate() ? homesOf(owner) : "map/") + file.substring(1) + "//";
  }

  @Override
  public String toString() {
    return (isPrivate() ? "~" + owner : "") + file;
  }
}

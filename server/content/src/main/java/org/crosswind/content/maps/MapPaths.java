package org.crosswind.content.maps;

import com.google.common.base.Splitter;
import java.util.ArrayDeque;

/**
 * Map paths are text such as {@code /scorn/shops/bank}. Normalising that text is what keeps them
 * inside the maps folders.
 */
public final class MapPaths {
  private MapPaths() {}

  /**
   * Resolves a path, which may be relative to the folder of the map that gives it. {@code ..} stops
   * at the top.
   */
  public static String resolve(String from, String path) {
    String target = path.strip().replace('\\', '/');
    String whole =
        target.startsWith("/") ? target : from.substring(0, from.lastIndexOf('/') + 1) + target;
    var parts = new ArrayDeque<String>();
    for (String part : Splitter.on('/').omitEmptyStrings().split(whole)) {
      if (part.equals("..")) {
        parts.pollLast();
      } else if (!part.equals(".")) {
        parts.add(part);
      }
    }
    return "/" + String.join("/", parts);
  }

  public static String normalise(String path) {
    return resolve("/", path);
  }
}

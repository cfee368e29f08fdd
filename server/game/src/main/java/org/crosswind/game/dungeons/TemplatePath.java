package org.crosswind.game.dungeons;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import java.util.List;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.maps.MapFile;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.content.maps.MapPaths;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.game.maps.ExitTerms;
import org.crosswind.game.maps.MapAddress;
import org.crosswind.world.GameMap;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * The path of an exit to a template map, which is made once and then kept: {@code /@NAME!SOURCE}
 * copies a map, and {@code /@!NAME} generates one.
 *
 * @param source the map to copy; null for a random one
 */
record TemplatePath(MapAddress address, @Nullable String source) {
  private static final String ROOT = "/template-maps";

  /** Null if the path has no name, or neither form. */
  static @Nullable TemplatePath parse(String path, Square exit) {
    List<String> parts =
        Splitter.on('!').limit(2).trimResults().splitToList(path.substring("/@".length()));
    if (parts.size() != 2 || parts.get(1).isEmpty()) {
      return null;
    }
    boolean random = parts.get(0).isEmpty();
    GameMap map = exit.map();
    String name =
        parts
            .get(random ? 1 : 0)
            .replace("%x", Integer.toString(exit.x()))
            .replace("%y", Integer.toString(exit.y()))
            .replace("%n", map.header().name());
    String beside = map.path().startsWith(ROOT + "/") ? map.path().substring(ROOT.length()) : "/";
    return new TemplatePath(
        MapAddress.parse(ROOT + MapPaths.resolve(beside, name)),
        random ? null : MapAddress.from(map, parts.get(1)).file());
  }

  /**
   * The map as the template keeps it: saved whole, and with its exits leading where they did from
   * the source.
   */
  MapFile adopt(MapFile file) {
    var header =
        new MapHeader(
            ImmutableMap.<String, String>builder()
                .putAll(file.header().fields())
                .put("unique", "1")
                .put("template", "1")
                .buildKeepingLast());
    return new MapFile(header, file.objects().stream().map(this::withAbsolutePath).toList());
  }

  private Blueprint withAbsolutePath(Blueprint object) {
    String path =
        object.type() == ObjectType.EXIT || object.type() == ObjectType.TELEPORTER
            ? new ExitTerms(object).path()
            : null;
    if (source == null || path == null || path.startsWith("/")) {
      return object;
    }
    String whole = MapPaths.resolve(source, path);
    return MapInProgress.altered(object, values -> ExitTerms.setPath(values, whole));
  }
}

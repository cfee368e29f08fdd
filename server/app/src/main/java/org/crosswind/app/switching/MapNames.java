package org.crosswind.app.switching;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosswind.content.Content;
import org.crosswind.content.maps.MapPaths;
import org.crosswind.game.maps.MapAddress;
import org.jspecify.annotations.Nullable;

/**
 * The C server names a saved map by its path with another character for each slash. The path may
 * have that character too, so only the world's maps can tell which is which.
 */
final class MapNames {
  static final String TEMPLATES = "/template-maps";

  private final Content content;
  private final Pattern home;
  private final Pattern template;

  MapNames(Content content, Layout layout) {
    this.content = content;
    // Before 1.75, private maps went by their place on disk, as template maps still do.
    home = Pattern.compile("(?:~|/.*" + folder(layout.playerDir()) + ")([^/]+)/(_[^/]+)");
    template = Pattern.compile("/[^@!].*" + folder(layout.templateDir()) + "(.+)");
  }

  private static String folder(String name) {
    return Pattern.quote(MapPaths.normalise(name) + "/");
  }

  /**
   * The path of the map that a file is named after. If the world has none, every mark is a slash.
   */
  String path(String flat, char mark) {
    String found = search("/", flat.indexOf(mark) == 0 ? flat.substring(1) : flat, mark);
    return MapPaths.normalise(found != null ? found : flat.replace(mark, '/'));
  }

  private @Nullable String search(String folder, String rest, char mark) {
    for (int at = rest.indexOf(mark); at >= 0; at = rest.indexOf(mark, at + 1)) {
      String inner = MapPaths.resolve(folder, rest.substring(0, at));
      String found =
          isFolder(inner)
              ? search(inner.endsWith("/") ? inner : inner + "/", rest.substring(at + 1), mark)
              : null;
      if (found != null) {
        return found;
      }
    }
    return content.findMapFile(folder + rest) != null ? folder + rest : null;
  }

  private boolean isFolder(String path) {
    try {
      return content.mapFolders().stream()
          .anyMatch(maps -> Files.isDirectory(maps.resolve(path.substring(1))));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /** Our name for a private or template map. Any other text stays as it is. */
  String ours(String text) {
    if (!text.startsWith("~") && !text.startsWith("/")) {
      return text;
    }
    Matcher parts = home.matcher(text);
    if (parts.matches()) {
      return home(parts.group(1), parts.group(2)).toString();
    }
    parts = template.matcher(text);
    return parts.matches() ? TEMPLATES + MapPaths.normalise(parts.group(1)) : text;
  }

  MapAddress home(String owner, String flat) {
    return MapAddress.parse(path(flat, '_')).ownedBy(owner);
  }
}

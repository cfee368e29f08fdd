package org.crosswind.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.*;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.regex.Pattern;
import org.crosswind.content.Content;
import org.crosswind.content.MapFolders;

/** Lists what is under the folders of maps, by map path, such as {@code /scorn/shops/bank}. */
public final class MapTree {
  private static final int OPENING_BYTES = 2048;
  private static final Pattern OPENING =
      Pattern.compile("(?i)(?:\u00ef\u00bb\u00bf)?(?:\\s++|#[^\\r\\n]*+)*+arch[ \\t]+map\\s");

  private MapTree() {}

  /** Every map. Where layers share a path, the file is the one that the server would load. */
  public static SortedMap<String, Path> maps(Content content) {
    SortedMap<String, Path> all = files(content);
    all.values().removeIf(file -> !isMap(file));
    return all;
  }

  /** Every file, including scripts and dialogs, apart from hidden ones and editors' backups. */
  public static SortedMap<String, Path> files(Content content) {
    return MapFolders.files(content);
  }

  /** Whether the file starts as a map does. */
  public static boolean isMap(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return OPENING.matcher(new String(in.readNBytes(OPENING_BYTES), ISO_8859_1)).lookingAt();
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** The files in a folder and those below it, or just the file if it is one. */
  public static List<Path> under(Path root) {
    return MapFolders.under(root);
  }
}

package org.crosswind.python.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Store;

/**
 * The files and shelves of scripts, while no game is running. A shelf's keys have a character for
 * each byte. The bundled shelve module keeps each entry in a file.
 */
public final class ScriptArchive {
  /** Each by its path from the local folder. */
  public record Contents(
      Map<String, byte[]> files, Map<String, Map<String, byte[]>> shelves, List<String> folders) {}

  private static final String SHELF = ".shelf/";
  private static final Pattern IN_SHELF =
      Pattern.compile("(?s)(.*)\\.shelf/(?:\\.folder|k((?:[0-9a-f]{2})*+))");

  private final SavedFiles saved;

  public ScriptArchive(Store store) {
    saved = new SavedFiles(store.read(SavedFiles.PREFIX).join());
  }

  public boolean hasFile(String name) {
    return saved.read(name) != null || saved.isDeleted(name);
  }

  public boolean hasShelf(String name) {
    return saved.under(name + SHELF).anyMatch(entry -> !entry.equals(ScriptFiles.FOLDER_MARK));
  }

  public List<Change> putFile(String name, byte[] bytes) {
    saved.write(name, bytes);
    return changes();
  }

  public List<Change> putShelf(String name, Map<String, byte[]> entries) {
    String folder = name + SHELF;
    saved.under(folder).toList().forEach(old -> saved.remove(folder + old, false));
    saved.write(folder + ScriptFiles.FOLDER_MARK, new byte[0]);
    entries.forEach(
        (key, pickle) ->
            saved.write(folder + "k" + HexFormat.of().formatHex(key.getBytes(ISO_8859_1)), pickle));
    return changes();
  }

  private List<Change> changes() {
    var changes = new ArrayList<Change>();
    saved.collect(changes);
    return changes;
  }

  public Contents contents() {
    var all = new Contents(new TreeMap<>(), new TreeMap<>(), new ArrayList<>());
    for (String name : saved.under("").toList()) {
      byte[] bytes = requireNonNull(saved.read(name));
      Matcher entry = IN_SHELF.matcher(name);
      if (entry.matches()) {
        Map<String, byte[]> shelf =
            all.shelves.computeIfAbsent(entry.group(1), unused -> new TreeMap<>());
        if (entry.group(2) != null) {
          shelf.put(new String(HexFormat.of().parseHex(entry.group(2)), ISO_8859_1), bytes);
        }
      } else if (name.endsWith("/" + ScriptFiles.FOLDER_MARK)) {
        all.folders.add(name.substring(0, name.lastIndexOf('/')));
      } else {
        all.files.put(name, bytes);
      }
    }
    return all;
  }
}

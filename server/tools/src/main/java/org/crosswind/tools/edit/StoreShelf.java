package org.crosswind.tools.edit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import com.google.common.base.Throwables;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletionException;
import org.crosswind.content.Content;
import org.crosswind.game.maps.MapAddress;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Store;
import org.crosswind.tools.Failure;

/**
 * The unique squares, overlays and private maps in a saved game. docs/saves.md lists their keys.
 */
final class StoreShelf implements Shelf {
  private static final String HEADER = "header";
  private static final String OVERLAY = "overlay";

  /**
   * @param prefix the start of the keys of its entries
   */
  private record SavedMap(String prefix, Map<String, String> entries) {}

  private final Content content;
  private final Store store;
  private final Map<String, SavedMap> maps = new TreeMap<>();
  private final List<Change> staged = new ArrayList<>();

  /**
   * @param paths maps or folders of them: {@code /inn} for everyone's, {@code ~name/inn} for one
   *     character's
   */
  StoreShelf(Content content, Store store, List<String> paths) {
    this.content = content;
    this.store = store;
    var unmatched = new LinkedHashSet<>(paths);
    for (String kind : List.of("map/", "home/")) {
      store
          .read(kind)
          .join()
          .forEach(
              (key, text) -> {
                int cut = key.lastIndexOf("//");
                MapAddress address =
                    MapAddress.parse(
                        (kind.equals("map/") ? "/" : "~") + key.substring(0, Math.max(0, cut)));
                List<String> asking =
                    paths.stream().filter(path -> cut >= 0 && covers(path, address)).toList();
                if (!asking.isEmpty()) {
                  asking.forEach(unmatched::remove);
                  String entry = key.substring(cut + 2);
                  maps.computeIfAbsent(
                          address + (entry.equals(OVERLAY) ? " (overlay)" : ""),
                          unused -> new SavedMap(kind + key.substring(0, cut + 2), new TreeMap<>()))
                      .entries
                      .put(entry, text);
                }
              });
    }
    if (!unmatched.isEmpty()) {
      throw new Failure("The saved game has no maps under " + String.join(" or ", unmatched) + ".");
    }
  }

  private static boolean covers(String path, MapAddress map) {
    MapAddress wanted = MapAddress.parse(path + "/");
    return (!wanted.isPrivate() || wanted.owner().equals(map.owner()))
        && (wanted.file().equals("/") || (map.file() + "/").startsWith(wanted.file() + "/"));
  }

  @Override
  public List<String> names() {
    return List.copyOf(maps.keySet());
  }

  @Override
  public MapDraft open(String name) {
    var entries = new TreeMap<>(requireNonNull(maps.get(name)).entries);
    String header = Strings.nullToEmpty(entries.remove(HEADER));
    return new MapDraft(
        name, (header + String.join("", entries.values())).getBytes(UTF_8), content);
  }

  @Override
  public void stage(MapDraft draft) {
    SavedMap saved = requireNonNull(maps.get(draft.name));
    var entries = new TreeMap<String, String>();
    Passage header = draft.header();
    if (header != null) {
      entries.put(HEADER, Passage.text(List.of(header)));
    }
    // An emptied square keeps its entry, or the objects of the map's file would come back.
    for (MapDraft.Position at : draft.used()) {
      entries.merge(
          saved.entries.containsKey(OVERLAY) ? OVERLAY : at.x() + "," + at.y(),
          Passage.text(draft.objectsAt(at)),
          String::concat);
    }
    entries.forEach(
        (key, text) -> {
          if (!text.equals(saved.entries.get(key))) {
            staged.add(Change.put(saved.prefix + key, text));
          }
        });
  }

  @Override
  public void commit() {
    try {
      store.write(List.copyOf(staged)).join();
    } catch (CompletionException e) {
      throw new Failure(
          "The saved game cannot be written: " + Throwables.getRootCause(e).getMessage(), e);
    }
  }

  @Override
  public void close() {
    staged.clear();
  }
}

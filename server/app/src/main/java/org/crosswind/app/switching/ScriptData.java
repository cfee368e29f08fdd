package org.crosswind.app.switching;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.crosswind.content.Content;
import org.crosswind.content.text.TextFiles;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.MemoryStore;
import org.crosswind.game.saves.Store;
import org.crosswind.python.files.SavedFiles;
import org.crosswind.python.files.ScriptArchive;
import org.crosswind.python.shelves.DumbFiles;
import org.crosswind.python.shelves.Pickles;
import org.crosswind.python.shelves.ShelfFiles;
import org.crosswind.python.shelves.SqliteFile;

/** The files, shelves and databases of scripts: whatever else is in the state folder. */
final class ScriptData {
  /** The running server holds them all in memory. */
  private static final long MAX_TOTAL_BYTES = 256 << 20;

  /** Our own files, and logs. */
  private static final Pattern NOT_DATA =
      Pattern.compile("crosswind[.-].*|backups|logfile.*|.*\\.log");

  /** The C server's notes on the ordinary maps it had swapped out, and on the titles of books. */
  private static final List<String> TRANSIENT = List.of("temp.maps", "bookarch");

  /** A shelf is a folder of files, whose name ends so. */
  private static final String SHELF = ".shelf/";

  private final Path root;
  private final ScriptArchive archive;
  private final ImportBatch batch;
  private final Set<String> shelves = new HashSet<>();
  private long total;

  private ScriptData(Path root, ScriptArchive archive, ImportBatch batch) {
    this.root = root;
    this.archive = archive;
    this.batch = batch;
  }

  static void read(Layout layout, Content content, Store store, ImportBatch batch) {
    var data = new ScriptData(layout.root().normalize(), new ScriptArchive(store), batch);
    batch
        .files(
            Kind.SCRIPT_DATA,
            layout.root(),
            file ->
                layout.own().contains(file.normalize())
                    || ImportBatch.isLitter(file)
                    || data.isPassedOver(file, content))
        .stream()
        .filter(file -> !ShelfFiles.isCompanion(file))
        .forEach(file -> batch.take(Kind.SCRIPT_DATA, data.name(file), () -> data.changes(file)));
  }

  private String name(Path file) {
    return root.relativize(file.normalize()).toString();
  }

  private boolean isPassedOver(Path file, Content content) {
    String name = name(file);
    if (TRANSIENT.contains(name) && Files.isRegularFile(file) && file.toFile().length() > 0) {
      batch.report.note(
          Kind.SCRIPT_DATA,
          name,
          Unusable.whole(file),
          "not needed: ordinary maps and books start afresh");
    }
    return TRANSIENT.contains(name)
        || NOT_DATA.matcher(name).matches()
        || Importer.isContent(file, content);
  }

  private List<Change> changes(Path file) throws Unusable {
    try {
      byte[] bytes = TextFiles.readBytes(file);
      if (total + bytes.length > MAX_TOTAL_BYTES) {
        throw new Unusable(
            file,
            "with it, script data would pass the limit of " + (MAX_TOTAL_BYTES >> 20) + " MB");
      }
      total += bytes.length;
      ShelfFiles.Shelf shelf = ShelfFiles.read(file, bytes);
      if (shelf != null) {
        return changes(file, shelf);
      }
      batch.checkFree(Kind.SCRIPT_DATA, archive.hasFile(name(file)), Unusable.whole(file));
      return archive.putFile(
          name(file), SqliteFile.recognises(bytes) ? SqliteFile.image(file) : bytes);
    } catch (IOException e) {
      throw new Unusable(file, e);
    }
  }

  /** A damaged entry is reported and skipped, and the rest are kept. */
  private List<Change> changes(Path file, ShelfFiles.Shelf shelf) throws Unusable {
    String name = name(shelf.path());
    if (!shelves.add(name)) {
      throw new Unusable(file, "another file holds the same shelf");
    }
    batch.checkFree(Kind.SCRIPT_DATA, archive.hasShelf(name), Unusable.whole(file));
    var entries = new TreeMap<String, byte[]>();
    shelf
        .entries()
        .forEach(
            (key, pickle) -> {
              try {
                entries.put(key, Pickles.forJython(pickle));
              } catch (IOException e) {
                batch.report.left(
                    Kind.SCRIPT_DATA,
                    name + "[" + new String(key.getBytes(ISO_8859_1), UTF_8) + "]",
                    new Unusable(file, e));
              }
            });
    return archive.putShelf(name, entries);
  }

  /** One file or one shelf is in memory at a time. */
  static void write(Store store, Layout layout, ExportWriter writer) {
    var prefixes = new TreeSet<String>();
    for (String name : store.groups(SavedFiles.PREFIX, "|").join()) {
      int shelf = name.indexOf(SHELF);
      prefixes.add(SavedFiles.PREFIX + (shelf < 0 ? name + "|" : name.substring(0, shelf) + SHELF));
    }
    for (String prefix : prefixes) {
      try {
        var one = new MemoryStore();
        one.write(Change.putAll(prefix, Exporter.read(store, prefix))).join();
        write(new ScriptArchive(one).contents(), layout, writer);
      } catch (Unusable fault) {
        writer.report.left(Kind.SCRIPT_DATA, prefix, fault);
      }
    }
  }

  private static void write(ScriptArchive.Contents all, Layout layout, ExportWriter writer) {
    all.shelves()
        .forEach(
            (name, entries) ->
                writer.give(
                    Kind.SCRIPT_DATA,
                    name,
                    () -> {
                      for (var part : DumbFiles.write(entries).entrySet()) {
                        writer.write(
                            writer.free(layout.root(), name + part.getKey()), part.getValue());
                      }
                    }));
    all.files()
        .forEach(
            (name, bytes) ->
                writer.give(
                    Kind.SCRIPT_DATA,
                    name,
                    () -> writer.write(writer.free(layout.root(), name), bytes)));
    all.folders().forEach(name -> writer.folder(layout.root().resolve(name)));
  }
}

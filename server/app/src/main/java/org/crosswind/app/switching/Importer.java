package org.crosswind.app.switching;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.config.Config;
import org.crosswind.game.accounts.Passwords;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Store;
import org.crosswind.tools.Failure;

/** Brings a C server's state into the saved game. It only ever reads the C server's files. */
public record Importer(Store store, Content content, Config config, Passwords passwords) {
  private static final String DONE = ImportBatch.LEDGER + "done";

  /** What an import would do. */
  public record Plan(Report report, List<Change> changes) {}

  /** Imports what a C server left in the state folder, the first time that there is any. */
  public void importOnce(Layout layout, PrintWriter out) {
    if (!layout.holdsState() || !store.read(DONE).join().isEmpty()) {
      return;
    }
    Plan plan = plan(layout, false);
    if (plan.report.lostEveryCharacter()) {
      throw new Failure(
          String.join("\n", plan.report.summary())
              + "\nNo character of the C server could be read, so nothing was imported. Give its world with --stock or -data, or use 'crosswind import' to take the rest.");
    }
    carryOut(plan);
    out.println(
        "Imported the C server's state from " + layout.root() + ". Its files are untouched.");
    plan.report.summary().forEach(out::println);
  }

  /**
   * @param replace whether maps, scores, the clock and script data overwrite the saved game's own
   */
  public Plan plan(Layout layout, boolean replace) {
    var batch = new ImportBatch(store, replace);
    var names = new MapNames(content, layout);
    List<Path> playersFiles = batch.files(Kind.CHARACTERS, layout.players());
    new PeopleImport(layout, playersFiles, content, names, passwords, batch).run();
    new MapImport(layout, content, names, batch).run(playersFiles);
    WorldFiles.read(layout, config.experience(), batch);
    ScriptData.read(layout, content, store, batch);
    batch.changes.add(Change.put(DONE, layout.root().toAbsolutePath().toString()));
    return new Plan(batch.report, batch.changes);
  }

  /** Writes it all in one transaction. */
  public void carryOut(Plan plan) {
    try {
      store.write(plan.changes).join();
    } catch (CompletionException e) {
      throw new Failure(
          "The import could not be saved: " + Throwables.getRootCause(e).getMessage(), e);
    }
  }

  /** Whether a file or folder is one that the world's content is read from. */
  static boolean isContent(Path path, Content content) {
    return Stream.concat(
            content.mapFolders().stream(),
            content.layers().stream().flatMap(layer -> layer.definitions().stream()))
        .anyMatch(other -> isSame(path, other));
  }

  private static boolean isSame(Path first, Path second) {
    try {
      return Files.isSameFile(first, second);
    } catch (IOException missing) {
      return false;
    }
  }
}

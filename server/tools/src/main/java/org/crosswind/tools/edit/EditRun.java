package org.crosswind.tools.edit;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.crosswind.content.Content;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.text.Problems;
import org.crosswind.game.saves.Store;
import org.crosswind.tools.ContentOptions;
import org.crosswind.tools.Failure;
import org.crosswind.tools.OutputOptions;
import org.crosswind.tools.Progress;
import org.crosswind.tools.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** What every kind of edit shares: going through the maps, showing the diff, and writing. */
@CommandLine.Command(
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true)
abstract class EditRun implements Callable<Integer> {
  static final String PATHS =
      "Map paths such as /scorn/shops, with / for every map; or files and folders.";

  private record Changed(String map, int changes, String diff) {}

  private record Summary(
      boolean written, int read, int changes, List<Changed> maps, List<String> problems) {}

  @CommandLine.ParentCommand private @Nullable EditCommand parent;

  @Option(names = "--write", description = "Make the changes. Without it they are only shown.")
  private boolean write;

  @Option(
      names = {"-local", "--local"},
      paramLabel = "DIR",
      description =
          "Edit the maps of the saved game in this folder, not files. ~name/ is one character's.")
  private @Nullable Path local;

  @CommandLine.Mixin OutputOptions output = new OutputOptions();
  @CommandLine.Mixin private ContentOptions options = new ContentOptions();

  abstract List<String> paths();

  abstract Edits.Operation operation(Content content);

  static Archetype archetype(Content content, String name) {
    Archetype found = content.archetypes().find(name);
    if (found == null) {
      throw new Failure(
          "There is no archetype '"
              + name
              + "' in this world"
              + Spelling.hint(
                  name, Iterables.transform(content.archetypes().all(), Archetype::id)));
    }
    return found;
  }

  @Override
  public final Integer call() throws Exception {
    Content content = Content.load(options.layers(), new Problems());
    Edits.Operation operation = operation(content);
    if (local == null) {
      return run(new FileShelf(content, paths()), operation);
    }
    Store store = openStore(local);
    try {
      return run(new StoreShelf(content, store, paths()), operation);
    } finally {
      if (store instanceof AutoCloseable closeable) {
        closeable.close();
      }
    }
  }

  private Store openStore(Path folder) {
    // Opening would make an empty one.
    if (!Files.exists(folder.resolve("crosswind.mv.db"))) {
      throw new Failure(
          "There is no saved game in "
              + folder
              + ". For a C server's files, give their folder as a PATH instead.");
    }
    try {
      return requireNonNull(parent).savedGames.open(folder);
    } catch (IOException e) {
      throw new Failure("The saved game in " + folder + " cannot be opened: " + e.getMessage(), e);
    }
  }

  private int run(Shelf shelf, Edits.Operation operation) {
    var changed = new ArrayList<Changed>();
    var problems = new ArrayList<String>();
    List<String> names = shelf.names();
    Progress progress = output.progress();
    try (shelf) {
      for (int i = 0; i < names.size(); i++) {
        MapDraft draft = edit(shelf, names.get(i), operation, changed, problems);
        if (write && draft != null) {
          shelf.stage(draft);
        }
        progress.report("Editing maps", i + 1, names.size());
      }
      if (write) {
        shelf.commit();
      }
    }
    report(
        new Summary(
            write,
            names.size(),
            changed.stream().mapToInt(Changed::changes).sum(),
            changed,
            problems));
    return problems.isEmpty() ? 0 : 1;
  }

  /** The edited map; null if it is unchanged, or has a fault that keeps it from being edited. */
  private static @Nullable MapDraft edit(
      Shelf shelf,
      String name,
      Edits.Operation operation,
      List<Changed> changed,
      List<String> problems) {
    try {
      MapDraft draft = shelf.open(name);
      int changes = operation.apply(draft);
      if (changes == 0) {
        return null;
      }
      changed.add(
          new Changed(name, changes, UnifiedDiff.of(name, draft.original.rows(), draft.rows())));
      return draft;
    } catch (Failure fault) {
      problems.add(fault.getMessage() + "; the map is left as it is");
      return null;
    }
  }

  private void report(Summary summary) {
    if (!output.isJson()) {
      summary.maps.forEach(map -> output.out().print(map.diff));
    }
    output.print(
        summary,
        () ->
            List.of(
                summary.changes
                    + (summary.changes == 1 ? " change in " : " changes in ")
                    + summary.maps.size()
                    + " of "
                    + summary.read
                    + (summary.read == 1 ? " map." : " maps.")
                    + (summary.changes == 0
                        ? ""
                        : write ? " Written." : " Add --write to make them.")));
    summary.problems.forEach(output.err()::println);
    output.err().flush();
  }
}

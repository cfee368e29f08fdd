package org.crosswind.app.upkeep;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.crosswind.content.config.Config;
import org.crosswind.content.text.Problem;
import org.crosswind.content.text.Problems;
import org.crosswind.storage.DamagedGame;
import org.crosswind.storage.FolderLock;
import org.crosswind.storage.H2Store;
import org.crosswind.tools.ContentOptions;
import org.crosswind.tools.Failure;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The flags that say which world is meant, and where its game is saved. */
public final class StateOptions {
  @CommandLine.Mixin public ContentOptions content = new ContentOptions();

  @Option(
      names = {"-local", "--local"},
      paramLabel = "DIR",
      description =
          "Where the game is saved. Default: var/bundled, var/stock or var/custom beside the launcher.")
  private @Nullable Path local;

  public Path folder() {
    return local != null
        ? local
        : ContentOptions.home()
            .resolve("var")
            .resolve(content.isStock() ? "stock" : content.isBundled() ? "bundled" : "custom");
  }

  /** The folder, which must have a saved game in it. */
  public Path existing() {
    return existing(folder());
  }

  static Path existing(Path folder) {
    if (!H2Store.hasBeenSavedIn(folder)) {
      throw new Failure(
          "There is no saved game in "
              + folder
              + ". Give the -local or --stock that the server is started with.");
    }
    return folder;
  }

  /** Opens the saved game without touching its folder. No server may be running. */
  public H2Store openToRead() {
    try {
      return H2Store.openToRead(existing());
    } catch (IOException e) {
      throw cannotOpen(folder(), e);
    }
  }

  /** Opens the saved game for this process alone, making it if need be. */
  public H2Store open() {
    try {
      return H2Store.open(folder());
    } catch (IOException e) {
      throw cannotOpen(folder(), e);
    }
  }

  /** Describes a failure. For some, Java's own message is only the file's name. */
  static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof NoSuchFileException) {
      return "there is no such folder";
    }
    return cause instanceof FileAlreadyExistsException
        ? "that is not a folder"
        : String.valueOf(cause.getMessage());
  }

  static Failure cannotOpen(Path folder, IOException cause) {
    String advice =
        cause instanceof FolderLock.Taken
            ? ". Stop that one first, or choose another folder with -local."
            : cause instanceof DamagedGame ? "" : ". Choose another folder with -local.";
    return new Failure(
        "Cannot open the saved game in " + folder + ": " + reason(cause) + advice, cause);
  }

  /** A broken table would change every character's figures, so it stops the start. */
  public Config loadConfig() {
    var problems = new Problems();
    Config config = Config.load(content.configFolder(), problems);
    if (!problems.errors().isEmpty()) {
      throw new Failure(problems.errors().stream().map(Problem::toString).collect(joining("\n")));
    }
    problems.log(LoggerFactory.getLogger(Config.class));
    return config;
  }
}

package org.crosswind.storage;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The files of a saved game while this process has them. It refuses a damaged game, upgrades an old
 * one, and notices when another program changes the database.
 */
final class GameFolder implements Closeable {
  private static final Logger LOG = LoggerFactory.getLogger(GameFolder.class);

  /** What a game is opened for, which decides what damage is a reason to refuse. */
  enum Use {
    /** Any damage that is new. A game is begun where there has been none. */
    PLAY,
    /** Damage to more than some players' own parts. */
    MEND,
    /** No damage to single entries. Nothing in the folder is touched. */
    READ
  }

  /** Another program's file that has been looked at, and cannot be used. */
  private record Rejected(FileState file, IOException reason) {}

  private final Path folder;
  private final String fileSystem;
  private final CheckpointFile checkpointFile;
  private final boolean writable;
  private final boolean asClosed;
  private FolderLock lock;
  private OpenDatabase open;
  private @Nullable Rejected rejected;
  private boolean doubted;

  private GameFolder(Path folder, String fileSystem, FolderLock lock, Use use) throws IOException {
    this.folder = folder;
    this.fileSystem = fileSystem;
    this.lock = lock;
    writable = use != Use.READ;
    checkpointFile = new CheckpointFile(folder);
    if (writable && !OpenDatabase.isExpected(folder)) {
      NewDatabase.install(folder, fileSystem, sink -> {}, 0, null);
    }
    CheckpointFile.Note note = checkpointFile.read();
    asClosed = checkpointFile.matchesDatabase(note);
    if (note.hasFileSum() && !asClosed && Files.exists(folder.resolve(H2Store.FILE))) {
      LOG.warn(
          "{} in {} has changed since it was closed, and may be damaged", H2Store.FILE, folder);
    }
    open = OpenDatabase.of(folder, fileSystem, note.checkpoint(), asClosed);
  }

  static GameFolder open(Path folder, String fileSystem, Use use) throws IOException {
    FolderLock lock = use == Use.READ ? FolderLock.toRead(folder) : FolderLock.makingFolder(folder);
    GameFolder game = null;
    try {
      game = new GameFolder(folder, fileSystem, lock, use);
      game.admit(use);
      return game;
    } catch (IOException | RuntimeException e) {
      if (game != null) {
        game.open.database().abandon();
      }
      lock.close();
      throw e;
    }
  }

  private void admit(Use use) throws IOException {
    boolean usable =
        switch (use) {
          case PLAY -> found().isPlayable();
          case MEND -> found().isWorldWhole();
          case READ -> found().earlier().isEmpty();
        };
    if (!usable) {
      throw DamagedGame.of(folder, found());
    }
    if (!writable) {
      return;
    }
    Path file = folder.resolve(H2Store.FILE);
    if (!Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    if (tables().isOutdated()) {
      Optional<Path> kept = rewrite("before-upgrade");
      LOG.info(
          "Upgraded the saved game to format {}. The old file is kept as {}",
          Migrations.VERSION,
          kept.orElseThrow());
    } else if (!asClosed || found().unreadable()) {
      renew();
    }
    PrivateFiles.restrict(file);
    confirm();
    if (!found().damaged().isEmpty()) {
      LOG.error(
          "There is damage to {}, which stays closed. All else is whole. With a backup that has it, stop the server and run: {} FILE",
          DamagedGame.names(found().damaged()),
          DamagedGame.repairCommand(folder));
    }
  }

  /**
   * H2's own records have no checksums, and damage to them may show only after more has been
   * written. So a file that is not as it was closed, as after a crash, is not written to again.
   */
  private void renew() throws IOException {
    try {
      rewrite(found().isPlayable() && !found().unreadable() ? null : "damaged")
          .ifPresent(kept -> LOG.warn("The damaged file is kept as {}", kept));
    } catch (IOException e) {
      if (found().unreadable() || open.database().isDisturbed()) {
        throw e;
      }
      doubt();
      LOG.warn(
          "Cannot copy the game into a new file, so the old one stays in use: {}", e.getMessage());
    }
  }

  /** Copies the game, with what is only in memory, into a new file that takes the name. */
  private Optional<Path> rewrite(@Nullable String keptAs) throws IOException {
    long checkpoint = tables().checkpoint() + 1;
    Optional<Path> kept =
        NewDatabase.install(folder, fileSystem, tables().entries("", true), checkpoint, keptAs);
    letGo();
    open = OpenDatabase.of(folder, fileSystem, checkpoint, checkpointFile.read().hasFileSum());
    return kept;
  }

  private void letGo() {
    tables().snapshots().breakOff();
    open.database().abandon();
  }

  Tables tables() {
    return open.tables();
  }

  Inspection found() {
    return open.found();
  }

  /**
   * Something could not be read or written, so the next start must not trust the file as it is
   * closed.
   */
  void doubt() {
    doubted = true;
  }

  /** Notes beside the database how far it has come. */
  void confirm() {
    checkpointFile.noteSaved(tables().checkpoint());
  }

  /** Whether the file has lost its name, so that what is written to it would be lost. */
  boolean isDetached() {
    return open.database().isDetached();
  }

  /** Makes sure that the file of the database's name is this game, or throws. */
  void check() throws IOException {
    if (!open.database().isDisturbed()) {
      rejected = null;
    } else if (writable && isDetached()) {
      putBack();
    } else {
      examineAgain();
    }
  }

  /** The system keeps a file that is open, so all of the game can be copied out of it. */
  private void putBack() throws IOException {
    String fault = H2Store.FILE + " was removed or replaced while the server ran";
    try {
      if (!lock.isInPlace()) {
        FolderLock renewed = FolderLock.makingFolder(folder);
        lock.close();
        lock = renewed;
      }
      Optional<Path> kept = rewrite("replaced");
      LOG.error(
          "{}. It has been written again, with nothing lost.{} Stop the server before you put another game in its place",
          fault,
          kept.map(other -> " The other file is kept as " + other + ".").orElse(""));
    } catch (IOException e) {
      throw new IOException(fault + ", and cannot be written again: " + e.getMessage(), e);
    }
  }

  /** A file that was only touched, or overwritten with a recent copy, can still be used. */
  private void examineAgain() throws IOException {
    FileState file = FileState.of(folder.resolve(H2Store.FILE));
    if (rejected != null && rejected.file.equals(file)) {
      throw rejected.reason;
    }
    letGo();
    try {
      OpenDatabase again = OpenDatabase.of(folder, fileSystem, 0, false);
      if (!again.found().isWorldWhole()
          || again.found().unreadable()
          || !again.tables().takeOver(tables())) {
        again.database().abandon();
        throw new IOException("it is not the game that was saved");
      }
      open = again;
      doubt();
      LOG.warn("{} was changed by another program, but nothing is lost", H2Store.FILE);
    } catch (IOException e) {
      rejected =
          new Rejected(
              file,
              new IOException(
                  H2Store.FILE
                      + " was overwritten or removed while the server ran. Put the right file back, or stop the server and restore a backup",
                  e));
      throw rejected.reason;
    }
  }

  @Override
  public void close() throws IOException {
    if (open.database().isDisturbed()) {
      open.database().abandon();
    } else {
      open.database().close();
      if (writable && !tables().isBehind()) {
        checkpointFile.noteClosed(tables().checkpoint(), !doubted && found().isFlawless());
      }
    }
    lock.close();
  }
}

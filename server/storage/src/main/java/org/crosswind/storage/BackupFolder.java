package org.crosswind.storage;

import static java.util.Comparator.comparing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crosswind.content.FileStamp;
import org.crosswind.content.Internal;

/**
 * The folder {@code backups/} of a saved game: what its files are called, and which are rotated.
 */
@Internal
public final class BackupFolder {
  private static final String TIME = "-yyyyMMdd-HHmmss";

  /** The serial number gives the order, which the time would not if the clock were set back. */
  private static final String AUTOMATIC = "auto-(\\d{6,18})-\\d{8}-\\d{6}";

  private static final Pattern WHOLE = Pattern.compile(AUTOMATIC + "\\.gz");
  private static final Pattern INCOMPLETE = Pattern.compile(AUTOMATIC + "-damaged\\.gz");
  private static final Pattern EITHER = Pattern.compile(AUTOMATIC + "(-damaged)?\\.gz");
  private static final Pattern ABANDONED = Pattern.compile(AUTOMATIC + "\\.gz\\.\\d+\\.partial");

  private final Path state;
  private final Path folder;

  /**
   * @param state the folder of the saved game
   */
  public BackupFolder(Path state) {
    this.state = state;
    folder = state.resolve("backups");
  }

  private Path made() throws IOException {
    if (!Files.isDirectory(folder)) {
      PrivateFiles.makeFolder(folder);
      PrivateFiles.giveOwner(folder, state);
    }
    return folder;
  }

  private static String now() {
    return DateTimeFormatter.ofPattern(TIME, Locale.ROOT)
        .withZone(ZoneOffset.UTC)
        .format(Instant.now());
  }

  /** A name in any folder that no file has, with the time in UTC. */
  public static Path fresh(Path folder, String start, String ending) {
    String stem = start + now();
    Path file = folder.resolve(stem + ending);
    for (int copy = 2; Files.exists(file); copy++) {
      file = folder.resolve(stem + "-" + copy + ending);
    }
    return file;
  }

  /** A name for a backup that is never rotated away. */
  public Path fresh(String start) throws IOException {
    return fresh(made(), start, ".gz");
  }

  /** Keeps a database that is about to be replaced. A second link takes no room on a full disk. */
  Path keep(Path database, String start) throws IOException {
    Path kept = fresh(made(), start, ".mv.db");
    try {
      Files.createLink(kept, database.toRealPath());
    } catch (IOException | UnsupportedOperationException noLinks) {
      Files.copy(database, kept);
    }
    PrivateFiles.restrict(kept);
    return kept;
  }

  private List<Path> files() {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)).toList();
    } catch (IOException none) {
      return List.of();
    }
  }

  /** Every backup, automatic or not. */
  public List<Path> newestFirst() {
    Comparator<Path> byAge = comparing(file -> FileStamp.of(file).modified());
    return files().stream()
        .filter(file -> !file.toString().endsWith(".partial") && BackupFile.isOne(file))
        .sorted(byAge.thenComparing(Path::toString).reversed())
        .toList();
  }

  /** The automatic backups, the last made first. */
  public List<Path> automatic() {
    return named(EITHER);
  }

  private List<Path> named(Pattern pattern) {
    return files().stream()
        .filter(file -> serial(file, pattern) >= 0)
        .sorted(comparing((Path file) -> serial(file, pattern)).reversed())
        .toList();
  }

  private static long serial(Path file, Pattern pattern) {
    Matcher name = pattern.matcher(String.valueOf(file.getFileName()));
    return name.matches() ? Long.parseLong(name.group(1)) : -1;
  }

  /**
   * Writes the next automatic backup, reads it back, and only then deletes the oldest. A backup of
   * a damaged game takes the place only of another such, so the last whole copies stay.
   *
   * @param count how many to keep
   */
  public BackupFile.Written rotate(Entries game, int count) throws IOException {
    made();
    for (Path abandoned : named(ABANDONED)) {
      Files.delete(abandoned);
    }
    long serial = automatic().stream().findFirst().map(last -> serial(last, EITHER)).orElse(0L) + 1;
    String stem = String.format(Locale.ROOT, "auto-%06d", serial) + now();
    BackupFile.Written written =
        BackupFile.write(game, folder.resolve(stem + ".gz"), folder.resolve(stem + "-damaged.gz"));
    List<Path> own =
        named(written.contents().isWhole() ? WHOLE : INCOMPLETE).stream()
            .filter(BackupFile::isOne)
            .toList();
    for (Path old : own.subList(Math.min(count, own.size()), own.size())) {
      Files.delete(old);
    }
    return written;
  }
}

package org.crosswind.content.config;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.TextFiles;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The configuration folder. A file it lacks takes its built-in default, and so does everything when
 * there is no folder.
 */
public final class Config {
  private static final Logger LOG = LoggerFactory.getLogger(Config.class);

  private final @Nullable Path folder;
  private final Settings settings;
  private final ExperienceTable experience;
  private final StatBonuses bonuses;

  private Config(
      @Nullable Path folder, Settings settings, ExperienceTable experience, StatBonuses bonuses) {
    this.folder = folder;
    this.settings = settings;
    this.experience = experience;
    this.bonuses = bonuses;
  }

  /** A table that cannot be used is reported as an error, and the built-in one stands in for it. */
  public static Config load(@Nullable Path folder, Problems problems) {
    return new Config(
        folder,
        Settings.read(open(folder, "settings", "settings", problems)),
        table(folder, "exp_table", ExperienceTable::read, problems),
        table(folder, "stat_bonus", StatBonuses::read, problems));
  }

  private static <T> T table(
      @Nullable Path folder, String name, Function<Lines, @Nullable T> reader, Problems problems) {
    T given = reader.apply(open(folder, name, name, problems));
    return given != null ? given : requireNonNull(reader.apply(open(null, name, name, problems)));
  }

  private static Lines open(@Nullable Path folder, String file, String builtIn, Problems problems) {
    if (folder != null && Files.exists(folder.resolve(file))) {
      return TextFiles.lines(folder.resolve(file), problems);
    }
    try (InputStream in = Config.class.getResourceAsStream(builtIn)) {
      return new Lines(
          "built-in " + builtIn, in == null ? "" : TextFiles.decode(in.readAllBytes()), problems);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Settings settings() {
    return settings;
  }

  public ExperienceTable experience() {
    return experience;
  }

  public StatBonuses bonuses() {
    return bonuses;
  }

  /** Read at each use, as are the bans and notices, so that an edit needs no restart. */
  public DungeonMasters dungeonMasters() {
    return fresh("dm_file", "dm_file", DungeonMasters::read);
  }

  public MetaserverFile listing() {
    return fresh("metaserver2", "metaserver2", MetaserverFile::read);
  }

  public Bans bans() {
    return fresh("ban_file", "ban_file", Bans::read);
  }

  /** The text of the file that the setting motd, rules or news names, without its comment lines. */
  public String notice(Setting which) {
    return fresh(
        settings.text(which),
        which.initial,
        lines -> {
          var text = new StringBuilder();
          for (String line = lines.raw(); line != null; line = lines.raw()) {
            text.append(line.startsWith("#") ? "" : line + "\n");
          }
          return text.toString();
        });
  }

  private <T> T fresh(String file, String builtIn, Function<Lines, T> reader) {
    var problems = new Problems();
    T result = reader.apply(open(folder, file, builtIn, problems));
    problems.log(LOG);
    return result;
  }
}

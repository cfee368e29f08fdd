package org.crosswind.content.config;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problem;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.Source;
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
  private static final String DM_FILE = "dm_file";
  private static final String BAN_FILE = "ban_file";
  private static final String METASERVER_FILE = "metaserver2";

  /** The faults that each file had when it was last read. */
  private final Map<String, List<Problem>> reported = new ConcurrentHashMap<>();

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

  /**
   * Reads the folder for a start. A table that cannot be used is an error, and the built-in one
   * stands in for it. A bad line in any other file costs only that line, so it is a warning.
   */
  public static Config load(@Nullable Path folder, Problems problems) {
    var settingsFaults = new Problems();
    Config config = read(folder, settingsFaults, problems);
    settingsFaults
        .all()
        .forEach(fault -> problems.add(fault.source().line() == 0 ? fault : asWarning(fault)));
    var otherFaults = new Problems();
    config.checkOtherFiles(otherFaults);
    otherFaults.all().forEach(fault -> problems.add(asWarning(fault)));
    return config;
  }

  /** Reads the folder for a check, in which every line that is left out is an error. */
  public static Config check(@Nullable Path folder, Problems problems) {
    Config config = read(folder, problems, problems);
    config.checkOtherFiles(problems);
    return config;
  }

  private static Config read(@Nullable Path folder, Problems inSettings, Problems inTables) {
    return new Config(
        folder,
        Settings.read(open(folder, "settings", "settings", inSettings)),
        table(folder, "exp_table", ExperienceTable::read, inTables),
        table(folder, "stat_bonus", StatBonuses::read, inTables));
  }

  private static Problem asWarning(Problem fault) {
    return new Problem(Problem.Severity.WARNING, fault.source(), fault.message());
  }

  private void checkOtherFiles(Problems problems) {
    fresh(DM_FILE, DM_FILE, DungeonMasters::read, problems::add);
    fresh(BAN_FILE, BAN_FILE, Bans::read, problems::add);
    fresh(METASERVER_FILE, METASERVER_FILE, MetaserverFile::read, problems::add);
    for (Setting notice : List.of(Setting.MOTD, Setting.RULES, Setting.NEWS)) {
      String name = settings.text(notice);
      if (folder != null && !name.equals(notice.initial) && find(folder, name) == null) {
        problems.warning(
            sourceOf(notice),
            "there is no file '" + name + "', so the built-in " + notice.initial + " is shown");
      }
      fresh(name, notice.initial, Config::noticeText, problems::add);
    }
    Lines forbid = open(folder, "forbid", "forbid", problems);
    Line rule = forbid.next();
    if (rule != null) {
      forbid.warning(rule, "this file has no effect here: the server starts at any hour");
    }
  }

  /** The last line of the settings file that gives the setting. */
  private Source sourceOf(Setting setting) {
    Lines lines = open(folder, "settings", "settings", new Problems());
    Source found = lines.start();
    for (Line line = lines.next(); line != null; line = lines.next()) {
      found = line.keyIn(Setting.class) == setting ? line.source() : found;
    }
    return found;
  }

  private static <T> T table(
      @Nullable Path folder, String name, Function<Lines, @Nullable T> reader, Problems problems) {
    T given = reader.apply(open(folder, name, name, problems));
    return given != null ? given : requireNonNull(reader.apply(open(null, name, name, problems)));
  }

  private static Lines open(@Nullable Path folder, String file, String builtIn, Problems problems) {
    Path own = folder == null ? null : find(folder, file);
    if (own != null) {
      return TextFiles.lines(own, problems);
    }
    try (InputStream in = Config.class.getResourceAsStream(builtIn)) {
      return new Lines(
          "built-in " + builtIn, in == null ? "" : TextFiles.decode(in.readAllBytes()), problems);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static @Nullable Path find(Path folder, String name) {
    try {
      return Files.exists(folder.resolve(name)) ? folder.resolve(name) : null;
    } catch (InvalidPathException impossibleName) {
      return null;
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
    return fresh(DM_FILE, DM_FILE, DungeonMasters::read, Config::log);
  }

  public MetaserverFile listing() {
    return fresh(METASERVER_FILE, METASERVER_FILE, MetaserverFile::read, Config::log);
  }

  public Bans bans() {
    return fresh(BAN_FILE, BAN_FILE, Bans::read, Config::log);
  }

  /** The text of the file that the setting motd, rules or news names, without its comment lines. */
  public String notice(Setting which) {
    return fresh(settings.text(which), which.initial, Config::noticeText, Config::log);
  }

  private static String noticeText(Lines lines) {
    var text = new StringBuilder();
    for (String line = lines.raw(); line != null; line = lines.raw()) {
      text.append(line.startsWith("#") ? "" : line + "\n");
    }
    return text.toString();
  }

  /** Faults are reported when they change, or every login would repeat them in the log. */
  private <T> T fresh(
      String file, String builtIn, Function<Lines, T> reader, Consumer<Problem> report) {
    var problems = new Problems();
    T result = reader.apply(open(folder, file, builtIn, problems));
    List<Problem> faults = problems.all();
    if (!faults.equals(reported.put(builtIn, faults))) {
      faults.forEach(report);
    }
    return result;
  }

  private static void log(Problem fault) {
    LOG.warn("{}", fault);
  }
}

package org.crosswind.game.dungeons;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.maps.MapFile;
import org.crosswind.content.maps.MapPaths;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.text.Printable;
import org.crosswind.content.text.Problems;
import org.crosswind.game.commands.Command;
import org.crosswind.game.commands.Listing;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.players.MessageType;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The style maps under /styles, whose objects random maps are made of. Any thread may use it. */
public final class StyleMaps {
  private static final Logger LOG = LoggerFactory.getLogger(StyleMaps.class);
  private static final String ROOT = "/styles";

  /** A folder that links back to itself would otherwise have no bottom. */
  private static final int MAX_DEPTH = 8;

  /** Edits are seen after this long. */
  private static final Duration MEMORY = Duration.ofMinutes(5);

  private static final Pattern GRADED = Pattern.compile(".*_(\\d{1,6})");

  /**
   * @param choices the lowest object of each square
   */
  record Style(String name, MapFile file, List<Blueprint> choices) {}

  private final Content content;
  private final LoadingCache<String, Optional<Style>> files = memo(this::read);
  private final LoadingCache<String, List<String>> folders = memo(this::list);

  public StyleMaps(Content content) {
    this.content = content;
  }

  private static <T> LoadingCache<String, T> memo(Function<String, T> reader) {
    return CacheBuilder.newBuilder()
        .expireAfterWrite(MEMORY)
        .build(CacheLoader.from(reader::apply));
  }

  private static String path(String name) {
    return ROOT + MapPaths.normalise(name);
  }

  /** The style that is a file of exactly that name. */
  Optional<Style> file(String name) {
    return files.getUnchecked(path(name));
  }

  /**
   * The file of that name, or one from the folder of that name: the nearest to the difficulty if
   * all their names end in one, and else any.
   */
  Optional<Style> find(String name, int difficulty, Dice dice) {
    String chosen = name;
    for (int depth = 0; depth < MAX_DEPTH && file(chosen).isEmpty(); depth++) {
      List<String> names = folders.getUnchecked(path(chosen));
      if (names.isEmpty()) {
        break;
      }
      chosen +=
          "/"
              + (names.stream().allMatch(GRADED.asMatchPredicate())
                  ? Collections.min(
                      names,
                      Comparator.comparingInt(
                          each ->
                              Math.abs(
                                  difficulty
                                      - Integer.parseInt(
                                          each.substring(each.lastIndexOf('_') + 1)))))
                  : dice.pick(names));
    }
    return file(chosen);
  }

  private Optional<Style> read(String path) {
    var problems = new Problems();
    MapFile file = content.findMapFile(path) == null ? null : content.readMap(path, problems);
    problems.log(LOG);
    if (file == null || file.objects().isEmpty()) {
      return Optional.empty();
    }
    var seen = new HashSet<Spot>();
    return Optional.of(
        new Style(
            path.substring(path.lastIndexOf('/') + 1),
            file,
            file.objects().stream()
                .filter(object -> seen.add(new Spot(object.x(), object.y())))
                .toList()));
  }

  private List<String> list(String path) {
    var names = new TreeSet<String>();
    for (Path maps : content.mapFolders()) {
      try (Stream<Path> entries = Files.list(maps.resolve(path.substring(1)))) {
        entries
            .map(entry -> entry.getFileName().toString())
            .filter(name -> !name.startsWith("."))
            .forEach(names::add);
      } catch (IOException | InvalidPathException notInThisLayer) {
        LOG.debug("No folder {} in {}", Printable.of(path), maps);
      }
    }
    return List.copyOf(names);
  }

  public void forget() {
    files.invalidateAll();
    folders.invalidateAll();
  }

  public Command command() {
    return new Listing(
        "style_info (FOLDER)",
        Command.Group.DUNGEON_MASTER,
        MessageType.COMMAND_MAPS.plain(),
        "Lists the styles of random maps in a folder under /styles, with the number of objects to choose from in each.",
        (master, folder) ->
            folders.getUnchecked(path(folder)).stream()
                .map(
                    name ->
                        name
                            + file(folder + "/" + name)
                                .map(style -> ": objects " + style.choices().size())
                                .orElseGet(
                                    () ->
                                        "/: entries "
                                            + folders
                                                .getUnchecked(path(folder + "/" + name))
                                                .size()))
                .toList());
  }
}

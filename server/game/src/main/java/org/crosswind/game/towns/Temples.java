package org.crosswind.game.towns;

import static java.util.stream.Collectors.toSet;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.crosswind.content.Content;
import org.crosswind.content.MapFolders;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.maps.MapFile;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.content.maps.Region;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * Finds which gods have a temple in a region. The region's map files are read in the background
 * when it is first asked for. Their faults are left to be reported when they are played.
 */
final class Temples {
  /** A map with more is a dungeon that has an altar in it. */
  private static final int MOST_MONSTERS = 5;

  /** A map with altars to more is a showroom, such as the hall of the dungeon masters. */
  private static final int MOST_GODS = 3;

  private static final int USUAL_HEADER_BYTES = 2048;

  private final Content content;
  private final Executor background;
  private final Map<String, CompletableFuture<Set<String>>> godsByRegion = new HashMap<>();

  /** The maps of each region, once the last search that was asked for has ended. */
  private @Nullable CompletableFuture<ListMultimap<String, Path>> queue;

  Temples(Content content, Executor background) {
    this.content = content;
    this.background = background;
  }

  /** The names of the gods, in order. Call it on the game's thread. */
  CompletableFuture<Set<String>> godsIn(Region region) {
    return godsByRegion.computeIfAbsent(region.name(), this::search);
  }

  /** One map is read at a time, so that the maps which players wait for are not held up. */
  private CompletableFuture<Set<String>> search(String region) {
    CompletableFuture<ListMultimap<String, Path>> index =
        queue != null ? queue : CompletableFuture.supplyAsync(this::mapsByRegion, background);
    CompletableFuture<Set<String>> gods = index.thenCompose(maps -> godsOn(maps.get(region)));
    queue = gods.exceptionally(failure -> Set.of()).thenCompose(ended -> index);
    return gods;
  }

  private CompletableFuture<Set<String>> godsOn(List<Path> maps) {
    CompletableFuture<Set<String>> found = CompletableFuture.completedFuture(Set.of());
    for (Path map : maps) {
      found =
          found.thenApplyAsync(gods -> new TreeSet<>(Sets.union(gods, godsOf(map))), background);
    }
    return found;
  }

  private ListMultimap<String, Path> mapsByRegion() {
    ListMultimap<String, Path> maps = ArrayListMultimap.create();
    for (Path file : MapFolders.files(content).values()) {
      MapHeader header = header(file);
      Region region =
          header == null || TownLand.isWild(content, header) ? null : content.regionOf(header);
      if (region != null) {
        maps.put(region.name(), file);
      }
    }
    return maps;
  }

  /** Null for a file that is no map. */
  private static @Nullable MapHeader header(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      String start = TextFiles.decode(in.readNBytes(USUAL_HEADER_BYTES));
      var problems = new Problems();
      Line opening = new Lines(file.toString(), start, problems).next();
      if (opening != null && !opening.is("arch")) {
        return null;
      }
      MapHeader header = MapHeader.read(new Lines(file.toString(), start, problems));
      return problems.all().isEmpty() ? header : MapHeader.read(TextFiles.lines(file, problems));
    } catch (IOException unreadable) {
      return null;
    }
  }

  /** The gods whose temple the map is. */
  private Set<String> godsOf(Path file) {
    var problems = new Problems();
    MapFile map =
        mayHaveAltar(TextFiles.lines(file, problems))
            ? MapFile.read(TextFiles.lines(file, problems), content.binder(problems))
            : null;
    if (map == null || map.objects().stream().filter(TownLand::isHostile).count() > MOST_MONSTERS) {
      return Set.of();
    }
    Set<String> gods =
        map.objects().stream()
            .filter(object -> object.type() == ObjectType.HOLY_ALTAR)
            .map(altar -> content.archetypes().find(altar.get(TextField.OTHER_ARCH)))
            .filter(Objects::nonNull)
            .filter(god -> god.type() == ObjectType.GOD)
            .map(Archetype::name)
            .collect(toSet());
    return gods.size() > MOST_GODS ? Set.of() : gods;
  }

  /** Much quicker than making the map's objects, and few maps pass. */
  private boolean mayHaveAltar(Lines lines) {
    String number = Integer.toString(ObjectType.HOLY_ALTAR.number());
    for (Line line = lines.next(); line != null; line = lines.next()) {
      Archetype kind = line.is("arch") ? content.archetypes().find(line.value()) : null;
      if (kind != null
          ? kind.type() == ObjectType.HOLY_ALTAR
          : line.is("type") && line.value().startsWith(number)) {
        return true;
      }
    }
    return false;
  }
}

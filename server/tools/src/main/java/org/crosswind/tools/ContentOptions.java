package org.crosswind.tools;

import static java.util.Objects.requireNonNullElse;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.Content;
import org.crosswind.content.FileKind;
import org.crosswind.content.Layer;
import org.crosswind.content.text.Problems;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The flags that say where a world's content and configuration are. The server and every tool share
 * them.
 */
public final class ContentOptions {
  private static final Path STOCK_DATA = Path.of("/usr/share/games/crossfire");
  private static final Path STOCK_CONFIG = Path.of("/etc/crossfire");

  @Option(
      names = "--stock",
      description =
          "Use the world and configuration of Debian's crossfire-server and crossfire-maps packages.")
  private boolean stock;

  @Option(
      names = {"-data", "--data"},
      paramLabel = "DIR",
      description =
          "A folder of content. Repeat it to put layers on top of one another, or of --stock. Default: the bundled world.")
  private List<Path> data = new ArrayList<>();

  @Option(
      names = {"-maps", "--maps"},
      paramLabel = "DIR",
      description = "The maps, if they are not in maps/ under the first layer.")
  private @Nullable Path maps;

  @Option(
      names = {"-arch", "--arch"},
      paramLabel = "PATH",
      description = "Further archetypes, read last.")
  private @Nullable Path archetypes;

  @Option(
      names = {"-treasures", "--treasures"},
      paramLabel = "PATH",
      description = "Further treasure lists, read last.")
  private @Nullable Path treasures;

  @Option(
      names = {"-regions", "--regions"},
      paramLabel = "FILE",
      description = "Further regions, read last.")
  private @Nullable Path regions;

  @Option(
      names = {"-conf", "--conf"},
      paramLabel = "DIR",
      description = "The folder with settings, dm_file and the rest. Default: built-in values.")
  private @Nullable Path config;

  /** The folder that the server was installed or checked out in. The launcher sets it. */
  public static Path home() {
    return Path.of(System.getProperty("crosswind.home", ".")).toAbsolutePath().normalize();
  }

  public boolean isStock() {
    return stock;
  }

  public boolean isBundled() {
    return !stock && data.isEmpty();
  }

  public List<Layer> layers() {
    if (stock && !Files.isDirectory(STOCK_DATA.resolve("maps"))) {
      throw new Failure(
          "The stock world is not installed. Run: sudo apt-get install --no-install-recommends crossfire-server crossfire-maps");
    }
    var layers = new ArrayList<Layer>();
    if (stock || data.isEmpty()) {
      layers.add(Layer.of(stock ? STOCK_DATA : home()));
    }
    data.forEach(folder -> layers.add(Layer.of(folder(folder, "-data"))));
    Path base = stock ? STOCK_DATA : data.isEmpty() ? home() : data.get(0);
    if (maps != null) {
      layers.set(0, layers.get(0).withMaps(folder(under(base, maps), "-maps")));
    }
    addExtra(layers, archetypes, base, FileKind.ARCHETYPES);
    addExtra(layers, treasures, base, FileKind.TREASURES);
    addExtra(layers, regions, requireNonNullElse(layers.get(0).maps(), base), FileKind.REGIONS);
    return layers;
  }

  private static void addExtra(List<Layer> layers, @Nullable Path given, Path base, FileKind kind) {
    if (given != null) {
      Path path = under(base, given);
      if (!Files.exists(path)) {
        throw new Failure("There is no " + given + ", here or under " + base + ".");
      }
      layers.add(Files.isDirectory(path) ? Layer.of(path) : Layer.ofFile(path, kind));
    }
  }

  /** The C server takes these paths from its data folder, so that is tried first. */
  private static Path under(Path base, Path path) {
    return Files.exists(base.resolve(path)) ? base.resolve(path) : path;
  }

  public @Nullable Path configFolder() {
    return config != null
        ? folder(config, "-conf")
        : stock && Files.isDirectory(STOCK_CONFIG) ? STOCK_CONFIG : null;
  }

  private static Path folder(Path path, String flag) {
    if (!Files.isDirectory(path)) {
      throw new Failure(flag + " names " + path + ", which is not a folder.");
    }
    return path;
  }

  /** Loads the content, and says how many errors that met. */
  public Content load(PrintWriter err) {
    var problems = new Problems();
    Content content = Content.load(layers(), problems);
    if (!problems.errors().isEmpty()) {
      err.println(
          "Errors in the content: " + problems.errors().size() + ". 'crosswind check' lists them.");
      err.flush();
    }
    return content;
  }
}

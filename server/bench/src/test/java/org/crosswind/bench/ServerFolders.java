package org.crosswind.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crosswind.content.Folder;
import org.crosswind.content.StockWorld;

/**
 * Lays out the stock world and its configuration in a scratch folder, as the C server wants them.
 */
final class ServerFolders {
  private ServerFolders() {}

  /**
   * @param maps texts of maps to add, by path; their folder must not be one of the stock world's
   * @return the flags that name the folders to either server
   */
  static List<String> create(Path scratch, Map<String, String> maps) throws IOException {
    var home = new Folder(scratch);
    Path data = scratch.resolve("data");
    Files.createDirectories(data.resolve("maps"));
    linkEntries(StockWorld.DATA, data);
    linkEntries(StockWorld.DATA.resolve("maps"), data.resolve("maps"));
    maps.forEach((path, text) -> home.write("data/maps" + path, text));
    configure(home);
    for (String folder : List.of("players", "account", "unique-items", "datafiles")) {
      Files.createDirectories(scratch.resolve("local").resolve(folder));
    }
    Files.createDirectory(scratch.resolve("tmpdir"));
    return Stream.of("data", "conf", "local", "tmpdir")
        .flatMap(name -> Stream.of("-" + name, scratch.resolve(name).toString()))
        .toList();
  }

  private static void linkEntries(Path from, Path to) throws IOException {
    for (Path entry : entries(from)) {
      Path link = to.resolve(entry.getFileName());
      if (!Files.exists(link)) {
        Files.createSymbolicLink(link, entry);
      }
    }
  }

  /**
   * Whatever the installed files say, no metaserver is told, and the bots may log in and travel.
   */
  private static void configure(Folder home) throws IOException {
    for (String name : List.of("exp_table", "stat_bonus", "motd", "news", "rules")) {
      home.write("conf/" + name, Files.readAllBytes(StockWorld.CONFIG.resolve(name)));
    }
    var settings =
        new ArrayList<>(Files.readAllLines(StockWorld.CONFIG.resolve("settings"), ISO_8859_1));
    settings.removeIf(line -> line.strip().matches("(?i)(metaserver|account_trusted_host).*"));
    settings.addAll(List.of("metaserver_notification off", "account_trusted_host 127.0.0.1"));
    Files.write(home.root().resolve("conf/settings"), settings, ISO_8859_1);
    home.write("conf/metaserver2", "metaserver2_notification off\n");
    home.write("conf/dm_file", Bot.DM_FILE);
    home.write("conf/ban_file", "");
  }

  private static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.toList();
    }
  }
}

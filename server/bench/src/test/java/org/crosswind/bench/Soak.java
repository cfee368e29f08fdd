package org.crosswind.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.crosswind.content.StockWorld;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.items.Hands;
import org.crosswind.game.maps.LoadedMaps;
import org.crosswind.game.maps.MapResets;
import org.crosswind.game.movement.Exit;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.players.Roster;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/**
 * Checks that memory and the database do not grow in a long run. The crowd moves on to another
 * district of Scorn each minute, so that the ones it has left are swapped out and reset before it
 * comes round again. The maps are the stock ones, but for a short reset time and for having no
 * private rooms, of which the bots would go on collecting more.
 */
@CommandLine.Command(
    name = "soak",
    description =
        "Whether memory and the database stay flat while players come and go and maps reset.")
final class Soak implements Callable<Integer> {
  private static final String PRIVATE_EXIT =
      "(?m)^(slaying .*\n(?:(?!end$|arch |msg$).*\n)*?)unique 1\n";

  private static final int DISTRICTS = 4;
  private static final int MAPS_PER_DISTRICT = 25;
  private static final long MINUTE = Clock.ticksIn(Duration.ofMinutes(1));

  /** A hash of the usual size would show in any sample that is taken while it is worked out. */
  private static final int HASH_KIB = 64;

  @Option(names = "--minutes", description = "How long to run, in the game's minutes. At least 12.")
  int minutes = 30;

  @Option(names = "--players", description = "How many clients. Most are playing at any time.")
  int players = 300;

  @Option(names = "--speed", description = "How many times faster than usual the server ticks.")
  int speed = 1;

  private final WorkCounts work = new WorkCounts();

  @Override
  public Integer call() throws IOException {
    if (minutes < Trend.leastSamples(DISTRICTS) || speed < 1) {
      System.err.println(
          "A trend needs --minutes "
              + Trend.leastSamples(DISTRICTS)
              + " or more. To wait less, raise --speed above 1.");
      return CommandLine.ExitCode.USAGE;
    }
    Map<String, String> maps = quickToReset();
    List<String> paths = maps.keySet().stream().filter(path -> path.startsWith("/scorn/")).toList();
    var heap = new ArrayList<Double>();
    var database = new ArrayList<Double>();
    try (var server = new InProcessServer(maps, HASH_KIB, Clock.TICK.dividedBy(speed));
        var crowd = new Crowd(server.address(), work)) {
      maps.clear();
      count(server);
      var bots = new RoamingBots(crowd, players);
      var table =
          new Table(
              "Minute",
              6,
              "heap MB",
              "database MB",
              "its text MB",
              "classes",
              "players",
              "maps loaded",
              "swapped out",
              "resets",
              "logins");
      for (int minute = 1; minute <= minutes; minute++) {
        bots.visit(district(paths, minute % DISTRICTS), server::ticks, MINUTE);
        heap.add(server.ask(game -> liveHeap()));
        database.add(server.databaseBytes() / 1e6);
        int loaded = server.ask(game -> game.core.maps.all().size());
        int known =
            server.ask(
                game ->
                    new MapResets(game.core.maps, game.core.checkpoints, game.core.clock)
                        .statuses()
                        .size());
        table.row(
            Integer.toString(minute),
            heap.get(minute - 1),
            database.get(minute - 1),
            server.savedLength() / 1e6,
            ManagementFactory.getClassLoadingMXBean().getTotalLoadedClassCount(),
            server.ask(game -> game.core.roster.all().size()),
            loaded,
            known - loaded,
            work.of("maps reset"),
            work.of("logins"));
      }
    }
    work.print();
    var verdict = new Table("Trend", 10, "mean MB", "MB an hour", "verdict");
    boolean heapFlat = judge(verdict, "heap", heap);
    return judge(verdict, "database", database) && heapFlat ? 0 : 1;
  }

  private void count(InProcessServer server) {
    Map.of(
            "logins",
            Roster.Joined.class,
            "logouts",
            Roster.Leaving.class,
            "steps",
            Walking.Stepped.class,
            "exits taken",
            Exit.Passed.class,
            "things dropped",
            Hands.Dropped.class,
            "things taken",
            Hands.Taken.class,
            "maps loaded",
            LoadedMaps.Loaded.class,
            "maps unloaded",
            LoadedMaps.Unloading.class,
            "maps reset",
            LoadedMaps.Reset.class)
        .forEach((what, kind) -> server.count(work, what, kind));
  }

  private static Map<String, String> quickToReset() throws IOException {
    var texts = new TreeMap<String, String>();
    for (String path : StockWorld.maps()) {
      if (path.matches("/(scorn|start)/.*|/world/world_10[3-6]_11[4-7]")) {
        String text = new String(Files.readAllBytes(StockWorld.DATA.resolve("maps" + path)), UTF_8);
        texts.put(
            path,
            text.replaceAll("(?m)^(reset_timeout|swap_time) .*\n", "")
                .replaceAll(PRIVATE_EXIT, "$1")
                .replaceFirst("\n", "\nreset_timeout 20\n"));
      }
    }
    return texts;
  }

  private static List<String> district(List<String> paths, int number) {
    return Lists.partition(paths, paths.size() / DISTRICTS).get(number).stream()
        .limit(MAPS_PER_DISTRICT)
        .toList();
  }

  private static double liveHeap() {
    var memory = ManagementFactory.getMemoryMXBean();
    memory.gc();
    return memory.getHeapMemoryUsage().getUsed() / 1e6;
  }

  private static boolean judge(Table table, String name, List<Double> samples) {
    Trend trend = Trend.of(samples, DISTRICTS);
    table.row(name, trend.level(), 60 * trend.growth(), trend.isFlat() ? "flat" : "GROWING");
    return trend.isFlat();
  }
}

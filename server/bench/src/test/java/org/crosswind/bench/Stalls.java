package org.crosswind.bench;

import static com.google.common.base.Preconditions.checkState;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.content.StockWorld;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.Game;
import org.crosswind.game.accounts.Passwords;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.maps.LoadedMaps;
import org.crosswind.game.maps.MapAddress;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.saves.Checkpoints;
import org.crosswind.world.Direction;
import org.crosswind.world.GameMap;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/**
 * Measures how late ticks are while a crowd walks about and one heavy job after another is done.
 */
@CommandLine.Command(
    name = "stalls",
    description =
        "The longest ticks of a real server while maps load, a crowd logs in, and everyone is saved.")
final class Stalls implements Callable<Integer> {
  /** An eighth of a tick. A tick is late if it begins so long after it is due. */
  private static final double GRACE_MILLIS = Clock.TICK.toMillis() / 8.0;

  /** What a client sees also depends on how much more there was to do than in the tick before. */
  private static final double LONG_GAP_MILLIS = Clock.TICK.toMillis() + GRACE_MILLIS;

  private static final String ENTRANCE = "/bench/entrance";
  private static final String ENTRANCE_MAP =
      "arch map;width 1;height 1;end;arch cobblestones;end;arch stair_down;slaying /!;msg;monsterstyle undead;dungeon_level 1;dungeon_depth 5;endmsg;end;"
          .replace(';', '\n');

  @Option(names = "--players", description = "The crowd that is there all along.")
  int players = 200;

  @Option(names = "--burst", description = "How many more log in at once.")
  int burst = 300;

  @Option(
      names = "--maps",
      description =
          "How many of the largest stock maps are entered, besides four times as many of every size.")
  int maps = 10;

  @Option(names = "--ticks", description = "How long the cases that only wait go on.")
  int ticks = 150;

  private interface Case {
    void play() throws IOException;
  }

  private final WorkCounts work = new WorkCounts();
  private final Random random = new Random(1);
  private InProcessServer server;
  private Crowd crowd;
  private TickRecorder recorder;
  private Table table;
  private Bot timedBot;

  @Override
  public Integer call() throws IOException {
    List<String> bySize =
        StockWorld.maps().stream()
            .sorted(
                Comparator.comparingLong(
                    path -> -StockWorld.DATA.resolve("maps" + path).toFile().length()))
            .toList();
    List<String> sample =
        IntStream.range(0, 4 * maps)
            .mapToObj(i -> bySize.get((2 * i + 1) * bySize.size() / (8 * maps)))
            .toList();
    try (var live =
            new InProcessServer(Map.of(ENTRANCE, ENTRANCE_MAP), Passwords.MEMORY_KIB, Clock.TICK);
        var bots = new Crowd(live.address(), work)) {
      server = live;
      crowd = bots;
      List<Bot> latecomers = gather();
      Bot explorer = crowd.newBots(1).get(0);
      crowd.logIn(List.of(explorer));
      explorer.type("dm");
      recorder = server.ask(game -> new TickRecorder(game.core));
      server.count(work, "maps loaded", LoadedMaps.Loaded.class);
      server.count(work, "logins", Roster.Joined.class);
      server.count(work, "steps", Walking.Stepped.class);
      work.reset();
      table =
          new Table(
              "Milliseconds",
              24,
              "ticks",
              "late",
              "most delay",
              "long gaps",
              "longest gap",
              "mean CPU",
              "most CPU",
              "most GC");
      measure("the crowd alone", () -> pass(ticks));
      measure("maps of every size", () -> enterAll(explorer, sample));
      measure("a random dungeon", () -> descend(explorer));
      measure(burst + " log in at once", () -> crowd.logIn(latecomers));
      measure("checkpoints of everyone", this::saveEveryone);
      measure(burst + " leave at once", () -> Crowd.disconnect(latecomers));
      measure("the largest maps", () -> enterAll(explorer, bySize.subList(0, maps)));
      work.print();
    }
    return 0;
  }

  /** Sets the crowd walking, and returns the bots that have characters and are not playing. */
  private List<Bot> gather() throws IOException {
    List<Bot> walkers = crowd.newBots(players);
    List<Bot> latecomers = crowd.newBots(burst);
    List<Bot> all = Stream.concat(walkers.stream(), latecomers.stream()).toList();
    timedBot = walkers.get(0);
    crowd.logIn(all);
    all.forEach(
        bot ->
            bot.goTo(
                "/world/world_%d_%d %d %d"
                    .formatted(
                        105 + random.nextInt(3),
                        115 + random.nextInt(3),
                        random.nextInt(50),
                        random.nextInt(50))));
    crowd.awaitIdle(all);
    Crowd.disconnect(latecomers);
    crowd.betweenReads(
        () ->
            walkers.stream()
                .filter(Bot::isIdle)
                .forEach(bot -> bot.type(Direction.of(1 + random.nextInt(8)).title())));
    pass(ticks);
    return latecomers;
  }

  private void pass(int count) {
    long end = server.ticks() + count;
    crowd.until(() -> server.ticks() >= end);
  }

  private void measure(String name, Case what) throws IOException {
    recorder.take();
    timedBot.takeGaps();
    what.play();
    pass(2 * Checkpoints.INTERVAL);
    List<TickRecorder.Tick> seen = recorder.take();
    var cpu = seen.stream().mapToDouble(TickRecorder.Tick::cpu).summaryStatistics();
    List<Double> gaps = timedBot.takeGaps();
    table.row(
        name,
        gaps.size(),
        seen.stream().filter(tick -> tick.delay() > GRACE_MILLIS).count(),
        seen.stream().mapToDouble(TickRecorder.Tick::delay).max().orElseThrow(),
        gaps.stream().filter(gap -> gap > LONG_GAP_MILLIS).count(),
        Collections.max(gaps),
        cpu.getAverage(),
        cpu.getMax(),
        seen.stream().mapToDouble(TickRecorder.Tick::paused).max().orElseThrow());
  }

  private void enterAll(Bot explorer, List<String> paths) {
    paths.forEach(
        path -> {
          visit(explorer, path);
          // An arrival on a blocked square may end up over a seam.
          checkState(
              server.ask(game -> game.core.maps.find(MapAddress.parse(path)) != null),
              "could not enter %s",
              path);
          work.add("maps entered", 1);
        });
  }

  /** Takes each level's stairs down. */
  private void descend(Bot explorer) {
    visit(explorer, ENTRANCE);
    work.add("dungeon levels entered", 0);
    for (String stairs;
        (stairs =
                server.ask(
                    game -> stairsDown(game.core.roster.named(explorer.name()).square().map())))
            != null; ) {
      String above = whereIs(explorer);
      visit(explorer, above + " " + stairs);
      explorer.type("apply");
      crowd.awaitIdle(List.of(explorer));
      checkState(
          !whereIs(explorer).equals(above), "the stairs at %s %s lead nowhere", above, stairs);
      work.add("dungeon levels entered", 1);
    }
  }

  private static String stairsDown(GameMap map) {
    return map.squares().stream()
        .filter(
            square ->
                square.find(
                        thing ->
                            thing.type() == ObjectType.EXIT
                                && "/!".equals(thing.get(TextField.SLAYING)))
                    != null)
        .map(square -> square.x() + " " + square.y())
        .findFirst()
        .orElse(null);
  }

  private void visit(Bot explorer, String place) {
    explorer.type("goto " + place);
    crowd.awaitIdle(List.of(explorer));
    pass(Checkpoints.INTERVAL);
  }

  private String whereIs(Bot bot) {
    return server.ask(game -> game.core.roster.named(bot.name()).square().map().path());
  }

  /**
   * Everyone gets a coin in one of the ticks between two checkpoints, so that each holds every
   * inventory.
   */
  private void saveEveryone() {
    for (int tick = 0; tick < ticks; tick++) {
      work.add("inventories changed", server.ask(Stalls::giveCoins));
      pass(1);
    }
  }

  private static int giveCoins(Game game) {
    Archetype coin = game.core.content.archetypes().find("silvercoin");
    List<Player> all = game.core.roster.all();
    int given = 0;
    for (int i = (int) (game.core.clock.ticks() % Checkpoints.INTERVAL);
        i < all.size();
        i += Checkpoints.INTERVAL) {
      all.get(i).body().inventory().add(game.core.world.create(coin));
      given++;
    }
    return given;
  }
}

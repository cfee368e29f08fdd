package org.crosswind.bench;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.Game;
import org.crosswind.game.commands.Command;
import org.crosswind.game.items.Hands;
import org.crosswind.game.magic.CastCommand;
import org.crosswind.game.players.Player;
import org.crosswind.game.shops.Till;
import org.crosswind.game.talk.ShoutCommand;
import org.crosswind.game.wiring.Core;
import org.crosswind.protocol.Gateway;
import org.crosswind.protocol.wire.Packet;
import org.crosswind.protocol.wire.Requests;
import org.crosswind.world.GameMap;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/**
 * Sends every command and packet, with its worst arguments, through a real connection to a game
 * that is at every limit. It measures the game thread's CPU time in each tick until the request is
 * done.
 */
@CommandLine.Command(
    name = "requests",
    description = "The longest tick that each command and packet can cause.")
final class WorstRequests implements Runnable {
  private static final String HERO = "Hero";

  /** A spell or a missile is followed for so many ticks. */
  private static final int FOLLOW_UP_TICKS = 8;

  private static final ImmutableSet<String> FOLLOWED_UP =
      ImmutableSet.of("invoke", "throw", "fire");

  @Option(
      names = "--players",
      description = "How many others are on the map and in the hero's party.")
  int players = 100;

  @Option(
      names = "--layouts",
      split = ",",
      description = "Where the things are: ${COMPLETION-CANDIDATES}.")
  List<WorstCaseSetup.Layout> layouts = List.of(WorstCaseSetup.Layout.values());

  @Option(
      names = "--only",
      description = "A regular expression for the names of the requests to try.")
  String only = ".*";

  @Option(names = "--show", description = "How many of the costliest are printed in each group.")
  int show = 12;

  @Option(
      names = "--again-over",
      paramLabel = "MS",
      description = "A case that takes longer is run twice more, and the least counts.")
  double againOver = 30;

  private record Cost(
      String name,
      String label,
      WorstCaseSetup.Layout layout,
      double longest,
      double total,
      int ticks) {}

  private final Map<String, List<Cost>> groups = new LinkedHashMap<>();
  private final WorkCounts work = new WorkCounts();
  private GameHarness harness;
  private Gateway gateway;
  private InetSocketAddress address;
  private WorstCaseSetup setup;
  private WorstCaseSetup.Layout layout;
  private RequestClient heroClient;
  private Player hero;

  @Override
  public void run() {
    WorstCases.checkPacketsAreCovered(Requests.names());
    for (WorstCaseSetup.Layout each : layouts) {
      layout = each;
      try (var newHarness = new GameHarness();
          var newGateway = new Gateway(newHarness.stage.game(), "bench")) {
        harness = newHarness;
        gateway = newGateway;
        address =
            new InetSocketAddress(
                InetAddress.getLoopbackAddress(),
                gateway.listen(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0)));
        build();
        tryEverything();
        heroClient.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    groups.forEach(this::print);
    work.print();
  }

  private void build() {
    Core core = harness.stage.core();
    GameMap map = harness.openMap(31).load();
    for (int i = 0; i < Math.max(2, players); i++) {
      Player other = harness.join(map.square(i % 31, 30 - i / 31 % 10));
      harness.type(other, i == 0 ? "party form crowd" : "party join crowd");
    }
    setup = new WorstCaseSetup(harness.stage, layout, map.square(15, 15));
    if (only.equals(".*") && layouts.size() == WorstCaseSetup.Layout.values().length) {
      work.count("things dropped", core.events, Hands.Dropped.class);
      work.count("things taken", core.events, Hands.Taken.class);
      work.count("things offered for sale", core.events, Till.Selling.class);
      work.count("spells chosen", core.events, CastCommand.Chosen.class);
      work.count("shouts", core.events, ShoutCommand.Shouted.class);
    }
    heroClient = logIn("accountnew", Bot.creation(HERO, Bot.Profile.USUAL));
    hero = core.roster.named(HERO);
  }

  private RequestClient logIn(String verb, Packet... more) {
    var client = new RequestClient(address);
    var packets =
        new ArrayList<>(
            List.of(
                Packet.of("setup")
                    .text(GameHarness.SETUP + " notifications 2 num_look_objects 100"),
                Packet.of(verb).shortText(HERO).shortText(WorstCases.PASSWORD)));
    packets.addAll(List.of(more));
    exchange(client, packets, 1);
    return client;
  }

  private void tryEverything() {
    Core core = harness.stage.core();
    Map<String, Command> registered = core.commands.all();
    Map<Boolean, List<WorstCases.Case>> byMaster =
        WorstCases.commands(registered).stream()
            .collect(
                Collectors.partitioningBy(
                    each -> registered.get(each.name()).group() == Command.Group.DUNGEON_MASTER));
    tryAll("Nothing", List.of(WorstCases.typed("output-count", "1")), false, this::ask);
    tryAll("Commands", byMaster.get(false), false, this::ask);
    tryAll("Skills", named(core, ObjectType.SKILL, "use_skill"), false, this::ask);
    tryAll("Spells", named(core, ObjectType.SPELL, "invoke"), false, this::ask);
    tryAll("Packets in play", WorstCases.playing(hero.body().tag()), false, this::ask);
    tryAll("Packets before play", WorstCases.entering(HERO), false, this::askBeforePlay);
    tryAll("Dungeon masters' commands", byMaster.get(true), true, this::ask);
  }

  private static List<WorstCases.Case> named(Core core, ObjectType type, String command) {
    return core.content.archetypesOf(type).stream()
        .map(Archetype::name)
        .distinct()
        .map(name -> WorstCases.typed(command, name))
        .toList();
  }

  private void tryAll(
      String group,
      List<WorstCases.Case> cases,
      boolean master,
      Function<WorstCases.Case, Cost> measure) {
    for (WorstCases.Case each : cases) {
      Cost least = null;
      for (int run = 0;
          run < 3 && each.name().matches(only) && (least == null || least.longest > againOver);
          run++) {
        restore(master);
        Cost cost = measure.apply(each);
        least = least == null || cost.longest < least.longest ? cost : least;
        work.add("requests", 1);
      }
      if (least != null) {
        groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(least);
      }
    }
  }

  private void restore(boolean master) {
    Game game = harness.stage.game();
    Set.copyOf(game.characters.accounts.banishments().all().keySet())
        .forEach(game.characters.accounts.banishments()::lift);
    if (hero.parting() != null) {
      heroClient.close();
      heroClient = logIn("accountlogin", Packet.of("accountplay").text(HERO));
      hero = requireNonNull(game.core.roster.named(HERO), "the hero could not log in again");
    }
    if (game.core.roster.named("Bea") == null) {
      harness.stage.resume("Bea");
    }
    hero.setDungeonMaster(master);
    if (!hero.sheet().text("party", "").equals("crowd")) {
      harness.type(hero, "party join crowd");
    }
    game.core.roster.all().forEach(player -> player.body().set(IntField.FOOD, 999));
    if (setup.restore(hero)) {
      exchange(heroClient, List.of(), 1);
      setup.settle(hero);
    }
  }

  private Cost ask(WorstCases.Case request) {
    return cost(
        request,
        exchange(
            heroClient,
            List.of(request.packet().apply(setup.hardestTag(hero))),
            FOLLOWED_UP.contains(request.name()) ? FOLLOW_UP_TICKS : 0));
  }

  private Cost askBeforePlay(WorstCases.Case request) {
    try (RequestClient visitor = logIn("accountlogin")) {
      return cost(request, exchange(visitor, List.of(request.packet().apply(0)), 1));
    }
  }

  private Cost cost(WorstCases.Case request, DoubleSummaryStatistics ticks) {
    return new Cost(
        request.name(),
        request.label(),
        layout,
        ticks.getMax(),
        ticks.getSum(),
        (int) ticks.getCount());
  }

  /**
   * Ticks until the packets are done and so many ticks more, and returns the milliseconds of each.
   */
  private DoubleSummaryStatistics exchange(
      RequestClient client, List<Packet> packets, int moreTicks) {
    // The network's thread sleeps for as long as it expects a tick to take.
    harness.stage.game().characters.controls.setTickPeriod(Duration.ofMillis(1));
    long arrived = gateway.traffic().bytesIn() + client.send(packets);
    for (long end = System.nanoTime() + 1_000_000_000;
        gateway.traffic().bytesIn() < arrived && System.nanoTime() < end; ) {
      LockSupport.parkNanos(50_000);
    }
    var ticks = new DoubleSummaryStatistics();
    do {
      checkState(ticks.getCount() < 10_000, "a request was never answered");
      ticks.accept(tick());
    } while (!client.isDone());
    for (int i = 0; i < moreTicks; i++) {
      ticks.accept(tick());
      client.isDone();
    }
    return ticks;
  }

  /** Times a tick with the background tasks before it, everyone's view, and a checkpoint. */
  private double tick() {
    Game game = harness.stage.game();
    if (hero != null) {
      hero.body().setSpeedLeft(0);
    }
    long nanos =
        Cpu.of(
            () -> {
              game.core.mailbox.drain();
              gateway.beforeTick();
              game.tick(
                  () -> {
                    gateway.afterTick();
                    harness.show();
                  });
              game.core.checkpoints.take();
            });
    harness.forgetMapSaves();
    return nanos / 1e6;
  }

  private void print(String group, List<Cost> costs) {
    var table =
        new Table(
            group + " (" + costs.size() + " cases)",
            48,
            "layout",
            "longest tick, ms",
            "all ticks, ms",
            "ticks");
    var seen = new HashSet<String>();
    boolean byName = !group.equals("Spells") && !group.equals("Skills");
    costs.stream()
        .sorted(Comparator.comparingDouble(Cost::longest).reversed())
        .filter(cost -> seen.add(byName ? cost.name : cost.label))
        .limit(show)
        .forEach(
            cost ->
                table.row(
                    Ascii.truncate(cost.label, 46, "..."),
                    cost.layout,
                    cost.longest,
                    cost.total,
                    cost.ticks));
  }
}

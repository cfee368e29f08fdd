package org.crosswind.python.bench;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Throwables;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crosswind.content.Content;
import org.crosswind.content.config.Config;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.Game;
import org.crosswind.game.characters.Design;
import org.crosswind.game.characters.Origins;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Destination;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Orders;
import org.crosswind.game.players.Player;
import org.crosswind.game.wiring.Surroundings;
import org.crosswind.python.PythonPlugin;
import org.crosswind.python.ScriptReports;
import org.crosswind.python.api.ApiReference;
import org.crosswind.python.api.ApiSection;
import org.crosswind.python.api.CrossfireApi;
import org.crosswind.python.api.ScriptCall;
import org.crosswind.python.api.ScriptHandle;
import org.crosswind.python.runtime.Interpreter;
import org.python.core.PyModule;

/**
 * A game that is ticked by hand and saved nowhere, with its scripts and the CrossfireTest module.
 */
public final class HeadlessGame implements AutoCloseable {
  /** How many ticks an action, or a map's loading, may take. */
  private static final int PATIENCE = 2000;

  private final Game game;
  private final PythonPlugin python;
  private final List<String> troubles = new ArrayList<>();

  public HeadlessGame(Content content, Config config, Path local, Duration budget) {
    game = new Game(Surroundings.headless(content, config));
    python = new PythonPlugin(game, local, local, budget, Runnable::run);
    define(python.warm().api(), python.warm().interpreter().importer().define("CrossfireTest"));
  }

  public ApiReference reference() {
    return new ApiReference(python.warm().api());
  }

  Interpreter interpreter() {
    return python.warm().interpreter();
  }

  /** From now on, what goes wrong in the world's scripts is added to the list that this returns. */
  List<String> watch() {
    game.core.events.on(
        ScriptReports.Trouble.class,
        trouble ->
            troubles.add(
                (trouble.place().isEmpty() ? trouble.script() : trouble.place())
                    + ": "
                    + trouble.message()));
    return troubles;
  }

  private void define(CrossfireApi api, PyModule module) {
    ApiSection<ScriptCall> functions = api.functions();
    functions.function(
        "player(map: str, x: int = -1, y: int = -1) -> Player",
        "A new character on a map.",
        (call, a) -> enter(new Destination(a.text(0), a.integer(1, -1), a.integer(2, -1))));
    functions.function(
        "command(player: Player, line: str) -> str",
        "Types a command.",
        (call, a) -> type(ScriptHandle.player(a, 0), a.text(1)));
    functions.function(
        "say(player: Player, words: str) -> str",
        "Speaks.",
        (call, a) -> type(ScriptHandle.player(a, 0), "say " + a.text(1)));
    functions.function(
        "apply(player: Player, object: Object) -> str",
        "Applies something within reach.",
        (call, a) -> {
          Player player = ScriptHandle.player(a, 0);
          int tag = ScriptHandle.object(a, 1).tag();
          return act(player, () -> game.items.requests.apply(player, tag));
        });
    functions.function(
        "heard(player: Player) -> str",
        "What the player has been told since it last acted.",
        (call, a) -> heard(ScriptHandle.player(a, 0)));
    functions.procedure(
        "tick(count: int = 1)",
        "Lets time pass.",
        (call, a) -> IntStream.range(0, a.integer(0, 1)).forEach(unused -> tick()));
    api.install(module, functions);
  }

  private Player enter(Destination destination) {
    Origins origins = game.characters.origins;
    Refusal.unless(
        origins.shortfalls().isEmpty(),
        "the world has " + String.join(", and ", origins.shortfalls()));
    Archetype race =
        requireNonNullElse(Origins.pick(origins.races(), "human_player"), origins.races().get(0));
    Archetype calling =
        requireNonNullElse(
            Origins.pick(origins.classes(), "warrior_class"), origins.classes().get(0));
    Map<String, String> choices =
        origins.choices(race, calling).stream()
            .collect(
                Collectors.toMap(
                    Origins.Choice::key,
                    choice -> choice.options().get(0).id(),
                    (first, second) -> first));
    String name = "Tester" + (char) ('A' + game.core.roster.all().size());
    Player player =
        await(
            game.characters.entrance.createInAccount(
                name, name, new Design(race, calling, origins.roll(), choices, null), "127.0.0.1"));
    game.core.travel.arrive(player, await(game.core.travel.prepare(destination)));
    heard(player);
    return player;
  }

  private <T> T await(CompletableFuture<T> work) {
    game.core.mailbox.drain();
    runUntil(work::isDone);
    try {
      return work.join();
    } catch (CompletionException e) {
      Throwables.throwIfUnchecked(requireNonNullElse(e.getCause(), e));
      throw e;
    }
  }

  private String type(Player player, String line) {
    return act(player, () -> game.core.commands.run(player, line, 0));
  }

  private String act(Player player, Runnable action) {
    heard(player);
    var done = new AtomicBoolean();
    player.orders().add(new Orders.Order(action, () -> done.set(true)));
    runUntil(done::get);
    return heard(player);
  }

  private static String heard(Player player) {
    var text = new StringJoiner("\n");
    player.takeNotices(
        notice -> {
          if (notice instanceof Notice.Text message) {
            text.add(message.text().strip());
          }
        });
    return text.toString();
  }

  private void runUntil(BooleanSupplier condition) {
    for (int ticks = 0; !condition.getAsBoolean(); ticks++) {
      Refusal.unless(ticks < PATIENCE, "still waiting after " + PATIENCE + " ticks");
      tick();
    }
  }

  private void tick() {
    game.tick();
    game.core.mailbox.drain();
  }

  @Override
  public void close() {
    python.close();
  }
}

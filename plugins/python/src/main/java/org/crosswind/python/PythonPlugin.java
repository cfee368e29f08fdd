package org.crosswind.python;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.crosswind.game.Game;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.hooks.Hook;
import org.crosswind.game.hooks.HookKind;
import org.crosswind.game.hooks.Occasion;
import org.crosswind.game.players.Player;
import org.crosswind.game.wiring.Core;
import org.crosswind.python.api.CrossfireApi;
import org.crosswind.python.api.GlobalEvent;
import org.crosswind.python.api.ScriptCall;
import org.crosswind.python.api.ScriptServices;
import org.crosswind.python.api.ScriptTimers;
import org.crosswind.python.files.Folders;
import org.crosswind.python.files.SavedFiles;
import org.crosswind.python.files.ScriptDatabases;
import org.crosswind.python.files.ScriptFiles;
import org.crosswind.python.files.StorageModule;
import org.crosswind.python.runtime.CodeCache;
import org.crosswind.python.runtime.Importer;
import org.crosswind.python.runtime.Interpreter;
import org.crosswind.python.runtime.PyValues;
import org.crosswind.python.runtime.ScriptFault;
import org.crosswind.python.runtime.TimeBudget;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A game's Python scripts. Jython starts on another thread, and characters enter once it has, so no
 * tick waits for it.
 */
public final class PythonPlugin implements ScriptServices, AutoCloseable {
  public static final String TITLE = "Python";

  /** How long one event's scripts may take, unless the operator says otherwise. */
  public static final int USUAL_BUDGET_MILLIS = 1000;

  private static final Logger LOG = LoggerFactory.getLogger(PythonPlugin.class);

  /** What the warming thread hands over. */
  public record Warm(
      Interpreter interpreter, CrossfireApi api, SavedFiles files, ScriptDatabases databases) {}

  private final Game game;
  private final Folders folders;
  private final TimeBudget budget;
  private final CodeCache cache = new CodeCache();
  private final ScriptTimes times = new ScriptTimes();
  private final ScriptReports reports;
  private final ScriptTimers timers;
  private final GlobalScripts globals;
  private final Deque<ScriptCall> calls =
      new ArrayDeque<>(List.of(new ScriptCall("/", null, null)));
  private final List<Runnable> putOff = new ArrayList<>();
  private final CompletableFuture<Warm> warming;
  private @Nullable Warm warm;
  private volatile boolean closed;
  private long totalNanos;
  private long runs;

  /**
   * Call it on the game's thread.
   *
   * @param local the folder whose files are saved with the game
   * @param warmer starts Jython and compiles the scripts, which takes seconds
   */
  public PythonPlugin(Game game, Path local, Path configuration, Duration limit, Executor warmer) {
    this.game = game;
    Core core = game.core;
    folders = new Folders(core.content.mapFolders(), local, configuration);
    budget = new TimeBudget(limit);
    reports = new ScriptReports(core.roster, core.clock, core.events);
    timers = new ScriptTimers(core.clock, game.quests.hooks);
    globals = new GlobalScripts(this, folders);
    globals.listen(core.events, game.shops.prices);
    game.quests.hooks.add(TITLE, this::runHook);
    game.characters.controls.addPlugin(TITLE + ": Python 3 scripts, on Jython");
    core.commands.add(new ScriptTimesCommand(times));
    core.events.on(Clock.Ticked.class, ticked -> timers.tick());
    int seed = core.dice.below(Integer.MAX_VALUE);
    warming =
        core.outside
            .store()
            .read(SavedFiles.PREFIX)
            .thenApplyAsync(stored -> warmUp(stored, seed), warmer);
    CompletableFuture<Warm> started = core.mailbox.receive(warming).thenApply(ready -> warm());
    core.roster.openAfter(started);
    core.mailbox.then(
        started,
        ready -> LOG.debug("Python has started"),
        failure -> LOG.error("Python could not start, so no script will run", failure));
  }

  /**
   * Sets the last resort for a script that cannot be stopped, so that the game's thread is lost. It
   * is called on another thread, with a sentence that names the script and has been logged.
   */
  public void onStuckScript(Consumer<String> lastResort) {
    budget.onStuck(lastResort);
  }

  /** Compiles every script, so that none is compiled in a tick. It starts once Jython has. */
  public void compileAhead(Executor warmer) {
    var unused =
        warming.thenRunAsync(
            () -> WarmUp.compile(folders, cache, "", Integer.MAX_VALUE, () -> closed), warmer);
  }

  private Warm warmUp(Map<String, String> stored, int seed) {
    try {
      var interpreter = new Interpreter(folders, cache, budget, line -> log(1, line));
      Importer importer = interpreter.importer();
      var saved = new SavedFiles(stored);
      var files = new ScriptFiles(folders, saved);
      var databases = new ScriptDatabases(files);
      new StorageModule(interpreter, databases, budget).install(files, cache);
      importer.define("_dice").__setattr__("seed", PyValues.of(seed));
      var api = new CrossfireApi(game, this, folders, timers, budget);
      api.install(importer.define("Crossfire"));
      WarmUp.importLibraries(interpreter);
      databases.warmUp();
      importer.search(folders.among("/python"));
      WarmUp.compile(folders, cache, "python/events", 2, () -> closed);
      WarmUp.compile(folders, cache, "python", 1, () -> closed);
      return new Warm(interpreter, api, saved, databases);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Waits for Jython if need be. The first call runs the init scripts, and then what was put off.
   */
  public Warm warm() {
    Warm ready = warm;
    if (ready == null) {
      ready = warming.join();
      warm = ready;
      game.core.checkpoints.add(ready.databases);
      game.core.checkpoints.add(ready.files);
      globals.initialise();
      putOff.forEach(event -> game.core.guard.run("a script", event));
      putOff.clear();
    }
    return ready;
  }

  void whenWarm(Runnable event) {
    if (warm != null) {
      event.run();
    } else if (!warming.isCompletedExceptionally()) {
      putOff.add(event);
    }
  }

  /** Until Python has started, an object with a time hook lets its turns go by. */
  private int runHook(Hook hook, Occasion occasion) {
    if (warm == null && occasion.kind() == HookKind.TIME) {
      return warming.isCompletedExceptionally() ? 0 : 1;
    }
    ScriptCall call = ScriptCall.of(hook, occasion);
    run(call, call.script());
    return call.answer();
  }

  /**
   * @param account what its time is listed under
   */
  void run(ScriptCall call, String account) {
    Path file = folders.locate(folders.among(call.script()));
    ScriptTimes.Tally tally = times.of(account);
    if (warming.isCompletedExceptionally() || tally.isResting(game.core.clock.ticks(), file)) {
      return;
    }
    Interpreter interpreter = warm().interpreter;
    long start = System.nanoTime();
    calls.push(call);
    try {
      Consumer<ScriptFault> report =
          found -> {
            tally.faults++;
            reports.fault(account, call.subject(), found);
          };
      ScriptFault fault =
          GlobalScripts.isDispatcher(call.script())
              ? interpreter.runDispatcher(file, report)
              : interpreter.run(file);
      long took = game.core.times.note(account, start);
      totalNanos += calls.size() == 2 ? took : 0;
      runs++;
      tally.add(took, fault, game.core.clock.ticks(), file);
      Optional.ofNullable(fault).ifPresent(report);
    } finally {
      calls.pop();
    }
  }

  /** The time that scripts have taken since the start. One that another sets off counts once. */
  public Duration totalTime() {
    return Duration.ofNanos(totalNanos);
  }

  public long runs() {
    return runs;
  }

  @Override
  public ScriptCall current() {
    return calls.element();
  }

  @Override
  public void registerCommand(String name, String script, double time, Command.Group group) {
    String word = Ascii.toLowerCase(name);
    Refusal.unless(word.matches("\\S+"), "a command's name is one word");
    Refusal.unless(
        !game.core.commands.all().containsKey(word), "there is a command '" + word + "' already");
    game.core.commands.add(
        new Command(word, group, time, "A command that this world adds.") {
          @Override
          public void run(Player player, Input input) {
            var call =
                new ScriptCall(script, player.body(), null).given(input.text(), input.count());
            PythonPlugin.this.run(call, call.script());
          }
        });
  }

  @Override
  public void subscribe(GlobalEvent event, boolean wanted) {
    globals.subscribe(event, wanted);
  }

  @Override
  public void log(int level, String message) {
    reports.log(current().script(), level, message);
  }

  /** Call it after the game's last checkpoint. */
  @Override
  public void close() {
    closed = true;
    var unused =
        warming.whenComplete(
            (ready, failure) -> {
              budget.close();
              Optional.ofNullable(ready).ifPresent(started -> started.databases.close());
            });
  }
}

package org.crosswind.app;

import static java.util.stream.Collectors.joining;

import com.google.common.io.Closer;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.crosswind.app.upkeep.AdminSocket;
import org.crosswind.app.upkeep.AutomaticBackups;
import org.crosswind.app.watch.DiskWatch;
import org.crosswind.app.watch.Monitor;
import org.crosswind.app.watch.Registration;
import org.crosswind.app.watch.SaveState;
import org.crosswind.app.watch.StatusServer;
import org.crosswind.content.Content;
import org.crosswind.content.config.Config;
import org.crosswind.content.config.Setting;
import org.crosswind.content.config.Settings;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.Game;
import org.crosswind.game.accounts.Passwords;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.engine.TickTimes;
import org.crosswind.game.masters.ServerControls;
import org.crosswind.game.wiring.Surroundings;
import org.crosswind.protocol.Gateway;
import org.crosswind.python.PythonPlugin;
import org.crosswind.storage.H2Store;
import org.crosswind.tools.Failure;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A game with its store, its socket and its threads. The thread that calls {@link #run} is the
 * game's.
 */
public final class Server implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Server.class);

  /** After a longer stall the lost ticks are dropped, not rushed through. */
  private static final int MAX_TICKS_BEHIND = 8;

  private static final Duration ABORT_PATIENCE = Duration.ofSeconds(8);

  private final ExecutorService loaders = pool("loader", 2);
  private final ExecutorService hashers =
      pool("hasher", Math.max(1, Runtime.getRuntime().availableProcessors() / 2));
  private final H2Store store;
  private final Game game;
  private final ExecutorService warmer = pool("script-warmer", 1);
  private final Gateway gateway;
  private final PythonPlugin python;
  private final int port;
  private final Monitor monitor;
  private final SaveState saves;

  /** The optional services, such as the status pages. */
  private final Closer services = Closer.create();

  private volatile boolean stopping;
  private volatile @Nullable Thread gameThread;

  /**
   * What scripts are given.
   *
   * @param budget how long one event's scripts may take
   */
  public record Scripting(Path local, Path configuration, Duration budget) {}

  /** With scripts that have the usual budget, and no files to start from. */
  public Server(
      Content content, Config config, H2Store store, InetSocketAddress address, int hashMemory)
      throws IOException {
    this(
        content,
        config,
        store,
        address,
        hashMemory,
        new Scripting(
            Path.of("local"),
            Path.of("conf"),
            Duration.ofMillis(PythonPlugin.USUAL_BUDGET_MILLIS)));
  }

  /**
   * Starts to listen. The server owns the store from here on.
   *
   * @param hashMemory in KiB; see {@link Passwords}
   */
  public Server(
      Content content,
      Config config,
      H2Store store,
      InetSocketAddress address,
      int hashMemory,
      Scripting scripting)
      throws IOException {
    this.store = store;
    game =
        new Game(
            new Surroundings(
                content,
                config,
                store,
                new Passwords(hashers, hashMemory),
                loaders,
                InstantSource.system(),
                new SecureRandom().nextLong()));
    List<String> shortfalls = game.characters.origins.shortfalls();
    if (!shortfalls.isEmpty()) {
      store.close();
      throw new Failure(
          "Nobody could play this world. It has " + String.join(", and ", shortfalls) + ".");
    }
    if (game.core.config.settings().isOn(Setting.HALL_OF_SELECTION)
        && !game.characters.origins.usesHallOfSelection()) {
      LOG.warn(
          "The setting hall_of_selection has no effect, because this world has no hall: an archetype of type 22 and subtype 1 whose slaying is a map that exists");
    }
    gateway = new Gateway(game, Version.name());
    try {
      port = gateway.listen(address);
    } catch (IOException e) {
      gateway.close();
      store.close();
      throw cannotListen(address, "-p or --bind", e);
    }
    python =
        new PythonPlugin(
            game, scripting.local(), scripting.configuration(), scripting.budget(), warmer);
    python.onStuckScript(this::abort);
    python.compileAhead(warmer);
    monitor = new Monitor(game.core, gateway, python, Version.name());
    saves = new SaveState(store, game.core.checkpoints::saverFaults, new AutomaticBackups(store));
    services.register(saves.backups()::close);
    var disk = new DiskWatch(saves, game.core.roster);
    game.core.events.on(Clock.Ticked.class, ticked -> disk.tick(ticked.tick()));
    if (!game.unsupportedTypes().isEmpty()) {
      LOG.warn(
          "Objects of these types are loaded and shown, but have no effect: {}",
          game.unsupportedTypes().stream().map(ObjectType::title).collect(joining(", ")));
    }
  }

  private static ExecutorService pool(String name, int threads) {
    return Executors.newFixedThreadPool(
        threads, new ThreadFactoryBuilder().setNameFormat(name + "-%d").setDaemon(true).build());
  }

  /**
   * From now on, a saved file of the content's layers takes effect by itself. Call it before {@link
   * #run}.
   */
  public void watch() {
    try {
      services.register(game.reload.reloader.watch()::close);
    } catch (IOException e) {
      throw new Failure(
          "Cannot watch the world's folders: "
              + e.getMessage()
              + ". Without --watch, a dungeon master can still type 'reload'.",
          e);
    }
    LOG.info("Watching for edits");
  }

  private static Failure cannotListen(InetSocketAddress address, String flags, IOException cause) {
    return new Failure(
        "Cannot listen on port "
            + address.getPort()
            + ": "
            + cause.getMessage()
            + ". Stop what is using it, or choose another with "
            + flags
            + ".",
        cause);
  }

  /** Returns the port. */
  int listenForBrowsers(InetSocketAddress address) {
    try {
      return gateway.listenForBrowsers(address);
    } catch (IOException e) {
      throw cannotListen(address, "--websocket-port", e);
    }
  }

  /** Returns the port. */
  int serveStatus(InetSocketAddress address) {
    try {
      var status = new StatusServer(monitor, saves, address);
      services.register(status::close);
      return status.port();
    } catch (IOException e) {
      throw cannotListen(address, "--http-port or --http-bind", e);
    }
  }

  /** Lets backup, restore and account work on the folder while the server runs. */
  void takeCommands(Path folder) throws IOException {
    services.register(new AdminSocket(game, store, folder));
  }

  /** Starts the automatic backups, as the settings have them. */
  void backUp(Path folder) {
    Settings settings = game.core.config.settings();
    saves
        .backups()
        .start(
            folder,
            Duration.ofMinutes(settings.number(Setting.BACKUP_INTERVAL)),
            settings.number(Setting.BACKUP_COUNT));
  }

  /** Does nothing unless the configuration asks for it. */
  void reportToMetaservers() {
    services.register(new Registration(game.core.config.listing(), monitor, port)::close);
  }

  public int port() {
    return port;
  }

  Game game() {
    return game;
  }

  /**
   * Ticks until {@link #stop}. Between ticks it runs what other threads hand in.
   *
   * @param usualPeriod {@link Clock#TICK}, unless a test is in a hurry
   */
  public void run(Duration usualPeriod) throws InterruptedException {
    gameThread = Thread.currentThread();
    var betweenTicks =
        new BetweenTicks(game.core.mailbox, System::nanoTime, new IdleCollector()::collectIfFuller);
    long next = System.nanoTime();
    ServerControls controls = game.characters.controls;
    controls.setTickPeriod(usualPeriod);
    while (!stopping && !controls.isShutdownDue()) {
      Duration period = controls.tickPeriod();
      game.core.guard.run(TickTimes.Phase.REQUESTS, gateway::beforeTick);
      game.tick(gateway::afterTick);
      monitor.afterTick();
      next =
          Math.max(
              next + period.toNanos(), System.nanoTime() - MAX_TICKS_BEHIND * period.toNanos());
      betweenTicks.fill(next, period.toNanos());
      TimeUnit.NANOSECONDS.sleep(next - System.nanoTime());
    }
  }

  /** Any thread may call this. */
  public void stop() {
    stopping = true;
  }

  /**
   * The last resort when the game's thread is stuck. It lets the store finish the checkpoints that
   * were taken, and ends the process with a failure, so that a service manager starts it again.
   */
  void abort(String reason) {
    var where = new Exception("where the game's thread is");
    Thread stuck = gameThread;
    where.setStackTrace(stuck == null ? new StackTraceElement[0] : stuck.getStackTrace());
    LOG.error("{}. The server exits, and the last checkpoint stands", reason, where);
    var closing =
        new FutureTask<>(
            () -> {
              store.close();
              return true;
            });
    new Thread(closing, "abort").start();
    try {
      Uninterruptibles.getUninterruptibly(closing, ABORT_PATIENCE);
    } catch (ExecutionException | TimeoutException e) {
      LOG.error("The saved game could not be closed: {}", e.toString());
    }
    Runtime.getRuntime().halt(Shutdown.FAILED);
  }

  /** Saves everyone and says goodbye. Call it on the game's thread, after {@link #run}. */
  @Override
  public void close() throws IOException {
    try (store;
        python;
        services) {
      game.shutDown();
      gateway.close();
      List<String> faults = game.core.checkpoints.saverFaults();
      if (!faults.isEmpty()) {
        throw new IOException("Some changes could not be saved. " + String.join("; ", faults));
      }
    } finally {
      loaders.shutdownNow();
      hashers.shutdownNow();
      warmer.shutdown();
    }
  }
}

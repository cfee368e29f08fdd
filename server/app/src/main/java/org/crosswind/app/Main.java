package org.crosswind.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.crosswind.content.Content;
import org.crosswind.content.Layer;
import org.crosswind.content.config.Config;
import org.crosswind.content.config.Setting;
import org.crosswind.content.text.Problem;
import org.crosswind.content.text.Problems;
import org.crosswind.game.accounts.Passwords;
import org.crosswind.game.engine.Clock;
import org.crosswind.python.PythonPlugin;
import org.crosswind.storage.H2Store;
import org.crosswind.tools.ContentOptions;
import org.crosswind.tools.Failure;
import org.crosswind.tools.OutputOptions;
import org.crosswind.tools.PrintCommand;
import org.crosswind.tools.atlas.AtlasCommand;
import org.crosswind.tools.check.CheckCommand;
import org.crosswind.tools.dump.DumpOptions;
import org.crosswind.tools.edit.EditCommand;
import org.crosswind.tools.recipes.RecipesCommand;
import org.crosswind.tools.render.RenderCommand;
import org.crosswind.tools.treasure.TreasureCommand;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The command line. With no subcommand it serves. */
@CommandLine.Command(
    name = "crosswind",
    description = "A server for the multiplayer tile RPG Crossfire.",
    versionProvider = Version.class,
    subcommands = {
      CheckCommand.class,
      TreasureCommand.class,
      RecipesCommand.class,
      RenderCommand.class,
      AtlasCommand.class,
      PrintCommand.class,
      ScriptCommand.class
    },
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 110,
    footer = {
      "",
      "Examples:",
      "  crosswind                       serve the bundled world",
      "  crosswind --stock -p 13400      serve Debian's stock world",
      "  crosswind --stock -data mine    serve it with your own content on top",
      "  crosswind check --help          describe a subcommand"
    })
public final class Main implements Callable<Integer> {
  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;

  @Option(
      names = {"-p", "--port"},
      paramLabel = "PORT",
      description = "The port to listen on. Default: the port setting, or 13327.")
  private @Nullable Integer port;

  @Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      description = "The address to listen on. Default: all of this machine's.")
  private @Nullable InetAddress bind;

  @CommandLine.Mixin private ContentOptions content = new ContentOptions();

  @Option(
      names = {"-local", "--local"},
      paramLabel = "DIR",
      description =
          "Where the game is saved. Default: var/bundled, var/stock or var/custom beside the launcher.")
  private @Nullable Path local;

  @Option(
      names = "--script-budget",
      paramLabel = "MS",
      description =
          "How long the scripts of one event may run before they are stopped. Default: ${DEFAULT-VALUE}.")
  private int scriptBudget = PythonPlugin.USUAL_BUDGET_MILLIS;

  @Option(
      names = "--watch",
      description = "Reload content, maps, dialogs and scripts as they are saved.")
  private boolean watch;

  @CommandLine.Mixin private BrowserOptions browsers = new BrowserOptions();
  @CommandLine.Mixin private LogOptions logging = new LogOptions();
  @CommandLine.Mixin private DumpOptions dumps = new DumpOptions();
  @CommandLine.Mixin private OutputOptions output = new OutputOptions();

  @Option(
      names = {
        "-tmpdir",
        "--tmpdir",
        "-playerdir",
        "--playerdir",
        "-uniquedir",
        "--uniquedir",
        "-templatedir",
        "--templatedir"
      },
      paramLabel = "DIR",
      description =
          "Accepted for the C server's start scripts, and not needed: all state is in one database, and idle maps are kept in memory.")
  @SuppressWarnings("UnusedVariable")
  private List<Path> unneeded = new ArrayList<>();

  @Option(
      names = {"-v", "--version"},
      versionHelp = true,
      description = "Print the version.")
  @SuppressWarnings("UnusedVariable")
  private boolean version;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Print this help.")
  @SuppressWarnings("UnusedVariable")
  private boolean help;

  public static void main(String[] arguments) {
    System.exit(
        commandLine()
            .setOut(new PrintWriter(System.out, true, UTF_8))
            .setErr(new PrintWriter(System.err, true, UTF_8))
            .execute(arguments));
  }

  static CommandLine commandLine() {
    var main = new CommandLine(new Main()).addSubcommand(new EditCommand(H2Store::open));
    Switching.subcommands().forEach(main::addSubcommand);
    Upkeep.subcommands().forEach(main::addSubcommand);
    return withHelp(main)
        .setPosixClusteredShortOptionsAllowed(false)
        .setOverwrittenOptionsAllowed(true)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(
            (fault, arguments) -> {
              fault
                  .getCommandLine()
                  .getErr()
                  .println(
                      fault.getMessage()
                          + "\nTry '"
                          + fault.getCommandLine().getCommandSpec().qualifiedName()
                          + " --help'.");
              return CommandLine.ExitCode.USAGE;
            })
        .setExecutionExceptionHandler(
            (fault, commandLine, parsed) -> {
              if (fault instanceof Failure
                  || fault instanceof IOException
                  || fault instanceof UncheckedIOException) {
                commandLine.getErr().println(fault.getMessage());
                return 1;
              }
              throw fault;
            });
  }

  /** Gives --help to every subcommand that has none of its own. */
  private static CommandLine withHelp(CommandLine command) {
    if (command.getCommandSpec().findOption("--help") == null) {
      command
          .getCommandSpec()
          .addOption(
              CommandLine.Model.OptionSpec.builder("-h", "--help")
                  .usageHelp(true)
                  .description("Print this help.")
                  .build());
    }
    command.getSubcommands().values().forEach(Main::withHelp);
    return command;
  }

  @Override
  @SuppressWarnings("try") // The upkeep works by itself until it is closed.
  public Integer call() throws IOException, InterruptedException {
    logging.apply();
    Config config = loadConfig();
    if (dumps.isAsked()) {
      dumps.print(content, config, output);
      return 0;
    }
    if (output.isJson()) {
      throw new Failure("--json goes with an -m flag, or after a subcommand.");
    }
    int chosenPort = port != null ? port : config.settings().number(Setting.PORT);
    if (chosenPort < 0 || chosenPort > 65_535) {
      throw new Failure("A port is a number from 1 to 65535, or 0 for any free one.");
    }
    if (scriptBudget < 1) {
      throw new Failure("--script-budget is a number of milliseconds, from 1 up.");
    }
    List<Layer> layers = content.layers();
    Path state =
        local != null
            ? local
            : ContentOptions.home()
                .resolve("var")
                .resolve(content.isStock() ? "stock" : content.isBundled() ? "bundled" : "custom");
    var loading = CompletableFuture.supplyAsync(() -> loadContent(layers));
    H2Store store = openStore(state);
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    Switching.importOnce(state, store, loading.join(), config, out);
    var closed = new CountDownLatch(1);
    try (var server =
            new Server(
                loading.join(),
                config,
                store,
                new InetSocketAddress(bind, chosenPort),
                Passwords.MEMORY_KIB,
                new Server.Scripting(
                    state,
                    requireNonNullElse(content.configFolder(), state),
                    Duration.ofMillis(scriptBudget)));
        var unused = new Upkeep(server.game(), store, state)) {
      browsers.apply(server.gateway(), bind, out);
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(
                  () -> {
                    server.stop();
                    com.google.common.util.concurrent.Uninterruptibles.awaitUninterruptibly(closed);
                  }));
      if (watch) {
        server.watch();
      }
      announce(server.port(), state);
      server.run(Clock.TICK);
    } finally {
      closed.countDown();
    }
    return 0;
  }

  /**
   * A broken table would change every character's figures, so it stops the start. Broken content
   * does not.
   */
  private Config loadConfig() {
    var problems = new Problems();
    Config config = Config.load(content.configFolder(), problems);
    if (!problems.errors().isEmpty()) {
      throw new Failure(problems.errors().stream().map(Problem::toString).collect(joining("\n")));
    }
    problems.log(LoggerFactory.getLogger(Config.class));
    return config;
  }

  private static Content loadContent(List<Layer> layers) {
    var problems = new Problems();
    Content loaded = Content.load(layers, problems);
    problems.log(LoggerFactory.getLogger(Content.class));
    return loaded;
  }

  private static H2Store openStore(Path state) {
    try {
      return H2Store.open(state);
    } catch (IOException e) {
      throw new Failure(
          "Cannot open the saved game in "
              + state
              + ": "
              + e.getMessage()
              + ". Choose another folder with -local.",
          e);
    }
  }

  private void announce(int listening, Path state) {
    String host =
        bind == null || bind.isAnyLocalAddress()
            ? "localhost"
            : com.google.common.net.InetAddresses.toUriString(bind);
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    out.println(
        Version.name() + " is listening on port " + listening + ", and saving to " + state + ".");
    out.println(
        "To play:  crossfire-client-gtk2 --server "
            + host
            + ":"
            + listening
            + "   (Debian package crossfire-client)");
    out.println("Ctrl-C saves everyone and stops.");
    out.flush();
  }
}

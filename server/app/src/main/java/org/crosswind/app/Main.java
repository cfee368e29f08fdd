package org.crosswind.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import org.crosswind.app.switching.ExportCommand;
import org.crosswind.app.switching.ImportCommand;
import org.crosswind.app.switching.Importer;
import org.crosswind.app.switching.Subfolders;
import org.crosswind.app.upkeep.AccountCommand;
import org.crosswind.app.upkeep.BackupCommand;
import org.crosswind.app.upkeep.RepairCommand;
import org.crosswind.app.upkeep.RestoreCommand;
import org.crosswind.app.upkeep.StateOptions;
import org.crosswind.app.upkeep.VerifyCommand;
import org.crosswind.content.Content;
import org.crosswind.content.Layer;
import org.crosswind.content.config.Config;
import org.crosswind.content.text.Problems;
import org.crosswind.game.accounts.Passwords;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.engine.Refusal;
import org.crosswind.python.PythonPlugin;
import org.crosswind.storage.H2Store;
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

  @CommandLine.Mixin private PortOptions ports = new PortOptions();
  @CommandLine.Mixin private StateOptions state = new StateOptions();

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

  /** Starts and stops at once, so that the launcher can record which classes a start loads. */
  @Option(names = "--rehearse", hidden = true)
  private boolean rehearse;

  @CommandLine.Mixin private Subfolders subfolders = new Subfolders();
  @CommandLine.Mixin private LogOptions logging = new LogOptions();
  @CommandLine.Mixin private DumpOptions dumps = new DumpOptions();
  @CommandLine.Mixin private OutputOptions output = new OutputOptions();

  @Option(
      names = {"-tmpdir", "--tmpdir"},
      paramLabel = "DIR",
      description =
          "Accepted for the C server's start scripts, and not needed: idle maps are kept in memory.")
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
    // Netty would look for a network card to name its channels after, which nothing here reads.
    System.setProperty("io.netty.machineId", "02:00:00:00:00:01");
    // Libraries format numbers and change the case of letters by the default locale.
    Locale.setDefault(Locale.ROOT);
    System.exit(
        (onlyServes(arguments) ? configured(new CommandLine(new Main())) : commandLine(System.in))
            .setOut(new PrintWriter(System.out, true, UTF_8))
            .setErr(new PrintWriter(System.err, true, UTF_8))
            .execute(arguments));
  }

  /** Describing every subcommand takes a fifth of a second, which a plain start can do without. */
  private static boolean onlyServes(String[] arguments) {
    try {
      return !configured(new CommandLine(new Main())).parseArgs(arguments).isUsageHelpRequested();
    } catch (CommandLine.ParameterException other) {
      return false;
    }
  }

  static CommandLine commandLine(InputStream typed) {
    var all = new CommandLine(new Main());
    List.of(
            new CheckCommand(),
            new TreasureCommand(),
            new RecipesCommand(),
            new RenderCommand(),
            new AtlasCommand(),
            new PrintCommand(),
            new ScriptCommand(),
            new ImportCommand(),
            new ExportCommand(),
            new BackupCommand(),
            new RestoreCommand(),
            new VerifyCommand(),
            new RepairCommand(),
            new EditCommand(H2Store::open),
            new AccountCommand(typed))
        .forEach(all::addSubcommand);
    return configured(withHelp(all));
  }

  private static CommandLine configured(CommandLine command) {
    return command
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
                  || fault instanceof Refusal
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
  public Integer call() throws IOException, InterruptedException {
    logging.apply();
    if (dumps.isAsked()) {
      dumps.print(state.content, state.loadConfig(), output);
      return 0;
    }
    if (output.isJson()) {
      throw new Failure("--json goes with an -m flag, or after a subcommand.");
    }
    if (scriptBudget < 1) {
      throw new Failure("--script-budget is a number of milliseconds, from 1 up.");
    }
    List<Layer> layers = state.content.layers();
    var loading = CompletableFuture.supplyAsync(() -> loadContent(layers));
    Config config = state.loadConfig();
    InetSocketAddress address = ports.game(config.settings());
    var shutdown = new Shutdown();
    boolean saved = false;
    try {
      try (H2Store store = state.open();
          Server server = start(loading.join(), config, store, address)) {
        open(server);
        shutdown.onSignalStop(server);
        out().println("Ctrl-C saves everyone and stops.");
        out().flush();
        if (!rehearse) {
          server.run(Clock.TICK);
        }
        shutdown.stoppedTicking();
      }
      saved = true;
    } finally {
      shutdown.closed(saved);
    }
    return 0;
  }

  /** Starts the server's services, and says where they are. */
  private void open(Server server) throws IOException {
    server.takeCommands(state.folder());
    server.backUp(state.folder());
    if (watch) {
      server.watch();
    }
    List<String> ways = ports.open(server);
    server.reportToMetaservers();
    out()
        .println(
            Version.name()
                + " is listening on port "
                + server.port()
                + ", and saving to "
                + state.folder()
                + ".");
    ways.forEach(out()::println);
  }

  private Server start(Content content, Config config, H2Store store, InetSocketAddress address)
      throws IOException {
    Path folder = state.folder();
    new Importer(
            store, content, config, new Passwords(ForkJoinPool.commonPool(), Passwords.MEMORY_KIB))
        .importOnce(subfolders.of(folder), out());
    return new Server(
        content,
        config,
        store,
        address,
        Passwords.MEMORY_KIB,
        new Server.Scripting(
            folder,
            requireNonNullElse(state.content.configFolder(), folder),
            Duration.ofMillis(scriptBudget)));
  }

  private PrintWriter out() {
    return requireNonNull(spec).commandLine().getOut();
  }

  /** Broken content is reported, and does not stop the start. */
  private static Content loadContent(List<Layer> layers) {
    var problems = new Problems();
    Content loaded = Content.load(layers, problems);
    problems.log(LoggerFactory.getLogger(Content.class));
    return loaded;
  }
}

package org.crosswind.app;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;
import org.crosswind.content.Content;
import org.crosswind.content.config.Config;
import org.crosswind.content.text.Problems;
import org.crosswind.python.bench.HeadlessGame;
import org.crosswind.python.bench.TestRun;
import org.crosswind.tools.ContentOptions;
import org.crosswind.tools.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The tools for those who write scripts. */
@CommandLine.Command(
    name = "script",
    description = "Tests Python scripts, and describes the module they use.",
    footer = {
      "",
      "Examples:",
      "  crosswind script test --stock -data mine tests/lost_cat.py",
      "  crosswind script stub > Crossfire.pyi"
    })
final class ScriptCommand {
  /** Generous, because no script is compiled ahead here. */
  private static final Duration BUDGET = Duration.ofSeconds(10);

  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;

  @CommandLine.Command(
      name = "test",
      description =
          "Runs each test_ function of a Python file against a new game with no network. Nothing is saved.")
  int test(
      @CommandLine.Mixin ContentOptions options,
      @CommandLine.Parameters(paramLabel = "FILE") Path file) {
    if (!Files.isRegularFile(file)) {
      throw new Failure("There is no file " + file + ".");
    }
    return new TestRun(games(options), file, out()).run() ? 0 : 1;
  }

  @CommandLine.Command(
      name = "stub",
      description = "Prints Crossfire.pyi, for editors and type checkers.")
  void stub(
      @CommandLine.Option(names = "--markdown", description = "Print the reference page instead.")
          boolean markdown) {
    try (HeadlessGame game = games(new ContentOptions()).get()) {
      out().print(markdown ? game.reference().page() : game.reference().stub());
      out().flush();
    }
  }

  private Supplier<HeadlessGame> games(ContentOptions options) {
    var problems = new Problems();
    Content content = Content.load(options.layers(), problems);
    Config config = Config.load(options.configFolder(), problems);
    problems.errors().forEach(requireNonNull(spec).commandLine().getErr()::println);
    // Nothing is written under the local folder, so it need not exist.
    return () ->
        new HeadlessGame(
            content, config, ContentOptions.home().resolve("var").resolve("script-test"), BUDGET);
  }

  private PrintWriter out() {
    return requireNonNull(spec).commandLine().getOut();
  }
}

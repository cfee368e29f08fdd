package org.crosswind.tools;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.crosswind.content.Content;
import org.crosswind.content.FileKind;
import org.crosswind.content.Reprinter;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.TextFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Shows a file the way the server understands it. */
@CommandLine.Command(
    name = "print",
    description =
        "Reads one content or map file and prints it back in standard form, with any faults on standard error.",
    footer = {
      "",
      "Examples:",
      "  crosswind print maps/harbour/town",
      "  crosswind print --stock my-monsters.trs"
    })
public final class PrintCommand implements Callable<Integer> {
  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;

  @CommandLine.Mixin private ContentOptions options = new ContentOptions();

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description =
          "What the file is, if its name does not say: ${COMPLETION-CANDIDATES}. Any other file is read as a map.")
  private @Nullable FileKind kind;

  @CommandLine.Parameters(paramLabel = "FILE")
  private Path file = Path.of("");

  @Override
  public Integer call() {
    var problems = new Problems();
    Content content = Content.load(options.layers(), new Problems());
    String text =
        Reprinter.reprint(
            TextFiles.lines(file, problems), kind != null ? kind : FileKind.of(file), content);
    CommandLine commandLine = requireNonNull(spec).commandLine();
    commandLine.getOut().print(text);
    commandLine.getOut().flush();
    problems.all().forEach(commandLine.getErr()::println);
    return problems.errors().isEmpty() ? 0 : 1;
  }
}

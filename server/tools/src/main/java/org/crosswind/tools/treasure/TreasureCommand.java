package org.crosswind.tools.treasure;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.crosswind.content.Content;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.tools.ContentOptions;
import org.crosswind.tools.Failure;
import org.crosswind.tools.OutputOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Shows what a list gives, or what gives an item. */
@CommandLine.Command(
    name = "treasure",
    description =
        "Shows a treasure list as a tree, with each item's exact probability and expected count.",
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 110,
    footer = {
      "",
      "Examples:",
      "  crosswind treasure --stock rod",
      "  crosswind treasure --stock dragon --difficulty 20 --json",
      "  crosswind treasure --stock --source ruby"
    })
public final class TreasureCommand implements Callable<Integer> {
  private static final int MAX_DIFFICULTY = 10_000;

  @CommandLine.Parameters(
      paramLabel = "LIST",
      arity = "0..1",
      description = "A treasure list, or an archetype that has one.")
  private @Nullable String list;

  @Option(
      names = "--difficulty",
      paramLabel = "N",
      description = "The map's difficulty. Default: ${DEFAULT-VALUE}.")
  private int difficulty = 1;

  @Option(
      names = "--source",
      paramLabel = "ARCH",
      description = "Instead, show the lists that give this archetype, and what carries them.")
  private @Nullable String source;

  @CommandLine.Mixin private OutputOptions output = new OutputOptions();
  @CommandLine.Mixin private ContentOptions options = new ContentOptions();

  @Override
  public Integer call() {
    if (difficulty < 0 || difficulty > MAX_DIFFICULTY) {
      throw new Failure("--difficulty is a number from 0 to " + MAX_DIFFICULTY + ".");
    }
    if (list != null && source == null) {
      Content content = options.load(output.err());
      Archetype carrier =
          content.treasures().find(list) == null ? content.archetypes().find(list) : null;
      ListOdds odds =
          new TreasureOdds(content)
              .of(
                  carrier == null
                      ? list
                      : Objects.requireNonNullElse(carrier.get(TextField.RANDOMITEMS), list),
                  difficulty);
      output.print(odds, () -> OddsText.of(odds));
    } else if (source != null && list == null) {
      Drops drops = Drops.of(options.load(output.err()), source, difficulty, output.progress());
      output.print(drops, () -> OddsText.of(drops, difficulty));
    } else {
      throw new Failure("Name either a treasure list, or an archetype with --source.");
    }
    return 0;
  }
}

package org.crosswind.tools.dump;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.config.Config;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.treasure.TreasureList;
import org.crosswind.tools.ContentOptions;
import org.crosswind.tools.Failure;
import org.crosswind.tools.OutputOptions;
import org.crosswind.tools.Spelling;
import org.crosswind.tools.treasure.ListOdds;
import org.crosswind.tools.treasure.OddsText;
import org.crosswind.tools.treasure.TreasureOdds;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The C server's dump flags. Each prints a table instead of serving. */
public final class DumpOptions {
  /** High enough for every list to be open. */
  private static final int DIFFICULTY = 100;

  @Option(names = "-m2", description = "Print the monsters and their abilities.")
  private boolean monsters;

  @Option(names = "-m3", description = "Print the artifacts.")
  private boolean artifacts;

  @Option(names = "-m4", description = "Print the spells.")
  private boolean spells;

  @Option(names = "-m5", description = "Print the skills.")
  private boolean skills;

  @Option(names = "-m6", description = "Print the races.")
  private boolean races;

  @Option(names = "-m7", description = "Print the formulae.")
  private boolean formulae;

  @Option(names = "-m8", description = "Print the gods.")
  private boolean gods;

  @Option(names = "-m9", description = "Print what each formula costs and makes.")
  private boolean costs;

  @Option(
      names = "-mt",
      paramLabel = "NAME",
      description = "Print the treasure of the monsters of that name.")
  private @Nullable String carrier;

  @Option(names = "-mexp", description = "Print the experience table.")
  private boolean experience;

  @Option(names = "-mq", description = "Print the quests.")
  private boolean quests;

  private long count() {
    return Stream.of(
            monsters,
            artifacts,
            spells,
            skills,
            races,
            formulae,
            gods,
            costs,
            carrier != null,
            experience,
            quests)
        .filter(given -> given)
        .count();
  }

  public boolean isAsked() {
    return count() > 0;
  }

  public void print(ContentOptions options, Config config, OutputOptions output) {
    if (count() > 1) {
      throw new Failure("Give one -m flag at a time.");
    }
    if (carrier != null) {
      treasure(carrier, options.load(output.err()), output);
    } else {
      Dump dump =
          experience
              ? DumpTables.experience(config.experience())
              : chosen(new DumpTables(options.load(output.err())));
      output.print(dump.records(), dump::lines);
    }
  }

  private Dump chosen(DumpTables tables) {
    return monsters
        ? tables.monsters()
        : artifacts
            ? tables.artifacts()
            : spells
                ? tables.spells()
                : skills
                    ? tables.skills()
                    : races
                        ? tables.races()
                        : formulae
                            ? tables.formulae()
                            : gods ? tables.gods() : costs ? tables.costs() : tables.quests();
  }

  private static void treasure(String name, Content content, OutputOptions output) {
    List<Archetype> named =
        content.archetypes().all().stream()
            .filter(
                each ->
                    each.id().equals(name)
                        || (each.name().equalsIgnoreCase(name)
                            && each.get(TextField.TITLE) == null))
            .toList();
    if (named.isEmpty()) {
      throw new Failure(
          "Nothing is called '"
              + name
              + "'"
              + Spelling.hint(
                  name, content.archetypes().all().stream().map(Archetype::name).toList()));
    }
    var odds = new TreasureOdds(content);
    var byArchetype = new LinkedHashMap<String, ListOdds>();
    var lines = new ArrayList<String>();
    for (Archetype each : named) {
      TreasureList list = content.treasures().find(each.get(TextField.RANDOMITEMS));
      lines.add(
          each.name()
              + " (archetype "
              + each.id()
              + ")"
              + (list == null ? " has no treasure." : ":"));
      if (list != null) {
        ListOdds found = odds.of(list.name(), DIFFICULTY);
        byArchetype.put(each.id(), found);
        lines.addAll(OddsText.of(found));
      }
    }
    output.print(byArchetype, () -> lines);
  }
}

package org.crosswind.tools.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.Folder;
import org.crosswind.content.Layer;
import org.crosswind.content.Stock;
import org.crosswind.content.StockName;
import org.crosswind.content.StockWorld;
import org.crosswind.tools.MapTree;
import org.crosswind.tools.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StockNameChecksTest {
  @TempDir Path root;

  private CheckReport checkAlone() {
    return Checker.check(List.of(Layer.of(root)), null, List.of(), Progress.SILENT);
  }

  /** Checks only the test's own layer, laid over the bundled world. */
  private List<String> checkOverBundledWorld() {
    List<Layer> layers = List.of(Layer.of(Path.of("../..")), Layer.of(root));
    return lines(Checker.check(layers, null, List.of(root), Progress.SILENT));
  }

  private List<String> lines(CheckReport report) {
    return report.findings().stream()
        .filter(finding -> finding.kind().equals("stock"))
        .map(finding -> finding.toString().replace(root + "/", ""))
        .toList();
  }

  private static String spell(String name, int subtype) {
    return "Object " + name + "\ntype 101\nsubtype " + subtype + "\nend\n";
  }

  @Test
  void aWorldWithARaceIsWarnedOfWhatEveryGameNeeds() {
    new Folder(root).write("a.arc", "Object force\ntype 114\nend\nObject elf\ntype 1\nend\n");

    CheckReport report = checkAlone();

    assertThat(report.errors()).isZero();
    assertThat(lines(report))
        .contains(
            "a.arc:4: warning: no archetype 'gravestone', so a player's death leaves no gravestone",
            "a.arc:4: warning: no treasure list 'starting_wealth', so new characters get no money",
            "a.arc:4: warning: no face 'knowledge_gods.111', so that kind of knowledge has no icon")
        .noneMatch(line -> line.matches(".*'(force|swarm_spell|jadecoin|dragon_skin_force)'.*"));
  }

  @Test
  void aLayerThatCannotBePlayedNeedsNothing() {
    new Folder(root).write("a.arc", "Object orc\nmonster 1\nend\n");

    assertThat(checkAlone().findings()).isEmpty();
  }

  @Test
  void aSpellsArchetypeIsAskedForUntilItIsDefined() {
    var mine = new Folder(root).write("a.arc", spell("spell_bees", 36));
    assertThat(checkOverBundledWorld())
        .containsExactly(
            "a.arc:1: warning: no archetype 'swarm_spell', so swarm spells cannot be cast");

    mine.write("b.arc", "Object swarm_spell\ntype 102\nsubtype 36\nend\n");
    assertThat(checkOverBundledWorld()).isEmpty();
  }

  @Test
  void consecratingNeedsAnAltarForEachGod() {
    new Folder(root).write("a.arc", spell("spell_hallow", 40) + "Object Zed\ntype 50\nend\n");

    assertThat(checkOverBundledWorld())
        .containsExactly(
            "a.arc:1: warning: no archetype 'altar_zed', so no altar can be consecrated to that god");
  }

  @Test
  void oneWarningStandsForAllTheHealthBars() {
    new Folder(root).write("a.arc", spell("spell_probe", 20));

    assertThat(checkOverBundledWorld())
        .containsExactly(
            "a.arc:1: warning: no archetype 'hpbar_standard_1' or 119 more like it, so a probed creature shows no health bar");
  }

  @Test
  void aStyleMayBeAMapOrAFolder() {
    String map = "arch map\nwidth 1\nheight 1\nend\n";
    new Folder(root)
        .write("maps/styles/misc/fountains", map)
        .write("maps/styles/specialmaps/crypt", map);

    assertThat(lines(checkAlone()))
        .anyMatch(line -> line.contains("no style '/styles/trapstyles/traps'"))
        .anyMatch(line -> line.contains("no archetype 'locked_door1'"))
        .noneMatch(line -> line.matches(".*'/styles/(misc/fountains|specialmaps)'.*"));
  }

  @Test
  @Stock
  void theStockWorldLacksNothing() {
    Content stock = StockWorld.content();
    var found = new ArrayList<Finding>();

    new StockNameChecks(stock, MapTree.files(stock)).check(source -> true, found::add);

    assertThat(found).isEmpty();
  }

  /** The check never asks for these, so nothing else would notice one that is misspelt. */
  @Test
  @Stock
  void theOptionalArchetypesAreStockToo() {
    assertThat(
            Stream.of(StockName.values())
                .filter(name -> name.need() == StockName.Need.OPTIONAL)
                .filter(name -> name.kind() == StockName.Kind.ARCHETYPE)
                .map(name -> name == StockName.COLOURED_KEY ? name.id("blue") : name.id()))
        .isNotEmpty()
        .allMatch(id -> StockWorld.content().archetypes().find(id) != null);
  }
}

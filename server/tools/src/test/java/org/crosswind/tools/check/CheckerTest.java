package org.crosswind.tools.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.crosswind.content.Content;
import org.crosswind.content.Folder;
import org.crosswind.content.Layer;
import org.crosswind.content.Stock;
import org.crosswind.content.StockWorld;
import org.crosswind.content.config.Config;
import org.crosswind.content.text.Problems;
import org.crosswind.tools.Progress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckerTest {
  @TempDir Path root;
  private Folder world;

  @BeforeEach
  void writeAWorld() {
    world =
        new Folder(root)
            .pictures("orc.111")
            .write(
                "things.arc",
                String.join(
                    "\n",
                    arch("orc", "face orc.111", "monster 1"),
                    arch("exit", "type 66"),
                    arch("lever", "type 93"),
                    arch("gate", "type 91"),
                    arch("door", "type 20"),
                    arch("key", "type 21"),
                    arch("coin", "type 36", "value 1"),
                    arch("gem", "type 60", "value 50"),
                    arch("table", "type 103"),
                    arch("shop", "type 68"),
                    arch("hook", "type 116", "subtype 6", "title Python"),
                    arch("pot", "is_cauldron 1"),
                    arch("brewing", "type 43", "subtype 6", "skill alchemy")));
  }

  private static String arch(String name, String... fields) {
    return "Object " + name + "\n" + String.join("\n", fields) + "\nend";
  }

  /** Semicolons stand for line ends. The first object is on line 5. */
  private void map(String path, String objects) {
    world.write("maps/" + path, ("arch map;width 5;height 5;end;" + objects).replace(';', '\n'));
  }

  private CheckReport report(Path... paths) {
    return Checker.check(List.of(Layer.of(root)), null, List.of(paths), Progress.SILENT);
  }

  private List<String> check(Path... paths) {
    return report(paths).findings().stream()
        .map(finding -> finding.toString().replace(root + "/", ""))
        .toList();
  }

  @Test
  void theBundledWorldIsClean() {
    CheckReport report =
        Checker.check(List.of(Layer.of(Path.of("../.."))), null, List.of(), Progress.SILENT);

    assertThat(report.maps()).isPositive();
    assertThat(report.findings()).isEmpty();
  }

  @Test
  @Stock
  void theEngineLacksNothingThatAStockArchetypeHas() {
    Content stock = StockWorld.content();
    var engine = new EngineSupport(stock, Config.load(null, new Problems()));

    assertThat(stock.archetypes().all()).isNotEmpty().map(engine::lacking).containsOnlyNulls();
  }

  @Test
  void unknownNamesComeWithTheirLineSquareAndNearestName() {
    world.write("lists.trs", "treasure loot\narch gem\nend\n");
    map(
        "a",
        "arch orcc;x 2;y 3;end;arch orc;x 1;face orc.112;randomitems lot;resist_frie 5;my_own_key 1;arch gem;other_arch coyn;end;end;arch orc;x 9;end");

    assertThat(check())
        .containsExactly(
            "maps/a:5: error: no archetype 'orcc'; the object is left out; did you mean 'orc'?",
            "maps/a:11: warning: no picture for face 'orc.112'; did you mean 'orc.111'?",
            "maps/a:12: error: no treasure list 'lot'; did you mean 'loot'?",
            "maps/a:13: warning: 'resist_frie' is not a field, so no rule reads it; did you mean 'resist_fire'?",
            "maps/a:16: error: no archetype 'coyn'; did you mean 'coin'?",
            "maps/a:19: warning: orc at 9,0 is off the map; it is moved to the edge");
    assertThat(report().findings())
        .extracting(finding -> finding.map() + " " + finding.x() + "," + finding.y())
        .startsWith("/a 2,3", "/a 1,0", "/a 1,0", "/a 1,0", "/a 1,0");
  }

  @Test
  void exitsMustLandOnAMap() {
    map("town/cellar", "");
    map(
        "town/a",
        "arch exit;slaying celar;end;arch exit;slaying cellar;hp 5;end;arch exit;slaying ../town/cellar;hp -1;sp -1;end;arch exit;slaying /!;msg;final_map /end;endmsg;end");

    assertThat(check())
        .containsExactly(
            "maps/town/a:6: error: exit at 0,0 leads to '/town/celar', which does not exist; did you mean '/town/cellar'?",
            "maps/town/a:10: warning: exit at 0,0 leads to 5,0, off the edge of /town/cellar (5 by 5), so players arrive at its entrance instead",
            "maps/town/a:19: error: exit at 0,0 leads to '/end', which does not exist");
  }

  @Test
  void tilesMustJoinBackAlongAnEdgeOfTheSameLength() {
    world
        .write("maps/a", "arch map\nwidth 5\nheight 5\ntile_path_2 b\ntile_path_3 c\nend\n")
        .write("maps/b", "arch map\nwidth 9\nheight 5\ntile_path_4 a\nend\n")
        .write("maps/c", "arch map\nwidth 6\nheight 5\nend\n");

    assertThat(check())
        .containsExactly(
            "maps/a:5: warning: the south tile '/c' does not join back: on its north it has no tile",
            "maps/a:5: error: the south tile '/c' has a width of 6, and this map of 5");
  }

  @Test
  void aConnectionNeedsBothEndsUnlessAScriptSignalsIt() {
    world.write(
        "maps/open.py", "import Crossfire\nCrossfire.WhoAmI().Map.TriggerConnected(4, 1)\n");
    map(
        "a",
        "arch lever;connected 1;end;arch gate;connected 1;end;arch lever;connected 2;end;arch gate;connected 3;end;arch gate;connected 4;end;arch orc;arch hook;slaying /open.py;end;end");

    assertThat(check())
        .containsExactly(
            "maps/a:12: warning: connection 2 has no receiver, so lever at 0,0 signals nothing",
            "maps/a:15: warning: connection 3 has no sender, so nothing signals gate at 0,0");
  }

  @Test
  void aKeyMayBeOnAMapThatWasNotAskedAbout() {
    map(
        "a",
        "arch door;slaying vault;end;arch door;slaying vaults;end;arch door;slaying no_key;end");
    map("b", "arch orc;arch key;slaying vault;end;end;arch nothing;end");

    assertThat(check(Path.of("/a")))
        .containsExactly(
            "maps/a:9: warning: door at 0,0 is locked with 'vaults', and no key has that slaying; did you mean 'vault'?");
  }

  @Test
  void aConverterMayNotGiveMoreThanItTakesOutsideAShop() {
    String dear = "arch table;slaying money;food 49;other_arch gem;";
    map(
        "a",
        dear
            + "end;arch table;slaying gem;food 1;other_arch coin;sp 50;end;arch shop;x 1;end;"
            + dear
            + "x 1;end");

    assertThat(check())
        .singleElement()
        .asString()
        .startsWith(
            "maps/a:5: warning: table at 0,0 mints money: it takes money of value 49 and gives gem of value 50");
  }

  @Test
  void treasureCyclesAreTracedAndPickingAgainIsAllowed() {
    world.write(
        "lists.trs",
        "treasure a;list b;end;treasure b;list a;end;treasure c;list c;chance 10;end;treasureone d;list d;more;arch gem;end;treasureone e;arch gem;chance 0;end"
            .replace(';', '\n'));

    assertThat(check())
        .containsExactly(
            "lists.trs:1: error: 'a' always leads back to itself: a > b > a",
            "lists.trs:7: warning: 'c' can lead back to itself: c > c",
            "lists.trs:16: error: every chance in 'e' is 0, so it gives nothing");
  }

  @Test
  void formulaeNeedIngredientsThatExistAndDiffer() {
    String rest = "skill alchemy;cauldron pot;";
    world.write(
        "x.formulae",
        ("Object NONE;arch gem;ingred 2 coin,key;"
                + rest
                + "Object NONE;arch key;ingred 2 key,4 coin;"
                + rest
                + "Object NONE;arch coin;ingred gemm,moon dust;"
                + rest)
            .replace(';', '\n'));
    map("a", "arch gem;name moon dust;end");

    assertThat(check())
        .containsExactly(
            "x.formulae:6: warning: the ingredients of key collide with those of gem at x.formulae:1, so chance decides which is made",
            "x.formulae:11: warning: nothing in the world is called 'gemm', so this ingredient cannot be had; did you mean 'gem'?");
  }

  @Test
  void scriptsMustExistAndCompile() {
    world.write("maps/bad.py", "x = 1\nprint 'old'\n").write("maps/greet.py", "print(f'{1}')\n");
    map("a", "arch orc;arch hook;slaying /gret.py;end;end;arch orc;event_say /greet.py;end");

    assertThat(check())
        .satisfiesExactly(
            missing ->
                assertThat(missing)
                    .isEqualTo("maps/a:7: error: no script '/gret.py'; did you mean '/greet.py'?"),
            broken -> assertThat(broken).startsWith("maps/bad.py:2: error: this does not compile"));
  }

  @Test
  void dialogsNameQuestsAndStepsThatExist() {
    world
        .write("maps/world.quests", "quest lost_cat\nstep 10\nend_step\nend_quest\n")
        .write("maps/broken.msg", "{\n\"rules\": [}\n")
        .write("maps/deep.msg", "[".repeat(50_000))
        .write(
            "maps/cat.msg",
            """
        {"rules": [{"match": ["quest", "job"],
          "pre": [["quest", "lost_cat", "5"], ["questdone", "lost_cap"]],
          "post": [["quest", "lost_cat", "10"], ["quest", "lost_cat", "11"]]},
         {"include": ["more.msg"]}]}""");

    assertThat(check())
        .satisfiesExactly(
            line -> assertThat(line).startsWith("maps/broken.msg:2: error: this is not valid JSON"),
            line ->
                assertThat(line)
                    .isEqualTo(
                        "maps/cat.msg:2: error: no quest 'lost_cap'; did you mean 'lost_cat'?"),
            line ->
                assertThat(line)
                    .isEqualTo(
                        "maps/cat.msg:3: warning: quest 'lost_cat' has no step 11; its steps are 10"),
            line -> assertThat(line).isEqualTo("maps/cat.msg:4: error: no dialog '/more.msg'"),
            line -> assertThat(line).contains("maps/deep.msg:1: error", "limit 255"));
  }

  @Test
  void whatTheEngineLacksIsNamed() {
    world.write(
        "new.arc",
        String.join(
            "\n",
            arch("a", "type 250"),
            arch("b", "type 101", "subtype 99"),
            arch("c", "type 43", "subtype 99"),
            arch("d", "type 101", "subtype 4")));

    assertThat(check())
        .containsExactly(
            "new.arc:2: warning: a has type 250, which the engine does not implement",
            "new.arc:6: warning: b has spell kind 99, which the engine does not implement",
            "new.arc:10: warning: c has skill 99, which the engine does not implement");
  }

  @Test
  void aPathOutsideTheWorldIsRefused(@TempDir Path elsewhere) {
    assertThatThrownBy(() -> check(elsewhere)).hasMessageContaining("is not part of the world");
    assertThatThrownBy(() -> check(Path.of("nowhere")))
        .hasMessage("There is no file, folder or map nowhere.");
  }

  @Test
  void aMapThatHasLostItsHeaderIsReportedWhenAskedFor() {
    world.write("maps/a", "arch orc\nend\n");

    assertThat(check(root.resolve("maps/a")))
        .containsExactly("maps/a:1: error: a map must start with 'arch map'");
  }
}

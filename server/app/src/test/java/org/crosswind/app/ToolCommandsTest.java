package org.crosswind.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.crosswind.content.Folder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ToolCommandsTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @BeforeEach
  void writeAWorld() {
    Map.of(
            "a.arc",
            "Object orc;monster 1;exp 7;hp 9;ac 3;randomitems loot;end;Object den;other_arch orc;end;Object gem;type 60;nrof 1;value 50;end;Object water;nrof 1;value 1;end;Object pot;end;Object brewing;type 43;subtype 6;skill alchemy;end;Object zap;type 101;subtype 4;level 2;skill alchemy;end;Object Sol;type 50;title Nox;end",
            "a.trs",
            "treasure loot;arch gem;chance 26;nrof 3;end",
            "a.formulae",
            "Object NONE;arch gem;ingred 2 water;skill alchemy;cauldron pot;diff 1;exp 5",
            "a.races",
            "RACE goblin;orc",
            "a.artifacts",
            "Allowed gem;chance 4;Object beauty;type 60;end",
            "maps/world.quests",
            "quest cat;title Lost;step 1;end_step;end_quest")
        .forEach((name, text) -> new Folder(folder).write(name, text.replace(';', '\n')));
  }

  private int run(String... arguments) {
    return Main.commandLine(InputStream.nullInputStream())
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err))
        .execute(
            Stream.concat(Stream.of(arguments), Stream.of("-data", folder.toString()))
                .toArray(String[]::new));
  }

  private JsonObject first(String key) {
    return JsonParser.parseString(out.toString())
        .getAsJsonObject()
        .getAsJsonArray(key)
        .get(0)
        .getAsJsonObject();
  }

  @Test
  void checkFailsOnErrorsOnly() {
    new Folder(folder)
        .write("maps/a", "arch map\nwidth 1\nheight 1\nend\narch orc\nmaxhpp 1\nend\n");
    assertThat(run("check")).isZero();
    assertThat(out.toString()).contains("maps/a:6: warning:");

    out.getBuffer().setLength(0);
    new Folder(folder).write("b.trs", "treasure more\narch gemm\nend\n");
    assertThat(run("check", "--json")).isEqualTo(1);
    assertThat(first("findings").toString())
        .contains(
            "\"severity\":\"error\"",
            "\"kind\":\"archetype\"",
            "\"line\":2",
            "\"suggestion\":\"gem\"");
  }

  @Test
  void aLargeMonsterIsDumpedOnce() {
    new Folder(folder)
        .write(
            "b.arc", "Object giant\nmonster 1\nend\nMore\nObject giant_2\nmonster 1\nx 1\nend\n");

    assertThat(run("-m2")).isZero();
    assertThat(out.toString()).contains("|giant|").doesNotContain("giant_2");
  }

  @Test
  void treasureGivesItemsAsJson() {
    assertThat(run("treasure", "loot", "--json")).isZero();
    assertThat(first("items"))
        .hasToString("{\"arch\":\"gem\",\"probability\":0.25,\"expected\":0.5}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      -m2 # |orc|den
      -m3 # beauty|60|0|4|4|gem
      -m4 # zap|zap||alchemy|2|
      -m5 # brewing|brewing|6
      -m6 # goblin|orc (0)
      -m7 # gem|1094|0|alchemy|pot|1|5|2 water
      -m8 # Sol|Nox|
      -m9 # gem|alchemy|2 water (8)|8|50|1|fair
      -mt;orc # 25% gem x2
      -mexp # 1|0
      -mq;--json # "title": "Lost"
      treasure;--source;gem # loot, carried by orc
      recipes;--ingredient;water # 50% success, danger 3
      recipes;--have;5 Water # 1. 2 x gem, each from 2 water
      """)
  void prints(String arguments, String expected) {
    assertThat(run(arguments.split(";", -1))).isZero();
    assertThat(out.toString()).contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      treasure # Name either a treasure list
      treasure;lot # did you mean 'loot'?
      treasure;loot;--difficulty;-1 # from 0 to 10000
      recipes;--have;3 watr # did you mean 'water'?
      recipes;--have;99999999999 water # from 1 to 1000000
      recipes;--level;0 # from 1 to 255
      -m2;-m3 # one -m flag
      """)
  void refuses(String arguments, String reason) {
    assertThat(run(arguments.split(";", -1))).isEqualTo(1);
    assertThat(err.toString()).contains(reason);
  }

  @Test
  void everySubcommandsHelpHasExamples() {
    assertThat(Main.commandLine(InputStream.nullInputStream()).getSubcommands())
        .containsKeys("check", "treasure", "recipes", "render", "edit")
        .allSatisfy(
            (name, command) ->
                assertThat(command.getUsageMessage()).contains("Examples:", "crosswind " + name));
  }

  @Test
  void checkReadsTheWholeConfiguration(@TempDir Path conf) {
    new Folder(conf)
        .write("settings", "port 14000 # ours\nresurrection sometimes\n")
        .write("ban_file", "*@10.1.*\n")
        .write("dm_file", "Ada\n");

    assertThat(run("check", "-conf", conf.toString())).isEqualTo(1);

    assertThat(out.toString())
        .contains("settings:2: error", "ban_file:1: error", "dm_file:1: error")
        .doesNotContain("settings:1");
  }
}

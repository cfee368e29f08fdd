package org.crosswind.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.players.Notice;
import org.crosswind.python.api.ApiReference;
import org.crosswind.python.runtime.Interpreter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HostTest extends ScriptedTest {
  @BeforeEach
  void addEventObjects() {
    stage.content(
        "arc",
        "Object event_apply\ntype 116\nsubtype 1\ninvisible 1\nend\nObject event_user\ntype 116\nsubtype 31\ninvisible 1\nend\n");
  }

  private void onEvent(String folder, String body) {
    stage.mapFile("/python/events/" + folder + "/test.py", Scripted.PRELUDE + body);
  }

  @Test
  void aCharacterWaitsForPythonAndItsEventsFollowInit() {
    onEvent("init", "Crossfire.GetSharedDictionary()['seen'] = ['init']");
    for (String event : List.of("born", "login")) {
      onEvent(
          event,
          "seen = Crossfire.GetSharedDictionary()['seen']\nseen.append(Crossfire.ScriptParameters())\nwho.Write(f'{seen} {Crossfire.WhatIsMessage()}')");
    }
    var waiting = new ArrayList<Runnable>();
    python.start(Duration.ofMinutes(1), waiting::add);
    var entering =
        stage
            .game()
            .characters
            .entrance
            .createInAccount(
                "Ada", "Ada", stage.design("human_player", "warrior_class"), "127.0.0.1");
    stage.tick(3);
    assertThat(entering).isNotDone();

    waiting.forEach(Runnable::run);
    var heard = new ArrayList<String>();
    stage
        .await(entering)
        .takeNotices(notice -> heard.add(notice instanceof Notice.Text text ? text.text() : ""));

    assertThat(heard).contains("['init', 'born', 'login'] 127.0.0.1");
  }

  @Test
  void globalEventsNameTheirPartiesAndCanBeTurnedOnAndOff() {
    onEvent("mapenter", "who.Write('entering ' + me.Path)");
    onEvent("tell", "who.Write(f'told {Crossfire.WhoIsOther().Name} {Crossfire.WhatIsMessage()}')");
    onEvent("clock", "Crossfire.GetPlayers()[0].Write('tock')");
    python.start();
    var hero = stage.map("@").at("/inn").enter();
    stage.newPlayer();
    assertThat(hero.type("tell Bea hello")).contains("told Bea hello");
    assertThat(hero.heard()).contains("entering /inn").doesNotContain("tock");

    python.run(
        hero,
        "Crossfire.RegisterGlobalEvent(Crossfire.EventType.CLOCK)\nCrossfire.UnregisterGlobalEvent(Crossfire.EventType.TELL)");
    assertThat(hero.type("tell Bea again")).contains("tock").doesNotContain("told Bea");
  }

  @Test
  void aRegisteredCommandRunsTheFileAsItIsNow() {
    onEvent("init", "Crossfire.RegisterCommand('juggle', '/juggle', 0)");
    stage.mapFile(
        "/juggle.py",
        Scripted.PRELUDE
            + "own = Crossfire.GetPrivateDictionary()\nown['n'] = own.get('n', 0) + 1\nme.Write(f\"{own['n']} {Crossfire.ScriptParameters()}\")");
    python.start();
    var hero = stage.newPlayer();
    hero.type("juggle balls");
    assertThat(hero.type("juggle knives")).isEqualTo("2 knives");
    stage.mapFile("/juggle.py", Scripted.PRELUDE + "me.Write('dropped')");
    assertThat(hero.type("juggle")).isEqualTo("dropped");
  }

  @Test
  void aFaultGoesToDungeonMastersAndIsCounted() {
    python.start();
    var hero = stage.newPlayer();
    var master = stage.newPlayer().dungeonMaster();
    assertThat(python.run(hero, "who.Write('before')\n1 / 0")).isEqualTo("before");
    assertThat(takeTroubles())
        .singleElement()
        .asString()
        .contains("script1.py:5", "ZeroDivisionError");
    assertThat(master.heard()).contains("script1.py:5: ZeroDivisionError");
    assertThat(master.type("script_times")).containsPattern("1 +1 /test/script1.py");
  }

  @Test
  void aScriptThatKeepsOverrunningRestsUntilItIsMended() {
    python.start(Duration.ofMillis(200), Runnable::run);
    var hero = stage.map("@").put('@', "sign", python.hook("apply", "while True: pass")).enter();
    IntStream.range(0, 6).forEach(unused -> hero.apply("sign"));
    assertThat(takeTroubles()).hasSize(3).allMatch(trouble -> trouble.contains("time budget"));
    stage.mapFile("/test/script1.py", Scripted.PRELUDE + "who.Write('mended')");
    assertThat(hero.apply("sign")).contains("mended");
  }

  @Test
  void scriptsThatSetOneAnotherOffComeToAnEnd() {
    python.start();
    var hero = stage.newPlayer();
    hero.give(
        "ruby",
        python.hook(
            "user", "me.Value += 1\nCrossfire.SetReturnValue(me.Event(me, me, 'again', 0))"),
        "value 0");
    python.run(hero, "who.CheckInventory('ruby').Event(who, who, 'go', 0)");
    assertThat(takeTroubles()).singleElement().asString().contains("16 deep");
    assertThat(hero.item("ruby").get(IntField.VALUE)).isEqualTo(Interpreter.MAX_DEPTH - 1);
  }

  @Test
  void theStubAndTheReferencePageAreUpToDate() throws IOException {
    var reference = new ApiReference(python.start().plugin().warm().api());
    assertThat(Files.readString(Path.of("../../docs/scripting/Crossfire.pyi")))
        .as("crosswind script stub")
        .isEqualTo(reference.stub());
    assertThat(Files.readString(Path.of("../../docs/scripting/reference.md")))
        .as("crosswind script stub --markdown")
        .isEqualTo(reference.page());
  }
}

package org.crosswind.bench;

import static com.google.common.base.Preconditions.checkState;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.crosswind.content.StockWorld;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Player;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.python.PythonPlugin;
import org.crosswind.python.ScriptReports;
import org.crosswind.world.Direction;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/**
 * Measures Python scripts in a town of NPCs. Every NPC has a time hook. Half answer by a say hook,
 * and half by the stock dialog script.
 */
@CommandLine.Command(
    name = "scripts",
    description = "CPU per tick in a town of Python-scripted NPCs who are spoken to.")
final class ScriptedTown extends TickBenchmark {
  private static final int SPEECH_INTERVAL = 16;
  private static final String TIME_SCRIPT =
      """
      import Crossfire
      me = Crossfire.WhoAmI()
      me.WriteKey("turns", str(int(me.ReadKey("turns") or 0) + 1), 1)
      company = [dx for dx in (-1, 1) if me.Map.ObjectAt(me.X + dx, me.Y)]
      me.Facing = 3 if 1 in company else 7
      """;
  private static final String SAY_SCRIPT =
      """
      import Crossfire
      words = Crossfire.WhatIsMessage().lower().split()
      who = Crossfire.WhoIsActivator()
      who.Write(f"Hooked: {who.Name} said {len(words)} words.")
      Crossfire.SetReturnValue(1)
      """;
  private static final String DIALOG =
      """
      {"location": "bench", "rules": [
        {"match": ["farewell"], "pre": [], "post": [], "msg": ["Scripted: good night."]},
        {"match": ["news"], "pre": [["token", "met", "yes"]], "post": [["settoken", "met", "no"]], "msg": ["Scripted: you again, $you."]},
        {"match": ["*"], "pre": [], "post": [["settoken", "met", "yes"]], "msg": ["Scripted: I am $me."]}]}
      """;

  @Option(names = "--npcs", description = "How many scripted NPCs.")
  int npcs = 200;

  @Option(
      names = "--players",
      description = "How many players. Each speaks to an NPC every " + SPEECH_INTERVAL + " ticks.")
  int players = 100;

  private final List<GameObject> townsfolk = new ArrayList<>();
  private final List<Player> visitors = new ArrayList<>();
  private PythonPlugin python;

  @Override
  void build(GameHarness harness) {
    Stage stage = harness.stage;
    stage
        .mapFile("/bench/time.py", TIME_SCRIPT)
        .mapFile("/bench/say.py", SAY_SCRIPT)
        .mapFile("/bench/talk.msg", DIALOG);
    python =
        new PythonPlugin(
            stage.game(),
            Path.of("local"),
            StockWorld.CONFIG,
            Duration.ofMinutes(1),
            Runnable::run);
    python.warm();
    // The NPCs stand far enough apart for each visitor to be heard by one.
    int perRow = (int) Math.ceil(Math.sqrt(npcs));
    GameMap town = harness.openMap(4 * perRow + 2).load();
    for (int i = 0; i < npcs; i++) {
      String speech =
          i % 2 == 0
              ? hook("say", "/bench/say.py")
              : Sketch.thing("npc_dialog", "name bench/talk.msg");
      GameObject npc =
          stage.create(
              "sage", "stand_still 1", "speed 0.25", hook("time", "/bench/time.py"), speech);
      town.square(1 + 4 * (i % perRow), 1 + 4 * (i / perRow)).addApart(npc);
      townsfolk.add(npc);
    }
    for (int i = 0; i < players; i++) {
      visitors.add(harness.join(townsfolk.get(i % npcs).square().next(Direction.SOUTH)));
    }
    Map<String, String> answers =
        Map.of("Hooked: ", "say hooks' answers", "Scripted: ", "dialog answers heard");
    answers.values().forEach(what -> harness.work.add(what, 0));
    harness.onNotice(
        notice -> {
          if (notice instanceof Notice.Text said) {
            answers.forEach(
                (mark, what) -> harness.work.add(what, said.text().contains(mark) ? 1 : 0));
          }
        });
    stage
        .core()
        .events
        .on(
            ScriptReports.Trouble.class,
            trouble -> checkState(false, "a script failed: %s", trouble));
  }

  private static String hook(String kind, String script) {
    return Sketch.thing("event_" + kind, "title Python", "slaying " + script);
  }

  @Override
  void beforeTick(GameHarness harness) {
    for (GameObject npc : townsfolk) {
      String turns = npc.extra("turns");
      if (turns != null) {
        harness.work.add("time hooks run", Integer.parseInt(turns));
        npc.setExtra("turns", "0");
      }
    }
    harness.work.add("time hooks run", 0);
    for (int i = (int) (harness.stage.core().clock.ticks() % SPEECH_INTERVAL);
        i < players;
        i += SPEECH_INTERVAL) {
      Player player = visitors.get(i);
      player.body().set(IntField.FOOD, 999);
      GameHarness.order(player, () -> harness.type(player, "say any news today"));
    }
  }

  @Override
  void tearDown() {
    if (python != null) {
      python.close();
    }
  }
}

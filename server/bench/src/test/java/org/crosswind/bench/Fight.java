package org.crosswind.bench;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.combat.Deaths;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.combat.Melee;
import org.crosswind.game.engine.Events;
import org.crosswind.game.magic.SpellLore;
import org.crosswind.game.players.Player;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.wiring.Core;
import org.crosswind.world.Direction;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Offset;
import org.crosswind.world.Square;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/**
 * Measures a large fight. Half of the players cast spells and half use their weapons. They are
 * healed, and dead monsters are replaced.
 */
@CommandLine.Command(
    name = "fight",
    description = "CPU per tick in a heavy fight on one map, with area spells.")
final class Fight extends TickBenchmark {
  private static final int LEVEL = 20;
  private static final ImmutableList<String> MONSTERS =
      ImmutableList.of(
          "orc",
          "goblin",
          "gnoll",
          "ogre",
          "skeleton",
          "zombie",
          "small_troll",
          "s_wyvern",
          "beholder",
          "bat");
  private static final ImmutableList<String> SPELLS =
      ImmutableList.of(
          "burning hands", "icestorm", "medium fireball", "small lightning", "medium snowstorm");

  @Option(names = "--players", description = "How many players.")
  int players = 100;

  @Option(
      names = "--monsters",
      description = "How many monsters are alive at the start of each tick.")
  int monsters = 500;

  @Option(names = "--side", description = "The width and height of the map.")
  int side = 70;

  private final List<Player> fighters = new ArrayList<>();
  private final List<GameObject> liveMonsters = new ArrayList<>();
  private GameMap arena;

  @Override
  void build(GameHarness harness) {
    arena = harness.openMap(side).load();
    for (int i = 0; i < players; i++) {
      Player player = harness.join(harness.freeSquare(arena));
      train(harness.stage, player);
      fighters.add(player);
    }
    Events events = harness.stage.core().events;
    harness.work.count("blows struck", events, Melee.Attacking.class);
    harness.work.count("wounds", events, Harm.Hurt.class);
    harness.work.count("kills", events, Deaths.Killed.class);
    harness.work.add("spells cast by players", 0);
  }

  private static void train(Stage stage, Player player) {
    GameObject body = player.body();
    long experience = stage.core().config.experience().needed(LEVEL);
    for (String school : List.of("evocation", "pyromancy")) {
      GameObject skill = stage.game().combat.skillTools.practice(body, school);
      skill.set(Flag.CAN_USE_SKILL, true);
      stage.core().experience.adjust(player, skill, experience);
    }
    stage.core().experience.adjust(player, body, experience);
    SpellLore lore = stage.game().magic.lore;
    SPELLS.forEach(spell -> lore.teach(body, lore.create(spell), false));
  }

  @Override
  void beforeTick(GameHarness harness) {
    Core core = harness.stage.core();
    liveMonsters.removeIf(GameObject::isDestroyed);
    while (liveMonsters.size() < monsters) {
      GameObject monster = harness.stage.create(core.dice.pick(MONSTERS));
      core.stocker.stock(monster, LEVEL);
      Square square = harness.freeSquare(arena);
      if (core.movement.fits(monster, square)) {
        square.addApart(monster);
        liveMonsters.add(monster);
      }
    }
    for (int i = 0; i < players; i++) {
      Player player = fighters.get(i);
      restore(harness, player);
      Direction way = towardsMonster(player);
      if (i % 2 == 0) {
        GameHarness.order(player, () -> cast(harness, player, way));
      } else {
        GameHarness.order(player, () -> harness.type(player, way.title()));
      }
    }
  }

  private void restore(GameHarness harness, Player player) {
    GameObject body = player.body();
    body.set(IntField.HP, body.get(IntField.MAXHP));
    body.set(IntField.SP, body.get(IntField.MAXSP));
    body.set(IntField.FOOD, 999);
    if (player.square().map() != arena) {
      harness.stage.core().travel.arrive(player, harness.freeSquare(arena));
    }
  }

  private Direction towardsMonster(Player player) {
    return liveMonsters.stream()
        .map(monster -> player.square().offsetTo(monster.square()))
        .min(Comparator.comparingInt(Offset::steps))
        .map(offset -> Direction.towards(offset.dx(), offset.dy()))
        .orElse(Direction.STAY);
  }

  private static void cast(GameHarness harness, Player player, Direction way) {
    int mana = player.body().get(IntField.SP);
    player.setFacing(way);
    harness.type(player, "invoke " + harness.stage.core().dice.pick(SPELLS));
    harness.work.add("spells cast by players", player.body().get(IntField.SP) < mana ? 1 : 0);
  }
}

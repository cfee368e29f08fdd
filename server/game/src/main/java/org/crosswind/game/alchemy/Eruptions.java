package org.crosswind.game.alchemy;

import java.util.List;
import org.crosswind.content.Content;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Mishaps;
import org.crosswind.game.magic.Workings;
import org.crosswind.game.monsters.Allegiance;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.stats.Foes;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.treasure.Generation;
import org.crosswind.game.treasure.RandomMonsters;
import org.crosswind.game.treasure.Treasures;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/** The alchemy backfires that reach beyond the cauldron. */
public final class Eruptions {
  private final List<Archetype> monsters;
  private final ObjectFactory objects;
  private final Movement movement;
  private final Treasures treasures;
  private final Mishaps mishaps;
  private final Workings workings;
  private final Fortune fortune;
  private final Dice dice;

  public Eruptions(
      Content content,
      ObjectFactory objects,
      Movement movement,
      Treasures treasures,
      Mishaps mishaps,
      Workings workings,
      Fortune fortune,
      Dice dice) {
    monsters = content.deriveList(() -> RandomMonsters.in(content).toList());
    this.objects = objects;
    this.movement = movement;
    this.treasures = treasures;
    this.mishaps = mishaps;
    this.workings = workings;
    this.fortune = fortune;
    this.dice = dice;
  }

  void callMonsters(GameObject cauldron, GameObject crafter) {
    Foes.set(cauldron, crafter);
    Allegiance.callForHelp(cauldron);
    Foes.set(cauldron, null);
  }

  /** A bomb one time in three, and otherwise a flame. Returns what the cauldron is seen to do. */
  String blast(Square square, GameObject crafter, int strength) {
    boolean bomb = dice.oneIn(3);
    GameObject blast = objects.create(bomb ? StockName.BOMB.id() : StockName.FIREBALL.id());
    if (blast != null) {
      int damage = fortune.low(crafter, 1, strength);

      blast.set(IntField.DAM, bomb ? damage : damage / 5 + 1);
      blast.set(IntField.DURATION, fortune.low(crafter, 1, strength) / 10 + 2);
      square.addApart(blast);
    }
    return bomb ? "spits out a bomb!" : "flares up!";
  }

  void fireball(GameObject cauldron) {
    GameObject spell = objects.create(StockName.MEDIUM_FIREBALL.id());
    if (spell != null) {
      workings.run(new Cast(cauldron, cauldron, spell, Direction.STAY));
    }
  }

  /**
   * Up to ten of one kind, of at least that level. They bring no treasure. Tells whether any found
   * room.
   */
  boolean monsters(Square square, GameObject crafter, int level) {
    Archetype kind = dice.pick(monsters, each -> each.get(IntField.LEVEL) >= level ? 1 : 0);
    boolean any = false;
    for (int left = fortune.low(crafter, 1, 10); kind != null && left > 0; left--) {
      GameObject monster = objects.create(kind);
      Square room = movement.roomNear(monster, square);
      if (room != null) {
        treasures.stock(
            monster, Generation.at(square.map().difficulty(), Generation.Option.ONLY_INVISIBLE));
        movement.move(monster, room, monster);
        any = true;
      }
    }
    return any;
  }

  void storm(GameObject crafter, int strength) {
    mishaps.storm(StockName.LOOSE_MAGIC.id(), crafter, strength);
  }
}

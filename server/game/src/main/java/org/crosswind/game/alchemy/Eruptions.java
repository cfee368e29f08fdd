package org.crosswind.game.alchemy;

import java.util.List;
import org.crosswind.content.Content;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.Stoppable;
import org.crosswind.game.monsters.Allegiance;
import org.crosswind.game.monsters.Births;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.stats.Foes;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.Invocation;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/** The backfires that get out of the cauldron. */
public final class Eruptions {
  private final List<Archetype> monsters;
  private final ObjectFactory objects;
  private final Movement movement;
  private final Births births;
  private final ManaStorm storms;
  private final Events events;
  private final Fortune fortune;
  private final Dice dice;

  public Eruptions(Content content, ObjectFactory objects, Movement movement, Births births, Events events, Fortune fortune, Dice dice) {
    monsters = content.archetypes().all().stream()
        .filter(kind -> kind.is(Flag.MONSTER) && kind.type() != ObjectType.GOD && (!kind.is(Flag.CHANGING) || kind.is(Flag.UNAGGRESSIVE)))
        .toList();
    storms = new ManaStorm(objects);
    this.objects = objects;
    this.movement = movement;
    this.births = births;
    this.events = events;
    this.fortune = fortune;
    this.dice = dice;
  }

  void rouseNeighbours(GameObject cauldron, GameObject crafter) {
    Foes.set(cauldron, crafter);
    Allegiance.callForHelp(cauldron);
    Foes.set(cauldron, null);
  }

  /** A bomb one time in three, and otherwise a flame. Returns what the cauldron is seen to do. */
  String blast(Square square, GameObject crafter, int strength) {
    boolean bomb = dice.oneIn(3);
    GameObject blast = objects.create(bomb ? "bomb" : "fireball");
    if (blast != null) {
      int damage = fortune.low(crafter, 1, strength);
      int life = fortune.low(crafter, 1, strength);
      blast.set(IntField.DAM, bomb ? damage : damage / 5 + 1);
      blast.set(IntField.HP, bomb ? life : life / 10 + 2);
      square.addApart(blast);
    }
    return bomb ? "spits out a bomb!" : "flares up!";
  }

  void fireball(GameObject cauldron) {
    GameObject spell = objects.create("spell_medium_fireball");
    if (spell != null) {
      events.fire(new Invocation(cauldron, cauldron, spell, Direction.STAY, new Stoppable.Outcome()));
    }
  }

  /** Up to ten of one kind, of at least that level. Tells whether any found room. */
  boolean monsters(Square square, GameObject crafter, int level) {
    Archetype kind = dice.pick(monsters, each -> each.get(IntField.LEVEL) >= level ? 1 : 0);
    boolean any = false;
    for (int left = fortune.low(crafter, 1, 10); kind != null && left > 0; left--) {
      GameObject monster = objects.create(kind);
      Square room = movement.roomNear(monster, square);
      if (room != null) {
        births.deliver(monster, room);
        any = true;
      }
    }
    return any;
  }

  void storm(GameObject crafter, int strength) {
    storms.breakOver(crafter, strength);
  }
}

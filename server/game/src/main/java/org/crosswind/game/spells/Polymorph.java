package org.crosswind.game.spells;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.items.Hands;
import org.crosswind.game.items.Reach;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Ground;
import org.crosswind.game.magic.Working;
import org.crosswind.game.monsters.Births;
import org.crosswind.game.monsters.Pets;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Sounds;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.Owners;
import org.crosswind.game.treasure.Generation;
import org.crosswind.game.treasure.Treasures;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * The polymorph spell, a ray that turns monsters into other monsters, and loose items into others
 * of their type. One thing in eight melts away.
 */
public final class Polymorph implements Working {
  private static final int TRIES = 10;

  /** The most items that one casting changes, the nearest and uppermost first. */
  private static final int MOST_THINGS = 200;

  private final Conjuring conjuring;
  private final Content content;
  private final Movement movement;
  private final Treasures treasures;
  private final Births births;
  private final Pets pets;
  private final Dice dice;
  private final Supplier<List<Archetype>> monsters;

  public Polymorph(
      Conjuring conjuring,
      Content content,
      Movement movement,
      Treasures treasures,
      Births births,
      Pets pets,
      Dice dice) {
    this.conjuring = conjuring;
    this.content = content;
    this.movement = movement;
    this.treasures = treasures;
    this.births = births;
    this.pets = pets;
    this.dice = dice;
    monsters = content.derive(() -> wholeMonsters(content));
  }

  private static List<Archetype> wholeMonsters(Content content) {
    Set<Archetype> parts =
        content.archetypes().all().stream()
            .flatMap(kind -> kind.parts().stream())
            .map(Archetype.Part::archetype)
            .collect(Collectors.toSet());
    return content.archetypes().all().stream()
        .filter(
            kind ->
                kind.is(Flag.MONSTER)
                    && kind.is(Flag.ALIVE)
                    && kind.type() != ObjectType.GOD
                    && !parts.contains(kind))
        .toList();
  }

  @Override
  public void work(Cast cast) {
    SpellTargets.requireDirection(cast);
    List<Square> ray =
        SpellTargets.line(
            cast,
            cast.direction(),
            cast.range() - 1,
            square -> SpellTargets.blocksFlying(square) || Ground.stopsSpells(square));
    var kinds = new EnumMap<ObjectType, List<Archetype>>(ObjectType.class);
    List<GameObject> goods =
        ray.stream()
            .flatMap(square -> Reach.onView(square).stream())
            .filter(
                thing ->
                    Hands.isPortable(thing)
                        && thing.type() != ObjectType.NONE
                        && thing.type() != ObjectType.TREASURE
                        && !thing.is(Flag.UNPAID))
            .limit(MOST_THINGS)
            .toList();
    for (GameObject thing : goods) {
      if (!thing.isDestroyed()) {
        changeItem(cast, thing, kinds.computeIfAbsent(thing.type(), content::archetypesOf));
      }
    }
    SpellTargets.living(ray).stream()
        .filter(creature -> creature.is(Flag.MONSTER) && !creature.is(Flag.GENERATOR))
        .forEach(monster -> changeMonster(monster, cast.level()));
    ray.forEach(square -> conjuring.show(cast.product(), square));
  }

  private void changeMonster(GameObject old, int level) {
    int resistance = old.get(IntField.RESIST_MAGIC);
    Square square = old.square();
    if (square == null
        || monsters.get().isEmpty()
        || old.get(IntField.LEVEL) >= 2L * level
        || resistance >= 100
        || new Fortune(dice).saves(old, old.get(IntField.LEVEL), resistance / 10)) {
      return;
    }
    GameObject owner = Owners.of(old);
    movement.lift(old);
    GameObject changed =
        Stream.generate(() -> conjuring.create(dice.pick(monsters.get()).id()))
            .limit(TRIES)
            .filter(monster -> movement.fits(monster, square))
            .findFirst()
            .orElse(null);
    if (changed == null) {
      square.addApart(old);
      return;
    }
    for (GameObject item : Reach.inside(old)) {
      item.set(Flag.APPLIED, false);
      changed.inventory().addApart(item);
    }
    changed.set(Flag.FRIENDLY, old.is(Flag.FRIENDLY));
    if (owner != null) {
      pets.adopt(changed, owner);
    }
    old.destroy();
    births.deliver(changed, square);
  }

  /**
   * The new item is worth at most twice the old. Of the part of that above 2000 for every ten
   * caster levels, only a third counts.
   */
  private void changeItem(Cast cast, GameObject old, List<Archetype> ofItsType) {
    Square square = requireNonNull(old.square());
    long twice = 2L * old.get(IntField.VALUE);
    long softLimit = 2000L * (cast.level() / 10);
    long most = twice <= softLimit ? twice : softLimit + (twice - softLimit) / 3;
    List<Archetype> kinds =
        ofItsType.stream()
            .filter(
                kind ->
                    !kind.isInvisible()
                        && kind.get(IntField.VALUE) > 0
                        && kind.get(IntField.VALUE) < most
                        && !kind.is(Flag.NO_DROP)
                        && !kind.is(Flag.STARTEQUIP)
                        && kind.parts().isEmpty())
            .toList();
    boolean vanishes = dice.oneIn(8);
    if (kinds.isEmpty() && !vanishes) {
      return;
    }
    GameObject changed =
        vanishes
            ? null
            : Stream.generate(() -> generate(dice.pick(kinds), old))
                .limit(TRIES)
                .filter(item -> item.get(IntField.VALUE) <= most)
                .findFirst()
                .orElse(null);
    if (changed != null) {
      if (changed.get(IntField.NROF) > 0) {
        changed.set(IntField.NROF, old.count() - dice.below(old.count() / 2));
      }
      square.addBelow(old, changed);
    } else {
      cast.tell(
          MessageType.SPELL_FAILURE.in(Tone.Colour.GREY),
          "The ray melts " + ItemNames.counted(old) + " away.");
      Sounds.playTo(cast.caster(), old, "evaporate");
    }
    old.destroy();
  }

  private GameObject generate(Archetype kind, GameObject old) {
    GameObject item = conjuring.create(kind.id());
    treasures.finish(
        item,
        old,
        Math.abs(old.get(IntField.MAGIC)),
        Generation.at(Math.max(1, 5 * old.get(IntField.MAGIC))));
    return item;
  }
}

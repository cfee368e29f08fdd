package org.crosswind.game.combat;

import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.text.Catalogue;
import org.crosswind.content.treasure.Material;
import org.crosswind.game.afflictions.Battleground;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Fortune;
import org.crosswind.world.GameObject;
import org.crosswind.world.Place;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** Item saving throws: whether an attack burns, freezes or destroys an item, by its material. */
public final class ItemSaves {
  /** Something that was worn or wielded has burnt up, and scorches its wearer for so much. */
  public record Scorched(GameObject wearer, GameObject item, int damage) {}

  private static final int BURNING = AttackType.FIRE.bit() | AttackType.ELECTRICITY.bit();

  /** The attack types that do not harm items. Magic does only when it is the sole type. */
  private static final ImmutableSet<AttackType> HARMLESS =
      ImmutableSet.of(
          AttackType.CONFUSION,
          AttackType.DRAIN,
          AttackType.GHOSTHIT,
          AttackType.POISON,
          AttackType.SLOW,
          AttackType.PARALYZE,
          AttackType.TURN_UNDEAD,
          AttackType.FEAR,
          AttackType.DEPLETE,
          AttackType.DEATH,
          AttackType.COUNTERSPELL,
          AttackType.HOLYWORD,
          AttackType.BLIND,
          AttackType.LIFE_STEALING,
          AttackType.MAGIC);

  private static final ImmutableSet<ObjectType> RUSTPROOF =
      ImmutableSet.of(
          ObjectType.RING, ObjectType.GIRDLE, ObjectType.AMULET, ObjectType.WAND, ObjectType.ROD);
  private static final int IRON = 2;

  private final Catalogue<Material> materials;
  private final ObjectFactory objects;
  private final Remains remains;
  private final Fortune fortune;
  private final Dice dice;
  private final Events events;

  public ItemSaves(
      Catalogue<Material> materials,
      ObjectFactory objects,
      Remains remains,
      Dice dice,
      Events events) {
    this.materials = materials;
    this.objects = objects;
    this.remains = remains;
    this.fortune = new Fortune(dice);
    this.dice = dice;
    this.events = events;
  }

  private @Nullable Material materialOf(GameObject item) {
    String name = item.get(TextField.MATERIALNAME);
    if (name == null && item.get(IntField.MATERIAL) == 0) {
      return null;
    }
    return name != null
        ? materials.find(name)
        : materials.all().stream()
            .filter(material -> (material.bits() & item.get(IntField.MATERIAL)) != 0)
            .findFirst()
            .orElse(null);
  }

  /**
   * One d20 is compared with the material's save for each attack type. The item's chance is the
   * share of those that it passes.
   */
  private boolean makesSave(GameObject item, int types, int force) {
    Material material = materialOf(item);
    if (material == null) {
      return true;
    }
    List<AttackType> harmfulTypes =
        AttackType.ALL.stream()
            .filter(
                type ->
                    type.isIn(types)
                        && (types == AttackType.MAGIC.bit() || !HARMLESS.contains(type)))
            .toList();
    if (harmfulTypes.isEmpty()) {
      return true;
    }
    int roll = dice.roll(1, 20);
    long withstood =
        harmfulTypes.stream()
            .filter(
                type ->
                    item.get(type.resistance()) >= 100
                        || roll >= material.save(type) - item.get(IntField.MAGIC)
                        || (20 - material.save(type)) / 3 > force)
            .count();
    return roll == 20 || dice.below(harmfulTypes.size()) < withstood;
  }

  /**
   * Exposes an item to an attack as strong as the source's dam. It may be lit, cancelled, destroyed
   * or frozen.
   */
  public void expose(GameObject item, GameObject source, int types) {
    expose(item, source, source.get(IntField.DAM), types);
  }

  public void expose(GameObject item, GameObject source, int force, int types) {
    if (!makesSave(item, types, force)) {
      failSave(item, source, types);
    } else if (AttackType.COLD.isIn(types)
        && item.get(IntField.RESIST_COLD) < 50
        && !item.is(Flag.NO_PICK)
        && dice.oneIn(2)) {
      freeze(item);
    }
  }

  private void failSave(GameObject item, GameObject source, int types) {
    TrapDisturbed.inside(item, source, events);
    Place place = item.place();
    if (place == null) {
      return;
    }
    boolean burning = (types & BURNING) != 0;
    GameObject lit =
        burning && item.is(Flag.IS_LIGHTABLE)
            ? objects.create(item.get(TextField.OTHER_ARCH))
            : null;
    if (lit != null) {
      item.consume(1);
      place.add(lit);
    } else if (AttackType.CANCELLATION.isIn(types)) {
      cancel(item);
    } else {
      GameObject wearer = item.is(Flag.APPLIED) ? item.holder() : null;
      if (item.count() > 1) {
        item.consume(dice.below(item.count()));
      } else {
        remains.destroy(item);
      }
      if (burning) {
        burn(item, place, wearer);
      }
    }
  }

  private void burn(GameObject item, Place place, @Nullable GameObject wearer) {
    GameObject flames = objects.create(StockName.BURNOUT.id());
    if (flames != null && place.find(other -> other.archetype() == flames.archetype()) == null) {
      place.addApart(flames);
    }
    if (wearer != null) {
      int kilos =
          item.get(IntField.WEIGHT)
              / 1000
              * (item.is(Flag.CURSED) ? 2 : 1)
              * (item.is(Flag.DAMNED) ? 3 : 1);
      boolean immune = wearer.get(IntField.RESIST_FIRE) >= 100;
      Player.tell(
          wearer,
          immune ? Tone.APPLIED : MessageType.APPLY_SUCCESS.in(Tone.Colour.RED),
          "Your "
              + item.name()
              + " goes up in flames"
              + (immune ? ", which do you no harm." : " and burns you."));
      events.fire(new Scorched(wearer, item, kilos));
    }
  }

  private void freeze(GameObject item) {
    Square square = item.square();
    GameObject cube =
        square == null ? null : square.find(other -> StockName.ICECUBE.is(other.archetype()));
    if (square != null && cube == null && (cube = objects.create(StockName.ICECUBE.id())) != null) {
      cube.set(IntField.MOVE_SLOW, 0);
      square.addApart(cube);
    }
    if (cube != null
        && cube != item
        && item.contents().stream().noneMatch(inside -> inside.type() == ObjectType.PLAYER)) {
      cube.inventory().add(item);
    }
  }

  /**
   * Strips an item of its bonus and curses, the weaker the likelier. Of a creature or a container,
   * what it holds is at risk.
   */
  public void cancel(GameObject object) {
    if (object.is(Flag.ALIVE)
        || object.type() == ObjectType.CONTAINER
        || object.type() == ObjectType.THROWN_OBJECT) {
      object.contents().stream()
          .filter(item -> !makesSave(item, AttackType.CANCELLATION.bit(), object.get(IntField.DAM)))
          .forEach(this::cancel);
    } else if (!object.isInvisible()
        && Math.abs(object.get(IntField.MAGIC)) <= dice.between(0, 5)) {
      object.set(IntField.MAGIC, 0);
      Stream.of(Flag.CURSED, Flag.DAMNED, Flag.KNOWN_MAGICAL, Flag.KNOWN_CURSED)
          .forEach(flag -> object.set(flag, false));
    }
  }

  /** Acid eats a point from iron gear in use, down to -5. */
  void corrode(GameObject victim, GameObject source, int force) {
    if (victim.get(IntField.RESIST_ACID) >= 50 || Battleground.under(victim) != null) {
      return;
    }
    for (GameObject item : victim.contents()) {
      if (item.is(Flag.APPLIED)
          && !item.isInvisible()
          && (item.get(IntField.MATERIAL) & IRON) != 0
          && item.get(IntField.RESIST_ACID) < 10
          && item.get(IntField.MAGIC) > -5
          && !RUSTPROOF.contains(item.type())
          && dice.between(0, force + 4)
              > fortune.high(victim, 0, 39) + 2 * item.get(IntField.MAGIC)) {
        Player.tell(
            victim,
            CombatTones.CORRODED,
            "Acid from " + source.name() + " eats into your " + ItemNames.of(item) + ".");
        item.add(IntField.MAGIC, -1);
      }
    }
  }
}

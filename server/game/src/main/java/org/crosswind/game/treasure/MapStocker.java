package org.crosswind.game.treasure;

import com.google.common.collect.ImmutableSet;
import com.google.common.primitives.Ints;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.crosswind.content.Content;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.treasure.Treasure;
import org.crosswind.content.treasure.TreasureList;
import org.crosswind.content.treasure.TrueAppearance;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.naming.Identification;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * Fills a map that has just been read from its file: random treasure, shop goods, and what monsters
 * and chests hold.
 */
public final class MapStocker {
  private static final int MAX_ROLLS = 1000;
  private static final int SHOP_TRIES = 100;
  private static final int LEAST_SHOP_DIFFICULTY = 5;

  /** For a treasure that is rolled inside something rather than on the ground. */
  private static final int HIDDEN_DIFFICULTY = 14;

  /** These keep their randomitems for what they will do later. */
  private static final ImmutableSet<ObjectType> DEFERRED =
      ImmutableSet.of(
          ObjectType.PLAYER,
          ObjectType.SPELL,
          ObjectType.CLASS,
          ObjectType.PLAYER_CHANGER,
          ObjectType.TIMED_GATE);

  /** When a map maker has put something in one of these, it gets nothing random as well. */
  private static final ImmutableSet<ObjectType> HOLDS_ONE =
      ImmutableSet.of(
          ObjectType.WAND,
          ObjectType.ROD,
          ObjectType.SCROLL,
          ObjectType.FIREWALL,
          ObjectType.POTION,
          ObjectType.ALTAR,
          ObjectType.SPELLBOOK);

  private final Content content;
  private final ObjectFactory objects;
  private final Treasures treasures;
  private final Identification identification;
  private final Supplier<Set<String>> cropLists;

  public MapStocker(
      Content content, ObjectFactory objects, Treasures treasures, Identification identification) {
    this.content = content;
    this.objects = objects;
    this.treasures = treasures;
    this.identification = identification;
    cropLists = content.derive(this::findCropLists);
  }

  public void stock(GameObject object, int difficulty) {
    if (object.is(Flag.IDENTIFIED)) {
      TrueAppearance.reveal(object, content.faces());
    }
    spellByName(object);
    boolean filled = object.firstItem() != null;
    if (!object.holdsPatterns()) {
      object.contents().forEach(item -> stock(item, difficulty));
    }
    if (object.get(TextField.RANDOMITEMS) == null || DEFERRED.contains(object.type())) {
      return;
    }
    if (hasUnrolledCrops(object)) {
      return;
    }
    if (filled && HOLDS_ONE.contains(object.type())) {
      object.set(TextField.RANDOMITEMS, null);
    } else if (object.is(Flag.AUTO_APPLY)) {
      autoApply(object, difficulty);
    } else {
      boolean chest =
          object.type() == ObjectType.TREASURE
              || (object.type() == ObjectType.CONTAINER && object.square() != null);
      repeat(chest ? object.get(IntField.HP) : 1, object, Generation.at(difficulty));
      object.set(TextField.RANDOMITEMS, null);
    }
  }

  /**
   * Whether it is ground whose treasure is all crops, which are rolled when somebody first looks. A
   * third of the continent is mountain and shallow sea, and nearly all of that is never mined or
   * fished.
   */
  private boolean hasUnrolledCrops(GameObject object) {
    String list = object.get(TextField.RANDOMITEMS);
    return list != null
        && object.is(Flag.IS_FLOOR)
        && !object.is(Flag.AUTO_APPLY)
        && cropLists.get().contains(list);
  }

  /** Rolls the crops that {@link #stock} left for later. Call it before looking inside a floor. */
  public void ripen(GameObject object) {
    Square square = object.square();
    if (square != null && hasUnrolledCrops(object)) {
      repeat(1, object, Generation.at(square.map().difficulty()));
      object.set(TextField.RANDOMITEMS, null);
    }
  }

  private Set<String> findCropLists() {
    return content.treasures().all().stream()
        .filter(list -> list.everyEntry().allMatch(this::isCrop))
        .map(TreasureList::name)
        .collect(Collectors.toUnmodifiableSet());
  }

  private boolean isCrop(Treasure entry) {
    Archetype item = content.archetypes().find(entry.arch());
    return item != null && item.extra("harvestable") != null;
  }

  /** Gives a spellbook or rune from an old map the spell that it names. */
  private void spellByName(GameObject item) {
    String name = SpellHolderTerms.spellName(item);
    if (name != null) {
      content.archetypesOf(ObjectType.SPELL).stream()
          .filter(spell -> spell.name().equals(name))
          .findFirst()
          .ifPresent(
              spell -> {
                item.inventory().addApart(objects.create(spell));
                item.set(TextField.RANDOMITEMS, null);
                item.set(
                    IntField.VALUE,
                    (long) item.archetype().get(IntField.VALUE) * spell.get(IntField.VALUE));
              });
    }
  }

  /**
   * Turns a random treasure into what it stands for, or puts goods on a shop floor. Their exp, if
   * any, replaces the map's difficulty.
   */
  public void autoApply(GameObject object, int mapDifficulty) {
    int own = Ints.saturatedCast(object.get(LongField.EXP));
    Square square = object.square();
    if (object.type() == ObjectType.SHOP_FLOOR && square != null) {
      stockShopFloor(
          object, square, own != 0 ? own : Math.max(mapDifficulty, LEAST_SHOP_DIFFICULTY));
    } else if (object.type() == ObjectType.TREASURE) {
      var options = EnumSet.of(Generation.Option.ON_GROUND);
      if (object.is(Flag.BLESSED)) {
        options.add(Generation.Option.ONLY_GOOD);
      }
      repeat(
          object.get(IntField.HP),
          object,
          new Generation(
              own != 0 ? own : square == null ? HIDDEN_DIFFICULTY : mapDifficulty, options));
      GameObject holder = object.holder();
      if (holder != null) {
        object.contents().forEach(holder.inventory()::add);
      }
      object.destroy();
    }
  }

  private void repeat(int times, GameObject creator, Generation how) {
    for (int i = 0; i < Math.min(times, MAX_ROLLS); i++) {
      treasures.give(creator.get(TextField.RANDOMITEMS), creator, how);
    }
  }

  private void stockShopFloor(GameObject floor, Square square, int difficulty) {
    floor.set(Flag.AUTO_APPLY, false);
    for (int attempt = 0; attempt < SHOP_TRIES; attempt++) {
      List<GameObject> made =
          treasures.roll(floor.get(TextField.RANDOMITEMS), floor, Generation.at(difficulty));
      GameObject goods = made.isEmpty() ? null : made.get(made.size() - 1);
      if (goods != null && !goods.isCursedOrDamned()) {
        goods.set(Flag.UNPAID, true);
        square.add(identification.identify(goods));
        return;
      }
    }
  }
}

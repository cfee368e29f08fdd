package org.crosswind.game.alchemy;

import com.google.common.collect.Iterables;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.lore.Formula;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.treasure.Enchanter;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** The alchemy backfires that stay inside the cauldron. */
public final class Spoilage {
  private static final int STONE = 64;

  private final ObjectFactory objects;
  private final Enchanter enchanter;
  private final Fortune fortune;
  private final Dice dice;

  public Spoilage(ObjectFactory objects, Enchanter enchanter, Fortune fortune, Dice dice) {
    this.objects = objects;
    this.enchanter = enchanter;
    this.fortune = fortune;
    this.dice = dice;
  }

  /** Returns the new thing. If there is no such archetype, nothing changes. */
  @Nullable GameObject replaceContents(GameObject cauldron, @Nullable String archetype) {
    GameObject made = objects.create(archetype);
    if (made != null) {
      Ingredients.in(cauldron).destroy();
      cauldron.inventory().addApart(made);
    }
    return made;
  }

  /** Two times in three a lump is left, as heavy as one of each ingredient. */
  void slag(GameObject cauldron) {
    Ingredients mixture = Ingredients.in(cauldron);
    GameObject slag = dice.oneIn(3) ? null : objects.create(StockName.ROCK.id());
    if (slag != null) {
      slag.rename("slag", "slags");
      slag.set(IntField.VALUE, 0);
      slag.set(
          IntField.WEIGHT,
          mixture.stacks().stream().mapToLong(item -> item.get(IntField.WEIGHT)).sum());
      slag.set(
          IntField.MATERIAL,
          mixture.stacks().stream()
              .mapToInt(item -> item.get(IntField.MATERIAL))
              .reduce(STONE, (a, b) -> a | b));
      slag.set(TextField.MATERIALNAME, "stone");
      slag.set(Flag.CAN_ROLL, false);
      slag.set(Flag.NO_PICK, false);
      slag.set(IntField.MOVE_BLOCK, 0);
      cauldron.inventory().addApart(slag);
    }
    mixture.destroy();
  }

  /**
   * The newest ingredient becomes cursed and worthless, lowers stats, and if it is food is
   * poisonous.
   */
  void curseNewest(GameObject cauldron, GameObject crafter) {
    for (GameObject item : Iterables.limit(Ingredients.in(cauldron).stacks(), 1)) {
      curseInSecret(item);
      item.set(IntField.VALUE, 0);
      if (item.type() == ObjectType.FOOD) {
        item.set(IntField.HP, fortune.low(crafter, 0, 149));
      }
      do {
        item.add(dice.pick(IntField.STATS), -dice.between(1, 3));
      } while (!dice.oneIn(3));
    }
  }

  /** The cauldron is cursed and loses magic. Tells whether its contents were lost too. */
  boolean curse(GameObject cauldron, GameObject crafter) {
    cauldron.add(
        IntField.MAGIC, (cauldron.is(Flag.CURSED) ? -1L : 0L) - fortune.low(crafter, 0, 4));
    curseInSecret(cauldron);
    boolean swallows = dice.oneIn(2);
    if (swallows) {
      Ingredients.in(cauldron).destroy();
    }
    return swallows;
  }

  /** One of the formula's plain products, which gets a chance at being any artifact. */
  void windfall(GameObject cauldron, @Nullable Formula formula, GameObject crafter) {
    GameObject prize =
        formula == null ? null : replaceContents(cauldron, dice.pick(formula.products()));
    if (prize != null) {
      enchanter.tryArtifact(
          prize, 1 + fortune.high(crafter, 1, crafter.get(IntField.LEVEL) / 2 + 1));
    }
  }

  private static void curseInSecret(GameObject item) {
    if (!item.is(Flag.CURSED)) {
      item.set(Flag.CURSED, true);
      item.set(Flag.KNOWN_CURSED, false);
      item.set(Flag.IDENTIFIED, false);
    }
  }
}

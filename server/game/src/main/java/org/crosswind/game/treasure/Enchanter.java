package org.crosswind.game.treasure;

import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.treasure.Artifact;
import org.crosswind.content.treasure.Material;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.fields.ArmourFields;
import org.crosswind.game.stats.SpellCosts;
import org.crosswind.world.GameObject;

/**
 * Finishes a generated item: its magic bonus or curse, perhaps an artifact, and the details of its
 * type.
 */
public final class Enchanter {
  /**
   * Asks for the text of a generated book.
   *
   * @deprecated The rules call {@link BookWriter} instead.
   */
  @Deprecated
  public record BookNeedsText(GameObject book, GameObject creator) {}

  private static final int ARTIFACT_ODDS = 20;
  private static final int ARTIFACT_TRIES = 2;

  /** From this difficulty on, everything tries to be an artifact. */
  private static final int ARTIFACT_DIFFICULTY = 999;

  private final Content content;
  private final ObjectFactory objects;
  private final Dice dice;
  private final Events events;
  private final Jewellery jewellery;
  private final SpellItems spellItems;

  public Enchanter(
      Content content, ObjectFactory objects, Dice dice, Events events, SpellCosts costs) {
    this.content = content;
    this.objects = objects;
    this.dice = dice;
    this.events = events;
    jewellery = new Jewellery(dice);
    spellItems = new SpellItems(dice, costs);
  }

  void finish(GameObject item, GameObject creator, int maxMagic, Generation how) {
    int difficulty = Math.max(1, how.difficulty());
    boolean onlyGood = how.has(Generation.Option.ONLY_GOOD);
    if (!how.has(Generation.Option.PLAIN)) {
      // A beginner could not wield an artifact that has item power.
      boolean novice = how.has(Generation.Option.STARTING_GEAR) && difficulty == 1;
      enchant(item, difficulty, maxMagic, onlyGood, novice ? 0 : Integer.MAX_VALUE);
      if (item.get(TextField.TITLE) == null) {
        finishByType(item, creator, difficulty, onlyGood);
      }
    }
    Material.name(item, content.materials().all());
    if (how.has(Generation.Option.STARTING_GEAR) && item.type() != ObjectType.MONEY) {
      if (item.count() == 1 && item.type() != ObjectType.CONTAINER && !item.is(Flag.IS_THROWN)) {
        item.set(Flag.STARTEQUIP, true);
      } else {
        item.set(IntField.VALUE, 0);
      }
    }
    if (item.type() == ObjectType.FLESH
        && creator.is(Flag.MONSTER)
        && !how.has(Generation.Option.ON_GROUND)) {
      Flesh.takeAfter(creator, item, content.faces());
    }
  }

  private void enchant(
      GameObject item, int difficulty, int maxMagic, boolean onlyGood, int maxPower) {
    int ownPower = item.get(IntField.ITEM_POWER);
    boolean crown = StockName.CROWN.is(item.archetype());
    boolean plain = item.get(IntField.MAGIC) == 0;
    if (crown || (plain && maxMagic > 0)) {
      int rolled = MagicOdds.roll(crown ? Math.min(30, difficulty + 5) : difficulty, dice);
      giveMagic(item, Math.min(maxMagic, onlyGood ? Math.abs(rolled) : rolled));
    }
    int bonusPower = ItemPower.of(item);
    item.set(IntField.ITEM_POWER, 0);
    if (crown
        || (plain && dice.oneIn(ARTIFACT_ODDS))
        || item.type() == ObjectType.ROD
        || difficulty >= ARTIFACT_DIFFICULTY) {
      tryArtifact(item, difficulty, maxPower);
    }
    int artifactPower = item.get(IntField.ITEM_POWER);
    if (item.get(TextField.TITLE) == null) {
      item.set(IntField.ITEM_POWER, ownPower != 0 ? ownPower : bonusPower);
    } else {
      item.set(
          IntField.ITEM_POWER,
          ownPower != 0
              ? ownPower + ItemPower.forEnchantments(artifactPower)
              : artifactPower + ItemPower.forEnchantments(bonusPower));
    }
  }

  /**
   * Each plus makes the item a tenth lighter, and armour a tenth less hindering. A minus is a
   * curse, and sometimes makes the item lighter as a plus would.
   */
  private void giveMagic(GameObject item, int magic) {
    if (magic == 0) {
      return;
    }
    item.set(IntField.MAGIC, magic);
    item.set(Flag.CURSED, item.is(Flag.CURSED) || magic < 0);
    if (item.type() == ObjectType.ARMOUR) {
      ArmourFields.setMaxSpeed(item, ArmourFields.maxSpeed(item) * (10L + magic) / 10);
    }
    int seeming = magic < 0 && dice.oneIn(3) ? -magic : magic;
    item.set(IntField.WEIGHT, item.get(IntField.WEIGHT) * (10L - seeming) / 10);
  }

  /** Rolls for an artifact of the item's type that suits its bonus and the difficulty. */
  public void tryArtifact(GameObject item, int difficulty) {
    tryArtifact(item, difficulty, Integer.MAX_VALUE);
  }

  private void tryArtifact(GameObject item, int difficulty, int maxPower) {
    for (int attempt = 0; attempt < ARTIFACT_TRIES; attempt++) {
      Artifact artifact = dice.pick(content.artifacts().forTypeOf(item), Artifact::chance);
      if (artifact == null || artifact.isNone()) {
        return;
      }
      if (Math.abs(item.get(IntField.MAGIC)) >= artifact.changes().get(IntField.MAGIC)
          && difficulty >= artifact.difficulty()
          && artifact.changes().get(IntField.ITEM_POWER) <= maxPower
          && artifact.allows(item.archetype(), item)) {
        makeArtifact(item, artifact);
        return;
      }
    }
  }

  /** Makes the item the named artifact, and tells whether it can be. */
  public boolean makeArtifact(GameObject item, String name) {
    Artifact artifact = content.artifacts().find(name, item.archetype(), item);
    if (artifact != null) {
      makeArtifact(item, artifact);
    }
    return artifact != null;
  }

  public void makeArtifact(GameObject item, Artifact artifact) {
    List<Blueprint> added = content.artifacts().apply(artifact, item.archetype(), item);
    if (added.stream().anyMatch(thing -> thing.type() == ObjectType.SPELL)) {
      item.contents().stream()
          .filter(old -> old.type() == ObjectType.SPELL)
          .forEach(GameObject::destroy);
    }
    added.forEach(thing -> item.inventory().addApart(objects.create(thing)));
    int most = artifact.changes().get(IntField.NROF);
    if (most > 0) {
      item.set(IntField.NROF, dice.between(1, most));
    }
  }

  private void finishByType(GameObject item, GameObject creator, int difficulty, boolean onlyGood) {
    switch (item.type()) {
      case WEAPON, ARMOUR, SHIELD, HELMET, CLOAK, BRACERS -> jewellery.addBonusOrDrawback(item);
      case RING, AMULET -> jewellery.makeRingOrAmulet(item, onlyGood);
      case SPELLBOOK, WAND, ROD, SCROLL -> spellItems.charge(item, difficulty, onlyGood);
      case POTION -> finishPotion(item, difficulty, onlyGood);
      case RUNE, TRAP -> finishTrap(item, difficulty);
      case BOOK -> {
        if (item.get(TextField.MSG) == null && !dice.oneIn(10)) {
          events.handler(BookWriter.CALL).write(item, creator);
        }
        // So that a library's books stay on their shelves.
        item.set(
            Flag.NO_PICK,
            item.is(Flag.NO_PICK)
                || (creator.is(Flag.NO_PICK)
                    && !creator.is(Flag.MONSTER)
                    && creator.type() != ObjectType.SHOP_FLOOR));
      }
      default -> {}
    }
  }

  /**
   * A potion that does nothing yet becomes some artifact. Unidentified, all look alike, and half
   * are cursed.
   */
  private void finishPotion(GameObject potion, int difficulty, boolean onlyGood) {
    for (int attempt = 0; attempt < 12 && !hasEffect(potion); attempt++) {
      tryArtifact(potion, difficulty);
    }
    potion.rename("potion", "potions");
    potion.set(Flag.CURSED, potion.is(Flag.CURSED) || (!onlyGood && dice.oneIn(2)));
  }

  private static boolean hasEffect(GameObject potion) {
    return potion.firstItem() != null
        || potion.get(IntField.ATTACKTYPE) != 0
        || Stream.concat(IntField.STATS.stream(), IntField.RESISTANCES.stream())
            .anyMatch(field -> potion.get(field) != 0);
  }

  /** A trap's Cha is how well it is hidden. One that holds no spell does damage of its own. */
  private void finishTrap(GameObject trap, int difficulty) {
    trap.set(IntField.LEVEL, Math.max(1, dice.below(difficulty) + dice.below(difficulty)));
    trap.set(IntField.CHA, (long) dice.below(20) + dice.below(difficulty) + dice.below(difficulty));
    if (trap.get(TextField.OTHER_ARCH) == null && trap.firstItem() == null) {
      int attacks = trap.get(IntField.ATTACKTYPE);
      trap.set(
          IntField.DAM,
          AttackType.DEATH.isIn(attacks)
              ? 127
              : AttackType.POISON.isIn(attacks)
                  ? Math.max(1, dice.below(difficulty))
                  : dice.roll(difficulty, 5) - difficulty);
    }
  }
}

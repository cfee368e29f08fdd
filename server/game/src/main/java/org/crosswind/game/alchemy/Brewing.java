package org.crosswind.game.alchemy;

import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Ints;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.crosswind.content.Content;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.lore.Formula;
import org.crosswind.content.treasure.Artifact;
import org.crosswind.content.treasure.Material;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.knowledge.RecipeText;
import org.crosswind.game.naming.Identification;
import org.crosswind.game.treasure.Enchanter;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** Turns a cauldron's ingredients into the product of an alchemy formula. */
public final class Brewing {
  private final Content content;
  private final ObjectFactory objects;
  private final Enchanter enchanter;
  private final Identification identification;
  private final Dice dice;

  public Brewing(
      Content content,
      ObjectFactory objects,
      Enchanter enchanter,
      Identification identification,
      Dice dice) {
    this.content = content;
    this.objects = objects;
    this.enchanter = enchanter;
    this.identification = identification;
    this.dice = dice;
  }

  /** Refuses, with nothing changed, if the world lacks the product. */
  GameObject brew(Formula formula, GameObject cauldron, int skillLevel, int ability) {
    Ingredients mixture = Ingredients.in(cauldron);
    GameObject product = product(formula, mixture.baseFor(formula));
    if (product.get(IntField.NROF) > 0) {
      long most =
          Math.max(1, formula.get(Formula.Figure.YIELD))
              * (long) Ints.saturatedCast(mixture.batchesOf(formula));
      product.set(IntField.NROF, amount(Ints.saturatedCast(most), ability));
    }
    if (product.type() == ObjectType.POTION) {
      product.set(IntField.LEVEL, Math.max(product.get(IntField.LEVEL), skillLevel));
    }
    for (Flag taint : List.of(Flag.CURSED, Flag.DAMNED)) {
      product.set(taint, product.is(taint) || cauldron.is(taint));
    }
    mixture.destroy();
    return cauldron.inventory().add(product);
  }

  /** A single thing that is transmuted keeps its bonus, material and all else. */
  private GameObject product(Formula formula, @Nullable GameObject base) {
    String kind = base == null ? dice.pick(formula.products()) : base.archetype().id();
    GameObject product =
        base != null && base.count() == 1 ? objects.copy(base) : objects.create(kind);
    if (product == null) {
      throw new Refusal("This recipe cannot be made: the world has no archetype '" + kind + "'.");
    }
    if (!RecipeText.makesArtifact(formula)) {
      return product;
    }
    Artifact artifact = content.artifacts().find(formula.title(), product.archetype(), product);
    if (artifact == null) {
      throw new Refusal(
          "This recipe cannot be made: the world has no artifact '"
              + formula.title()
              + "' for '"
              + kind
              + "'.");
    }
    addMaterialResistances(product, artifact.changes());
    enchanter.makeArtifact(product, artifact);
    return product.is(Flag.IDENTIFIED) ? identification.identify(product) : product;
  }

  private long amount(int most, int ability) {
    double rolled = IntStream.range(0, 3).mapToDouble(die -> dice.below(most)).sum();
    return Math.min(most, 1 + (long) (AlchemyOdds.share(ability) * rolled));
  }

  /** The material of armour adds to each resistance that is new to it. */
  private void addMaterialResistances(GameObject item, Attributes changes) {
    Material material = content.materials().find(item.get(TextField.MATERIALNAME));
    boolean armour =
        item.type().isArmour()
            || EnumSet.of(ObjectType.SHIELD, ObjectType.GIRDLE, ObjectType.CLOAK)
                .contains(item.type());
    if (material == null
        || !armour
        || !material
            .name()
            .equals(requireNonNullElse(changes.get(TextField.MATERIALNAME), material.name()))) {
      return;
    }
    for (int i = 0; i < Math.min(material.mods().size(), IntField.RESISTANCES.size()); i++) {
      IntField resistance = IntField.RESISTANCES.get(i);
      if (item.get(resistance) == 0 && changes.get(resistance) != 0) {
        item.set(resistance, Ints.constrainToRange(material.mods().get(i), -100, 100));
      }
    }
  }
}

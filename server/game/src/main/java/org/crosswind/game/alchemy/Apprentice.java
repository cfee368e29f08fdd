package org.crosswind.game.alchemy;

import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.lore.Formula;
import org.crosswind.game.containers.Packing;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.items.Applying;
import org.crosswind.game.items.Examining;
import org.crosswind.game.items.Hands;
import org.crosswind.game.items.Reach;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.Skills;
import org.crosswind.game.stats.TurnCost;
import org.crosswind.world.GameObject;

/**
 * Moves the ingredients of a known recipe into the cauldron and attempts it, for {@code knowledge
 * attempt}.
 */
public final class Apprentice {
  private final Crafting crafting;
  private final Applying applying;
  private final Hands hands;
  private final Packing packing;
  private final Examining examining;

  public Apprentice(
      Crafting crafting, Applying applying, Hands hands, Packing packing, Examining examining) {
    this.crafting = crafting;
    this.applying = applying;
    this.hands = hands;
    this.packing = packing;
    this.examining = examining;
  }

  /** It takes a turn for the work, and one for each stack put in or taken out afterwards. */
  void attempt(Player player, Formula formula, String cauldronName) {
    GameObject body = player.body();
    GameObject cauldron =
        Crafting.cauldronsAt(player).stream()
            .filter(each -> Cookbook.belongsIn(formula, each))
            .findFirst()
            .orElseThrow(
                () -> new Refusal("You have to stand at a " + cauldronName + " for that."));
    Crafting.requirePaid(cauldron);
    var chosen = new ArrayList<GameObject>();
    formula.ingredients().forEach(ingredient -> chosen.add(carried(body, ingredient, chosen)));
    chosen.forEach(Crafting::requirePaid);
    if (player.openContainer() != cauldron) {
      applying.apply(player, cauldron);
    }
    Refusal.unless(
        player.openContainer() == cauldron, "The " + cauldron.name() + " will not open.");
    Reach.inside(cauldron).forEach(item -> hands.take(player, item, 0));
    Refusal.unless(
        Reach.inside(cauldron).isEmpty(), "You cannot empty the " + cauldron.name() + ".");
    formula
        .ingredients()
        .forEach(
            ingredient ->
                packing.stow(
                    player, cauldron, carried(body, ingredient, List.of()), ingredient.count()));
    Refusal.unless(
        Ingredients.in(cauldron).batchesOf(formula) == 1,
        "Not everything would go into the " + cauldron.name() + ".");

    body.setSpeedLeft(body.speedLeft() - formula.ingredients().size() - 1);
    GameObject skill = Skills.known(body, formula.get(Formula.Detail.SKILL));
    crafting.work(player, cauldron, skill == null ? 0 : skill.get(IntField.LEVEL));
    if (player.openContainer() == cauldron) {
      Reach.inside(cauldron).forEach(item -> examining.examine(player, item));
      for (GameObject item : Reach.inside(cauldron)) {
        TurnCost.turns(body, 1);
        hands.take(player, item, 0);
      }
    }
  }

  /** What is locked, in use, lent by the gods or in a container is left alone. */
  private static GameObject carried(
      GameObject body, Formula.Ingredient ingredient, List<GameObject> spokenFor) {
    return Reach.inside(body).stream()
        .filter(item -> !spokenFor.contains(item))
        .filter(
            item -> Ingredients.isCalled(item, ingredient) && item.count() >= ingredient.count())
        .filter(
            item ->
                !item.is(Flag.INV_LOCKED) && !item.is(Flag.STARTEQUIP) && !item.is(Flag.APPLIED))
        .findFirst()
        .orElseThrow(() -> new Refusal("You have no " + ingredient + " to spare."));
  }
}

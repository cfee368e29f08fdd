package org.crosswind.game.items;

import com.google.common.base.Splitter;
import java.util.List;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.lore.Formula;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.PileLimits;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;

/**
 * The command {@code use}, which makes one item out of another with a tool, by the formulae that
 * name tools.
 */
public final class UseCommand extends Command {
  private final List<Formula> formulae;
  private final ObjectFactory objects;

  public UseCommand(List<Formula> formulae, ObjectFactory objects) {
    super(
        "use TOOL with ITEM",
        Group.PLAYING,
        1,
        "Works on one thing you carry with another, as in 'use slicing knife with apple'.");
    this.formulae = formulae;
    this.objects = objects;
  }

  @Override
  public void run(Player player, Input input) {
    Refusals.toldAs(Tone.FAILURE, () -> transform(player, input));
  }

  private void transform(Player player, Input input) {
    List<String> names = Splitter.on(" with ").limit(2).splitToList(input.text());
    expect(names.size() == 2);
    GameObject tool = ItemQuery.carried(player, names.get(0));
    GameObject stuff = ItemQuery.carried(player, names.get(1));
    Refusal.unless(
        !tool.is(Flag.UNPAID) && !stuff.is(Flag.UNPAID), "That has to be paid for first.");
    for (Formula formula : formulae) {
      Formula.Ingredient needed = formula.ingredients().get(0);
      GameObject product =
          formula.tools().contains(tool.archetype().id())
                  && formula.ingredients().size() == 1
                  && needed.name().equals(stuff.name())
              ? objects.create(formula.products().get(0))
              : null;
      if (product != null) {
        Refusal.unless(
            stuff.count() >= needed.count(),
            "That takes " + needed.count() + " " + stuff.pluralName() + ".");
        PileLimits.requireRoomToSplit(stuff);
        if (formula.get(Formula.Figure.YIELD) > 0) {
          product.set(IntField.NROF, formula.get(Formula.Figure.YIELD));
        }
        stuff.consume(Math.max(1, needed.count()));
        player.body().inventory().add(product);
        return;
      }
    }
    throw new Refusal("The " + tool.name() + " does nothing to the " + stuff.name() + ".");
  }
}

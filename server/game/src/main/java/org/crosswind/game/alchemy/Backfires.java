package org.crosswind.game.alchemy;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableList;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.crosswind.content.lore.Formula;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.Fortune;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * Chooses and carries out the {@link Backfire} of failed alchemy, by a roll from 1 to the danger.
 */
public final class Backfires {
  private static final ImmutableList<String> NOISES =
      ImmutableList.of(
          "hums to itself",
          "spits and crackles",
          "gives off a sharp smell",
          "glows and fades",
          "clanks twice",
          "lets out a long hiss",
          "trembles",
          "coughs up a ring of smoke");

  private final Cookbook cookbook;
  private final Spoilage spoilage;
  private final Eruptions eruptions;
  private final Fortune fortune;
  private final Dice dice;

  public Backfires(
      Cookbook cookbook, Spoilage spoilage, Eruptions eruptions, Fortune fortune, Dice dice) {
    this.cookbook = cookbook;
    this.spoilage = spoilage;
    this.eruptions = eruptions;
    this.fortune = fortune;
    this.dice = dice;
  }

  /** The mild outcomes all sound like success, so that only a look inside tells them apart. */
  String noiseMessage(GameObject cauldron) {
    return "The " + cauldron.name() + " " + dice.pick(NOISES) + ".";
  }

  /** A formula that has its own failure_arch never does worse than that. */
  void backfire(Player player, GameObject cauldron, @Nullable Formula formula, int danger) {
    if (formula != null
        && spoilage.replaceContents(cauldron, formula.get(Formula.Detail.FAILURE_ARCH)) != null) {
      player.tell(
          Crafting.FAILURE,
          requireNonNullElse(formula.get(Formula.Detail.FAILURE_MESSAGE), noiseMessage(cauldron)));
    } else {
      strike(player, cauldron, formula, fortune.low(player.body(), 1, danger));
    }
  }

  void strike(Player player, GameObject cauldron, @Nullable Formula formula, int roll) {
    Square square = cauldron.location();
    if (square == null) {
      return;
    }
    GameObject body = player.body();
    Consumer<String> report =
        what -> player.tell(Crafting.FAILURE, "The " + cauldron.name() + " " + what);
    switch (Backfire.at(roll)) {
      case SLAG -> {
        spoilage.slag(cauldron);
        player.tell(Crafting.FAILURE, noiseMessage(cauldron));
      }
      case SPOILED -> {
        spoilage.curseNewest(cauldron, body);
        player.tell(Crafting.FAILURE, noiseMessage(cauldron));
      }
      case UPROAR -> {
        report.accept("shrieks loudly enough to bring the neighbours.");
        eruptions.callMonsters(cauldron, body);
        backfire(player, cauldron, formula, roll - 5);
      }
      case BLAST -> {
        Ingredients.in(cauldron).destroy();
        report.accept(eruptions.blast(square, body, roll));
      }
      case VANISHED -> {
        Ingredients.in(cauldron).destroy();
        player.tell(Crafting.FAILURE, noiseMessage(cauldron));
      }
      case FIREBALL -> {
        Ingredients.in(cauldron).destroy();
        report.accept("goes up in a ball of fire!");
        eruptions.fireball(cauldron);
      }
      case CURSED_CAULDRON ->
          report.accept(
              spoilage.curse(cauldron, body)
                  ? "blackens, and swallows what was in it."
                  : "blackens.");
      case MONSTERS -> {
        Ingredients.in(cauldron).destroy();
        report.accept(
            eruptions.monsters(square, body, roll / 5)
                ? "heaves, and things climb out of it!"
                : "heaves, and is still.");
      }
      case CASCADE ->
          IntStream.range(0, dice.between(1, 3))
              .forEach(again -> backfire(player, cauldron, formula, roll - 39));
      case WINDFALL -> {
        spoilage.windfall(cauldron, formula != null ? formula : cookbook.any(), body);
        player.tell(Crafting.SUCCESS, noiseMessage(cauldron));
      }
      case MANA_STORM -> {
        Ingredients.in(cauldron).destroy();
        report.accept("lets loose a storm of raw mana!");
        eruptions.storm(body, roll);
      }
    }
  }
}

package org.crosswind.game.alchemy;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.OptionalInt;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.lore.Formula;
import org.crosswind.game.combat.SkillTools;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.fields.MarkFields;
import org.crosswind.game.items.UnpaidItems;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.shops.Prices;
import org.crosswind.game.skills.Attempt;
import org.crosswind.game.skills.Technique;
import org.crosswind.game.stats.Awards;
import org.crosswind.game.stats.Fortune;
import org.crosswind.world.GameObject;

/**
 * The alchemy skill and the other crafts, such as smithery, which are used at a cauldron, forge,
 * stove or bench.
 */
public final class Crafting implements Technique {
  static final Tone SUCCESS = MessageType.SKILL_SUCCESS.plain();
  static final Tone FAILURE = MessageType.SKILL_FAILURE.plain();

  private static final Tone ERROR = MessageType.SKILL_ERROR.plain();

  private final Cookbook cookbook;
  private final Brewing brewing;
  private final Backfires backfires;
  private final SkillTools tools;
  private final Awards awards;
  private final Fortune fortune;

  public Crafting(
      Cookbook cookbook,
      Brewing brewing,
      Backfires backfires,
      SkillTools tools,
      Awards awards,
      Fortune fortune) {
    this.cookbook = cookbook;
    this.brewing = brewing;
    this.backfires = backfires;
    this.tools = tools;
    this.awards = awards;
    this.fortune = fortune;
  }

  static List<GameObject> cauldronsAt(Player player) {
    return player.square().objects().stream()
        .filter(object -> object.is(Flag.IS_CAULDRON))
        .toList();
  }

  @Override
  public boolean suits(Attempt attempt) {
    return !cauldronsAt(attempt.player()).isEmpty();
  }

  /** The experience goes to the formula's skill, which need not be the one that was used. */
  @Override
  public long perform(Attempt attempt) {
    List<GameObject> cauldrons = cauldronsAt(attempt.player());
    cauldrons.forEach(Crafting::requirePaid);
    for (GameObject cauldron : cauldrons) {
      if (cauldron.isInPlay()) {
        work(attempt.player(), cauldron, attempt.level());
      }
    }
    return 0;
  }

  /** Refuses if the thing, or anything in it, is still a shop's. */
  static void requirePaid(GameObject thing) {
    UnpaidItems.refuse(thing, ItemNames.base(thing, false), ERROR);
    thing.contents().forEach(Crafting::requirePaid);
  }

  /**
   * Makes one attempt with what is in the cauldron. A dungeon master never fails, and gains no
   * experience.
   */
  void work(Player player, GameObject cauldron, int levelInUse) {
    Ingredients mixture = Ingredients.in(cauldron);
    if (mixture.stacks().isEmpty()) {
      player.tell(FAILURE, "There is nothing in the " + cauldron.name() + ".");
      return;
    }
    Formula formula = cookbook.match(mixture, cauldron);
    if (formula == null && player.isDungeonMaster()) {
      player.tell(FAILURE, "No formula has those ingredients.");
    } else if ((formula == null || !attemptFormula(player, cauldron, formula, mixture))
        && !player.isDungeonMaster()) {
      Ingredients left = Ingredients.in(cauldron);
      int danger =
          AlchemyOdds.danger(
              formula == null
                  ? OptionalInt.empty()
                  : OptionalInt.of(formula.get(Formula.Figure.DIFF)),
              levelInUse,
              player.body().get(IntField.INT),
              cauldron,
              left.stacks().size(),
              left.cursedStacks());
      backfires.backfire(player, cauldron, formula, danger);
    }
  }

  /** Tells whether all went well. A botched product is left in the cauldron for the backfire. */
  private boolean attemptFormula(
      Player player, GameObject cauldron, Formula formula, Ingredients mixture) {
    GameObject body = player.body();
    String craft = requireNonNull(formula.get(Formula.Detail.SKILL));
    GameObject skill = tools.usable(body, craft);
    if (skill == null) {
      player.tell(
          MessageType.SKILL_MISSING.plain(), "This work calls for the skill of " + craft + ".");
      return false;
    }
    int level = skill.get(IntField.LEVEL);
    Refusal.unless(
        player.isDungeonMaster() || level >= formula.get(Formula.Figure.MIN_LEVEL),
        FAILURE,
        "This work calls for level "
            + formula.get(Formula.Figure.MIN_LEVEL)
            + " in "
            + craft
            + ".");
    boolean shadow = !mixture.isExactly(formula);
    if (!shadow && !Cookbook.belongsIn(formula, cauldron)) {
      player.tell(ERROR, "The " + cauldron.name() + " is the wrong place for this work.");
      return false;
    }
    if (!hasKey(body, formula)) {
      player.tell(ERROR, "There is a secret to this work that nobody has taught you.");
      return false;
    }
    int magic = cauldron.get(IntField.MAGIC);
    double spent = mixture.worth();
    GameObject product = brewing.brew(formula, cauldron, level, AlchemyOdds.ability(level, magic));
    if (!player.isDungeonMaster()) {
      long percent =
          Math.round(
              100 * AlchemyOdds.successChance(formula.get(Formula.Figure.DIFF), level, magic));
      if ((shadow && Prices.worth(product) > spent) || fortune.low(body, 0, 101) > percent) {
        return false;
      }
      awards.gain(body, formula.get(Formula.Figure.EXP), skill);
    }
    player.tell(SUCCESS, backfires.noiseMessage(cauldron));
    return true;
  }

  private static boolean hasKey(GameObject body, Formula formula) {
    String key = formula.get(Formula.Detail.KEYCODE);
    return key == null || MarkFields.isMarked(body, key);
  }
}

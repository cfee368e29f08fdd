package org.crosswind.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Predicate;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.combat.Melee;
import org.crosswind.game.items.Reach;
import org.crosswind.game.magic.Worship;
import org.crosswind.game.players.Player;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.junit.jupiter.api.Test;

/**
 * Three new characters play Scorn with nothing but what a client can send. They read the game's
 * state to find their way. {@code -Dplaythrough.seed=N} plays with other dice.
 */
@Stock
class ScornPlaythroughTest extends ScriptedTest {
  /** In silver coins. */
  private static final long APARTMENT_PRICE = 10_000;

  /** Enough for several books, since a reading can fail. */
  private static final long BOOK_MONEY = 1500;

  private Bot bot;
  private Walkthrough play;
  private Shopping shopping;
  private Expeditions expeditions;
  private ScornQuests quests;

  private void create(Vocation vocation) {
    stage.seed(Long.getLong("playthrough.seed", 1));
    python.start();
    bot = new Bot(stage, vocation);
    play = new Walkthrough(bot);
    shopping = new Shopping(play);
    expeditions = new Expeditions(play, shopping);
    quests = new ScornQuests(play, shopping, expeditions);
  }

  @Test
  void aWizardRunsErrandsAndShootsHerWayToGorksTreasure() {
    create(Vocation.WIZARD);
    quests.earhorn();
    shopping.sellLoot(Site.GEM_SHOP);
    shopping.learnSpell();
    quests.walkingStick();
    quests.passClerk();
    quests.portGate();
    shopping.buyFood();
    quests.gorksTreasure();

    assertThat(play.tactics.spellsCast()).isPositive();
  }

  @Test
  void aFighterHelpsAlfalfaClearsTheGrottoAndBuysAnApartment() {
    create(Vocation.FIGHTER);
    quests.alfalfasDress();
    shopping.buyArmour();
    quests.cityGate();
    quests.gnollsGrotto();
    expeditions.grind(
        "save for an apartment",
        () -> bot.wealth() >= APARTMENT_PRICE,
        Site.GROTTO,
        Site.LOWER_GROTTO);
    buyApartment();
    play.goTo(Site.APARTMENT, 5, 5);
    bot.type("drop Gate Pass");
    play.goTo(Site.APARTMENT, 1, 6);
    bot.apply(bot.square().find(ObjectType.SAVEBED));
    assertThat(bot.player().parting()).isEqualTo(Player.Parting.RESTED);

    python.restart();
    bot.logIn();

    assertThat(bot.site()).isEqualTo(Site.APARTMENT);
    assertThat(bot.carried("Gate Pass")).isZero();
    play.goTo(Site.TOWN);
    play.goTo(Site.APARTMENT, 5, 5);
    assertThat(bot.underfoot("Gate Pass")).isOne();
  }

  private void buyApartment() {
    play.goTo(Site.APARTMENT, 1, 3);
    Square gate = bot.square().next(Direction.SOUTH);
    assertThat(gate.blocks(Moves.WALK)).isTrue();
    long wealth = bot.wealth();
    Predicate<GameObject> money = item -> item.type() == ObjectType.MONEY;
    bot.inventory().stream().filter(money).forEach(bot::drop);
    Reach.underfoot(bot.player()).stream().filter(money).forEach(bot::take);
    stage.runUntil(() -> !gate.blocks(Moves.WALK));

    // The altar gives no change for a platinum coin.
    assertThat(wealth - bot.wealth()).isBetween(APARTMENT_PRICE, APARTMENT_PRICE + 49);
  }

  @Test
  void aPriestOfMostraiRisesToBaronByClearingTheUndeadChurch() {
    create(Vocation.PRIEST);
    Worship worship = stage.game().magic.worship;
    play.pray("join Mostrai", () -> worship.godOf(bot.body()) != null);
    assertThat(worship.godOf(bot.body()).name()).isEqualTo("Mostrai");
    shopping.buyArmour();
    expeditions.grind(
        "reach level 5 and save for a prayer book",
        () -> bot.stat(IntField.LEVEL) >= 5 && bot.wealth() >= BOOK_MONEY,
        Site.CHURCH,
        Site.GROTTO,
        Site.LOWER_GROTTO);
    shopping.learnSpell();
    shopping.buyArmour();
    quests.goblinChief();
    shopping.sellLoot(Site.STORE);
    shopping.buyArmour();
    quests.ogreChief();
    shopping.sellLoot(Site.STORE);
    shopping.buyArmour();
    play.pray("have the weapon blessed", () -> Supplies.isBlessed(Melee.weaponOf(bot.body())));
    quests.undeadChurch();

    assertThat(play.tactics.spellsCast()).isPositive();
  }
}

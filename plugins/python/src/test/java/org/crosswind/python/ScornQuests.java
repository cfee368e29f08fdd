package org.crosswind.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.crosswind.content.fields.TextField;
import org.crosswind.world.GameObject;

/** The walkthrough of each of Scorn's quests, with the checks of its end and its reward. */
final class ScornQuests {
  private final Walkthrough play;
  private final Bot bot;
  private final Shopping shopping;
  private final Expeditions expeditions;

  ScornQuests(Walkthrough play, Shopping shopping, Expeditions expeditions) {
    this.play = play;
    this.bot = play.bot;
    this.shopping = shopping;
    this.expeditions = expeditions;
  }

  private int step(String quest) {
    return bot.stage.game().quests.quests.step(bot.player(), "scorn/" + quest);
  }

  private void advance(String quest, int step, Runnable steps) {
    play.attempt("reach step " + step + " of " + quest, () -> step(quest) >= step, steps);
  }

  void assertFinished(String quest, int step) {
    assertThat(step(quest)).as("the step of %s", quest).isEqualTo(step);
    assertThat(bot.stage.game().quests.quests.wasFinished(bot.player(), "scorn/" + quest))
        .as("%s is finished", quest)
        .isTrue();
  }

  private boolean hasMarker(String code) {
    return bot.body().inventory().find(thing -> code.equals(thing.get(TextField.SLAYING))) != null;
  }

  void earhorn() {
    returnToGramps("Earhorn", "horn", Site.TAVERN, "Gramps' earhorn", 3);
  }

  void walkingStick() {
    returnToGramps("WalkingStick", "walking", Site.RIVERSIDE, "Gramp's walking stick", 2);
  }

  private void returnToGramps(String quest, String word, Site site, String item, int reward) {
    advance(quest, 30, () -> play.tell(Site.CORNERBROOK, "Gramps Malone", word));
    expeditions.fetch(site, item);
    int diamonds = bot.carried("diamond");
    advance(quest, 60, () -> play.tell(Site.CORNERBROOK, "Gramps Malone", word, "yes"));

    assertFinished(quest, 60);
    assertThat(bot.carried(item)).isZero();
    assertThat(bot.carried("diamond")).isEqualTo(diamonds + reward);
  }

  void passClerk() {
    advance("PassClerk", 30, () -> play.tell(Site.PASS_OFFICE, "clerk", "coffee"));
    play.attempt(
        "buy coffee",
        () -> bot.carried("Oled's coffee") > 0,
        () -> play.tell(Site.CAFE, "Oled", "coffee", "yes"));
    advance("PassClerk", 50, () -> play.tell(Site.PASS_OFFICE, "clerk", "coffee", "yes"));

    assertFinished("PassClerk", 50);
    assertThat(bot.carried("Oled's coffee")).isZero();
  }

  void portGate() {
    play.goTo(Site.PORT_GATE, 8, 8);

    assertFinished("GatePassword", 30);
    assertFinished("PortGate", 20);
  }

  void cityGate() {
    play.goTo(Site.COUNTRY);

    assertFinished("CityGate", 20);
  }

  void gorksTreasure() {
    String quest = "GorksTreasure";
    advance(
        quest,
        30,
        () -> play.tell(Site.GORK_3, "troll", "hello", "hoard", "mork", "friend", "share"));
    advance(quest, 40, () -> play.tell(Site.MORK_3, "Mork", "gork", "yes", "key"));
    assertThat(bot.carried("gorks key")).isOne();
    play.goTo(Site.GORK_3, 6, 8);
    long wealth = bot.wealth();
    play.goTo(Site.GORK_3, 12, 8);

    // A quest that can be repeated goes back to step 0 when it is finished.
    assertFinished(quest, 0);
    assertThat(bot.carried("gorks key")).isZero();
    assertThat(bot.wealth()).as("wealth with the hoard").isGreaterThan(wealth);
  }

  void alfalfasDress() {
    String quest = "OrcDress";
    advance(quest, 10, () -> play.tell(Site.PRISON, "naked woman", "key"));
    advance(quest, 20, () -> play.tell(Site.TAVERN, "Fran", "alfalfa"));
    expeditions.fetch(Site.ALFALFA_UPSTAIRS, "Alfalfa's dress");
    advance(quest, 40, () -> play.tell(Site.PRISON, "naked woman", "yes"));
    expeditions.fetch(Site.ALFALFA_BASEMENT, "Gate Pass");

    assertFinished(quest, 50);
    assertFinished("GatePass", 30);
    assertThat(bot.carried("Alfalfa's dress")).isZero();
  }

  void gnollsGrotto() {
    for (Site cave : List.of(Site.GROTTO, Site.LOWER_GROTTO)) {
      shopping.buyFood();
      play.goTo(cave);
      assertThat(foesOnMap()).isPositive();
      play.clear(cave);
      assertThat(foesOnMap()).as("the foes left in %s", cave).isZero();
    }
  }

  private long foesOnMap() {
    return bot.square().map().squares().stream()
        .map(Pathfinder::foeOn)
        .filter(Objects::nonNull)
        .count();
  }

  void goblinChief() {
    String head = "Head of the Goblin Chief";
    fetchForTheKing("GoblinKing", Site.GOBLIN_LAIR, "Goblin Chief", head);
    assertThat(bot.randomLevelsVisited()).as("the levels of the goblins' den").isGreaterThan(1);
    climbOutOfTheDen();
    claimRank("GoblinKing", head, "Knight");

    assertFinished("ScornHero", 50);
  }

  /** Waking in bed does not count as finding the way out. */
  private void climbOutOfTheDen() {
    var walkedOut = new AtomicBoolean();
    play.attempt(
        "climb out of the goblins' den",
        walkedOut::get,
        () -> {
          play.goTo(Site.GOBLIN_LAIR);
          int deaths = bot.deaths.size();
          play.goTo(Site.COUNTRY);
          walkedOut.set(bot.deaths.size() == deaths);
        });
    assertThat(Spot.of(bot.square()).stepsTo(Site.GOBLIN_DEN.door)).isLessThanOrEqualTo(1);
  }

  void ogreChief() {
    String head = "Head of the Ogre Chief";
    fetchForTheKing("OgreKing", Site.OGRE_LAIR, "Ogre Chief", head);
    claimRank("OgreKing", head, "Baronet");

    assertThat(bot.body().inventory().find(isA("girdle_dam"))).isNotNull();
  }

  /** Only a baronet may go down the hole in the church, so this comes after the two chiefs. */
  void undeadChurch() {
    String ring = "Animator's Ring";
    fetchForTheKing("Animator", Site.TOMB, "Animator", ring);
    claimRank("Animator", ring, "Baron");

    assertThat(bot.body().inventory().find(isA("elven_bow"))).isNotNull();
  }

  private static Predicate<GameObject> isA(String archetype) {
    return item -> item.archetype().id().equals(archetype);
  }

  private void fetchForTheKing(String quest, Site lair, String enemy, String proof) {
    advance(quest, 10, () -> play.tell(Site.CASTLE, "Magistrate", "yes"));
    shopping.buyFood();

    expeditions.fetch(lair, proof);
    // If another monster's arrow struck the last blow, the quest has only seen the lair found.
    assertThat(step(quest))
        .as("the step of %s with the proof in hand", quest)
        .isEqualTo(bot.hasSlain(enemy) ? 40 : 20);
  }

  private void claimRank(String quest, String proof, String rank) {
    advance(quest, 50, () -> play.tell(Site.CASTLE, "Magistrate", "hello", "yes"));

    assertFinished(quest, 50);
    assertThat(bot.carried(proof)).isZero();
    play.attempt("be made a " + rank, () -> hasMarker("Noble Rank " + rank), () -> bot.pause(20));
  }
}

package org.crosswind.game.items;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.crosswind.content.Stock;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.objects.ObjectText;
import org.crosswind.game.engine.PileLimits;
import org.crosswind.game.engine.PileSurface;
import org.crosswind.game.movement.Teleports;
import org.crosswind.game.players.Notice;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Place;
import org.crosswind.world.Square;
import org.junit.jupiter.api.Test;

@Staged
class PileLimitsTest {
  private static final String PACK_FULL = "You can carry at most 3000 separate things.";
  private static final String SQUARE_FULL = "a square holds at most 5000 separate things";

  private static int things(Place place) {
    return place.objects().stream()
        .filter(Reach::isListed)
        .mapToInt(thing -> 1 + things(thing.inventory()))
        .sum();
  }

  /** Adds weightless things that do not stack, until there are so many. */
  private static void fill(Stage stage, Place place, int total) {
    Blueprint pebble = stage.create("prop", "name pebble", "weight 0").snapshot();
    for (int i = things(place); i < total; i++) {
      place.addApart(stage.core().objects.create(pebble));
    }
  }

  private static void addRubies(Stage stage, Place place, int stacks) {
    IntStream.range(0, stacks).forEach(i -> place.addApart(stage.create("ruby", "value " + i)));
  }

  @Test
  void takingStopsAtTheLimitAndTheRestStaysOnTheGround(Stage stage) {
    var hero = stage.map("@").enter();
    fill(stage, hero.body().inventory(), PileLimits.MAX_CARRIED - 4);
    addRubies(stage, hero.square(), 10);

    assertThat(hero.type("take ruby")).contains(PACK_FULL);

    assertThat(List.of(hero.carried("ruby"), hero.underfoot("ruby"))).containsExactly(4, 6);
  }

  @Test
  void whatJoinsAStackTakesNoRoom(Stage stage) {
    var hero = stage.map("@").enter();
    fill(stage, hero.body().inventory(), PileLimits.MAX_CARRIED - 2);
    IntStream.range(0, 10).forEach(i -> hero.square().addApart(stage.create("ruby")));

    hero.type("take ruby");

    assertThat(hero.carried("ruby")).isEqualTo(10);
  }

  @Test
  void aContainersContentsCount(Stage stage) {
    var hero = stage.map("@").put('@', "prop", "name sack", "type 122", "weight 1").enter();
    fill(stage, hero.item("sack").inventory(), PileLimits.MAX_CARRIED);

    assertThat(hero.type("take sack")).contains(PACK_FULL);
    assertThat(hero.underfoot("sack")).isOne();
  }

  @Test
  void aFullPackCanBeRearrangedButNotSplit(Stage stage) {
    var hero = stage.map("@").enter();
    GameObject sack = hero.give("prop", "name sack", "type 122", "applied 1");
    GameObject rubies = hero.give("ruby", "nrof 5");
    hero.give("prop", "name ring", "type 70", "nrof 2");
    fill(stage, hero.body().inventory(), PileLimits.MAX_CARRIED);

    assertThat(hero.move(rubies, sack, 1)).contains(PACK_FULL);
    assertThat(hero.apply("ring")).contains(PACK_FULL);
    hero.move(rubies, sack, 0);

    assertThat(rubies.holder()).isSameAs(sack);
    assertThat(things(hero.body().inventory())).isEqualTo(PileLimits.MAX_CARRIED);
  }

  @Test
  void aFullSquareTakesNothingMoreEvenInItsChest(Stage stage) {
    var hero = stage.map("@").put('@', "prop", "name chest", "type 122").enter();
    addRubies(stage, hero.body().inventory(), 10);
    fill(stage, hero.square(), PileLimits.MAX_ON_SQUARE - 3);

    assertThat(hero.type("drop ruby")).contains(SQUARE_FULL);
    hero.apply("chest");
    assertThat(hero.type("drop ruby")).contains(SQUARE_FULL);

    assertThat(hero.carried("ruby")).isEqualTo(7);
  }

  @Test
  void aPitDropsNothingOntoAFullSquare(Stage stage) {
    var hero = stage.map("@.").enter();
    Square below = hero.map().square(1, 0);
    GameObject ruby = hero.square().add(stage.create("ruby"));
    fill(stage, below, PileLimits.MAX_ON_SQUARE);

    new Teleports(stage.core().movement, stage.core().events, stage.core().dice)
        .jump(ruby, below, ruby);

    assertThat(ruby.square()).isSameAs(hero.square());
  }

  @Test
  void aSavedPackOverTheLimitLoadsWholeAndCanBeDropped(Stage stage) {
    var hero = stage.map("@").enter();
    addRubies(stage, hero.body().inventory(), 5);
    fill(stage, hero.body().inventory(), PileLimits.MAX_CARRIED + 500);
    hero.type("quit");

    Actor back = stage.resume("Ada");
    assertThat(things(back.body().inventory())).isEqualTo(PileLimits.MAX_CARRIED + 500);
    back.type("drop ruby");

    assertThat(back.underfoot("ruby")).isEqualTo(5);
  }

  @Test
  void aLongInventoryIsListedWholeInMessagesThatFitAPacket(Stage stage) {
    var hero = stage.map("@").enter();
    fill(stage, hero.body().inventory(), PileLimits.MAX_CARRIED);

    assertThat(hero.type("inventory")).hasLineCount(PileLimits.MAX_CARRIED + 1);
    assertThat(hero.notices())
        .filteredOn(Notice.Text.class::isInstance)
        .allMatch(notice -> ((Notice.Text) notice).text().length() < 60_000);
  }

  @Test
  void theSurfaceOfAPileHasItsFloorItsCreaturesAndItsUppermostThings(Stage stage) {
    var hero = stage.map("@").enter();
    GameObject floor = hero.square().floor();
    addRubies(stage, hero.square(), 100);
    GameObject beast = hero.square().add(stage.create("prop", "alive 1"));
    addRubies(stage, hero.square(), 100);
    List<GameObject> all = hero.square().objects();

    assertThat(PileSurface.of(hero.square(), 200)).isEqualTo(all);
    assertThat(PileSurface.of(hero.square(), 2))
        .containsExactly(
            floor, hero.body(), beast, all.get(all.size() - 2), all.get(all.size() - 1));
  }

  @Test
  @Stock
  void nothingIsThrownOrShotTowardsAFullSquare(Stage stage) {
    var hero = stage.map("@..#").enter();
    Blueprint dagger = stage.create("dagger").snapshot();
    IntStream.range(0, PileLimits.MAX_ON_SQUARE)
        .forEach(i -> hero.map().square(2, 0).addApart(stage.core().objects.create(dagger)));
    hero.give("skill_throwing", "level 1", "can_use_skill 1");
    hero.give("skill_missile_weapon", "level 1", "can_use_skill 1");
    GameObject arrows = hero.give("arrow", "name dart", "nrof 9");
    hero.give("bow", "name yew");
    hero.type("applymode always");
    hero.player().setFacing(Direction.EAST);

    assertThat(hero.type("throw dart")).contains(SQUARE_FULL);
    hero.apply("yew");
    assertThat(hero.type("east fire")).contains(SQUARE_FULL);

    assertThat(arrows.count()).isEqualTo(9);
  }

  @Test
  void whatWouldNestTooDeepStaysWhereItIs(Stage stage) {
    var hero = stage.map("@").enter();
    GameObject sack = hero.give("prop", "name sack", "type 122", "applied 1");
    GameObject doll = hero.give("prop", "name doll", "weight 1");
    GameObject innermost = doll;
    for (int depth = 0; depth < ObjectText.MAX_DEPTH; depth++) {
      innermost = innermost.inventory().add(stage.create("prop"));
    }

    assertThat(hero.move(doll, sack, 0)).contains("no room for the doll");
    hero.type("drop doll");
    assertThat(hero.type("take doll")).contains("no room for the doll");

    assertThat(hero.underfoot("doll")).isOne();
  }
}

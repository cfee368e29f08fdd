package org.crosswind.game.containers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.items.Reach;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Place;
import org.junit.jupiter.api.Test;

@Staged
class ContainersTest {
  private static GameObject bag(Actor hero, String name, String... fields) {
    return hero.give(
        "prop",
        Stream.concat(Stream.of("name " + name, "type 122", "weight 100"), Stream.of(fields))
            .toArray(String[]::new));
  }

  @Test
  void aCarriedContainerIsReadiedThenOpenedThenClosed(Stage stage) {
    var hero = stage.newPlayer();
    var bag = bag(hero, "bag", "nrof 2");

    hero.apply("bag");
    assertThat(
            List.of(bag.is(Flag.APPLIED), bag.count() == 1, hero.player().openContainer() == null))
        .containsOnly(true);
    hero.act(() -> stage.game().items.requests.apply(hero.player(), bag.tag()));
    assertThat(hero.player().openContainer()).isSameAs(bag);
    hero.type("apply -u bag");
    assertThat(hero.player().openContainer()).isNull();
    assertThat(bag.is(Flag.APPLIED)).isFalse();
  }

  @Test
  void aChestOnTheGroundTakesDropsAndClosesBehindAWalker(Stage stage) {
    var hero =
        stage
            .map("@.")
            .put('@', "prop", "name chest", "type 122", Sketch.thing("ruby", "nrof 3"))
            .enter();
    var chest = hero.item("chest");
    var closed = new ArrayList<GameObject>();
    stage.core().events.on(Lids.Closing.class, closing -> closed.add(closing.container()));

    hero.type("apply");
    hero.type("take 2 rubies");
    hero.type("drop 1 ruby");
    hero.walk(Direction.EAST);

    assertThat(chest.contents()).extracting(GameObject::count).containsExactly(2);
    assertThat(chest.is(Flag.APPLIED)).isFalse();
    assertThat(closed).containsExactly(chest);
  }

  @Test
  void pickupsGoToTheReadiedContainerMadeForThem(Stage stage) {
    var hero =
        stage
            .map("@")
            .put('@', "ruby", "race jewels")
            .put('@', "prop", "name stick", "weight 1000")
            .put('@', "prop", "name log", "weight 9000")
            .enter();
    var pouch = bag(hero, "pouch", "race jewels");
    var sack = bag(hero, "sack", "container 1000", "Str 50");
    hero.apply("pouch");
    hero.apply("sack");

    hero.type("take all");

    assertThat(pouch.contents()).extracting(GameObject::name).containsExactly("ruby");
    assertThat(sack.contents()).extracting(GameObject::name).containsExactly("stick");
    assertThat(hero.body().carrying()).isEqualTo(200 + 20 + 500 + 9000);
    assertThat(hero.type("examine sack")).contains("up to 2 kg");
  }

  @Test
  void whatAnIceCubeHoldsCountsAgainstTheLimit(Stage stage) {
    var hero = stage.newPlayer();
    var bag = bag(hero, "bag", "container 1000");
    var cube = hero.give("prop", "name icecube", "weight 100", Sketch.thing("ruby", "weight 5000"));
    hero.apply("bag");

    assertThat(hero.move(cube, bag, 0)).contains("no room");
    cube.contents().forEach(GameObject::destroy);
    hero.move(cube, bag, 0);
    assertThat(cube.holder()).isSameAs(bag);
  }

  @Test
  void oneContainerIsPouredIntoAnother(Stage stage) {
    var hero = stage.newPlayer();
    var sack = bag(hero, "sack");
    var pouch = bag(hero, "pouch", Sketch.thing("ruby"));
    hero.apply("sack");

    hero.move(pouch, sack, 0);
    assertThat(sack.contents()).extracting(GameObject::name).containsExactly("ruby");
    assertThat(hero.move(pouch, sack, 0)).contains("will not go into");
    assertThat(hero.move(sack, sack, 0)).contains("will not go into");
  }

  @Test
  void aContainerInsideAnotherIsTakenOutToBeOpened(Stage stage) {
    var hero =
        stage
            .map("@")
            .put(
                '@',
                "prop",
                "name chest",
                "type 122",
                Sketch.thing("prop", "name purse", "type 122", "weight 5", Sketch.thing("ruby")))
            .enter();
    hero.apply("chest");

    assertThat(hero.apply("purse")).contains("out first");
    hero.type("take purse");
    hero.type("apply -o purse");
    hero.type("take ruby");
    assertThat(hero.carried("ruby")).isOne();
  }

  @Test
  void usekeysSaysWhereAKeyMayLie(Stage stage) {
    var hero = stage.map("@").put('@', "prop", "name chest", "type 122", "slaying brass").enter();
    bag(hero, "sack", Sketch.thing("prop", "name key", "type 21", "slaying brass"));
    hero.give("prop", "name iron key", "type 21", "slaying iron");
    hero.apply("sack");

    assertThat(hero.apply("chest")).contains("stirs inside your sack", "locked");
    hero.type("usekeys keyrings");
    assertThat(hero.apply("chest")).contains("locked");
    hero.item("sack").set(TextField.RACE, "keys");
    assertThat(hero.apply("chest")).contains("You open");
    assertThat(hero.move(hero.item("iron key"), hero.item("chest"), 0)).contains("locked inside");
  }

  @Test
  void emptyingSparesWhatIsLockedAndNeedsTheKey(Stage stage) {
    var hero = stage.map("@").enter();
    var bag = bag(hero, "bag", Sketch.thing("ruby"), Sketch.thing("prop", "inv_locked 1"));
    var safe = bag(hero, "safe", "slaying brass", Sketch.thing("ruby"));

    hero.type("empty all");

    assertThat(List.of(hero.underfoot("ruby"), bag.contents().size(), safe.contents().size()))
        .containsOnly(1);
  }

  @Test
  void randomHandlingConservesGoodsAndKeepsLimits(Stage stage) {
    var hero =
        stage
            .map("@")
            .put('@', "ruby", "nrof 50")
            .put('@', "prop", "name chest", "type 122", "container 300", "no_pick 1")
            .enter();
    List<GameObject> bags =
        List.of(
            bag(hero, "bag", "container 200"),
            bag(hero, "sack", "container 100", "Str 50"),
            hero.item("chest"));
    var dice = new Dice(7);
    for (int i = 0; i < 600; i++) {
      GameObject open = hero.player().openContainer();
      GameObject item =
          dice.pick(
              Stream.of(
                      Reach.inside(hero.body()),
                      Reach.underfoot(hero.player()),
                      Reach.inside(open == null ? hero.body() : open))
                  .flatMap(List::stream)
                  .toList());
      switch (dice.below(4)) {
        case 0 ->
            hero.act(() -> stage.game().items.requests.apply(hero.player(), dice.pick(bags).tag()));
        case 1 -> hero.move(item, hero.body(), dice.below(9));
        case 2 -> hero.move(item, null, dice.below(9));
        default -> hero.move(item, dice.pick(bags), dice.below(9));
      }
      assertThat(rubies(hero.square())).isEqualTo(50);
      assertThat(bags).allMatch(bag -> bag.carrying() <= bag.get(IntField.CONTAINER));
    }
    assertThat(hero.heard()).contains("You put", "no room");
  }

  private static int rubies(Place place) {
    return place.objects().stream()
        .mapToInt(
            item -> (item.type() == ObjectType.GEM ? item.count() : 0) + rubies(item.inventory()))
        .sum();
  }

  @Test
  void anOpenContainerShowsItsOtherFace(Stage stage) {
    stage
        .pictures("ajar.111", "wide.111")
        .content("arc", "Object lid\ntype 121\nface ajar.111\nend\n");
    var hero = stage.newPlayer();
    var crate = hero.give("prop", "name crate", "type 122", "other_arch lid");
    var trunk =
        hero.give("prop", "name trunk", "type 122", "other_arch lid", "face_opened wide.111");

    hero.type("apply -o crate");
    assertThat(crate.face().name()).isEqualTo("ajar.111");
    assertThat(hero.type("examine crate")).contains("crate (open) (active)");
    hero.type("apply -o trunk");
    assertThat(trunk.face().name()).isEqualTo("wide.111");
    assertThat(crate.face()).isEqualTo(crate.archetype().face());
    assertThat(crate.extra("face_closed")).isNull();
  }

  @Test
  void aContainerWithMoveOnOpensWhenItIsSteppedOn(Stage stage) {
    var hero = stage.map("@c").put('c', "prop", "name crate", "type 122", "move_on walk").enter();

    assertThat(hero.type("east")).contains("open the crate");
  }
}

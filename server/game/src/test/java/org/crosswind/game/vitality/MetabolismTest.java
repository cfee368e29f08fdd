package org.crosswind.game.vitality;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.combat.Ring;
import org.crosswind.game.spells.Golems;
import org.crosswind.game.stage.Bundled;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.SpellCaster;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.junit.jupiter.api.Test;

@Staged
@Bundled
class MetabolismTest {
  private static int healedIn(Ring ring, int ticks) {
    ring.hero().body().set(IntField.HP, 1);
    ring.stage().tick(ticks);
    return ring.get(IntField.HP) - 1;
  }

  @Test
  void woundsHealAtTheCostOfFood(Stage stage) {
    Ring ring = Ring.on(stage).stripped();
    int food = ring.get(IntField.FOOD);

    int healed = healedIn(ring, 80);

    assertThat(healed).isBetween(8, 13);
    assertThat(food - ring.get(IntField.FOOD)).isEqualTo(healed);
    ring.equip("ring", "hp 1");
    assertThat(healedIn(ring, 80)).isGreaterThan(healed + 3);
  }

  @Test
  void starvationIsAnnouncedAndThenKills(Stage stage) {
    Ring ring = Ring.on(stage).stripped();
    Square grave = ring.hero().square();
    var pangs = new AtomicInteger();
    stage.core().events.on(Metabolism.Starving.class, starving -> pangs.incrementAndGet());
    ring.hero().body().set(IntField.FOOD, 0);
    ring.hero().body().set(IntField.HP, 2);

    ring.hero().type("run 3");
    ring.repeatUntil(() -> ring.hero().map() != grave.map(), () -> ring.hero().type("stay"));

    assertThat(pangs.get()).isPositive();
    assertThat(
            grave.map().squares().stream()
                .flatMap(square -> square.objects().stream())
                .map(object -> object.get(TextField.MSG)))
        .anyMatch(text -> text != null && text.contains("starvation"));
    assertThat(ring.get(IntField.FOOD)).isGreaterThan(800);
  }

  @Test
  @Stock
  void aWraithHealsOnlyByFeeding(Stage stage) {
    Ring ring = Ring.on(stage, "wraith_player", "warrior_class").stripped();
    assertThat(healedIn(ring, 200)).isZero();
    ring.hero().body().set(IntField.FOOD, 100);
    ring.hero().type("unarmed_skill wraith feed");
    ring.dummy(1);

    ring.hero().walk(Direction.EAST, 20);

    assertThat(ring.get(IntField.HP)).isGreaterThan(5);
    assertThat(ring.get(IntField.FOOD)).isGreaterThan(100);
  }

  @Test
  @Stock
  void aFirebornBurnsWhatItTouches(Stage stage) {
    Ring ring = Ring.on(stage, "fireborn_player", "warrior_class").stripped();
    GameObject dummy = ring.dummy(1, "resist_physical 100");

    ring.hero().walk(Direction.EAST);

    assertThat(dummy.get(IntField.HP)).isLessThan(1000);
    assertThat(ring.harm(ring.hero().body(), 50, AttackType.FIRE)).isZero();
  }

  @Test
  void aCreatureChangesIntoAsManyAsItsFood(Stage stage) {
    Ring ring = Ring.on(stage);

    ring.rules().metamorphosis.change(ring.dummy(3, "other_arch orc", "food 3", "hp 7"));

    assertThat(
            ring.hero().map().squares().stream()
                .map(square -> square.find(other -> other.is(Flag.MONSTER)))
                .filter(Objects::nonNull))
        .hasSize(3)
        .allMatch(orc -> orc.name().equals("orc") && orc.get(IntField.HP) == 7);
  }

  @Test
  void noManaReturnsWhileAGolemIsOut(Stage stage) {
    stage.content("arc", "Object servant\nmonster 1\nalive 1\nhp 30\nspeed 0.01\nend\n");
    Ring ring = Ring.on(stage);
    GameObject body = ring.hero().body();
    GameObject spell =
        stage.create(
            "prop", "type 101", "subtype 12", "other_arch servant", "duration 500", "level 1");
    stage
        .core()
        .events
        .handler(SpellCaster.CALL)
        .cast(body, stage.create("ruby", "level 1"), spell, Direction.WEST);
    body.set(IntField.SP, 0);

    stage.tick(60);
    assertThat(ring.get(IntField.SP)).isZero();

    requireNonNull(Golems.of(ring.hero().player())).destroy();
    stage.tick(2);
    assertThat(ring.get(IntField.SP)).isOne();
  }
}

package org.crosswind.game.combat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.crosswind.content.Stock;
import org.crosswind.content.faces.Face;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.stage.Bundled;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
@Bundled
class MeleeTest {
  private static final int SWINGS = 4000;

  /**
   * A warrior with wc 19 and dam 9 hits on 19 less the armour class, and does 1 to 9. Samples from
   * the 1.75 server agree; docs/combat.md has them.
   */
  @ParameterizedTest
  @CsvSource({
    "kobold, 0.55, 2",
    "orc, 0.50, 5",
    "ogre, 0.50, 60",
    "skeleton, 0.45, 35",
    "zombie, 0.55, 30"
  })
  @Stock
  void hitRateDamageAndExperienceAreThoseOfTheCServer(
      String kind, double rate, long experience, Stage stage) {
    Ring ring = Ring.on(stage).stripped();
    ring.equip("sword", "dam 4");
    GameObject body = ring.hero().body();
    GameObject monster = ring.put(1, kind, "speed 0", "hp 100000", "maxhp 100000");
    assertThat(List.of(ring.get(IntField.WC), ring.get(IntField.DAM))).containsExactly(19, 9);

    var hits =
        IntStream.range(0, SWINGS)
            .map(i -> ring.rules().melee.attack(body, monster))
            .filter(damage -> damage > 0)
            .summaryStatistics();
    ring.rules().deaths.slay(monster, body);

    assertThat((double) hits.getCount() / SWINGS).isCloseTo(rate, within(0.02));
    assertThat(hits.getAverage()).isCloseTo(5, within(0.2));
    assertThat(ring.experience()).isEqualTo(experience);
  }

  /** A d20 must reach wc less ac, but a 20 always hits. Damage is from 1 to dam. */
  @ParameterizedTest
  @CsvSource({"16, 10, 0.75", "16, 0, 0.25", "16, -30, 0.05", "5, 10, 1"})
  void theChanceToHitFollowsWcAndAc(int wc, int ac, double rate, Stage stage) {
    Ring ring = Ring.on(stage);
    GameObject attacker = ring.dummy(1, "wc " + wc, "dam 7");
    GameObject target = ring.dummy(2, "ac " + ac, "hp 30000");

    var hits =
        IntStream.range(0, SWINGS)
            .map(i -> ring.rules().melee.attack(attacker, target))
            .filter(damage -> damage > 0)
            .summaryStatistics();

    assertThat((double) hits.getCount() / SWINGS).isCloseTo(rate, within(0.02));
    assertThat(List.of(hits.getMin(), hits.getMax())).containsExactly(1, 7);
    assertThat(target.get(IntField.HP)).isEqualTo(30_000 - hits.getSum());
  }

  @ParameterizedTest
  @CsvSource({
    "0, hp 30000, 0.75",
    "0, invisible 100, 0.25",
    "0, move_type fly_low, 0.65",
    "4, hp 30000, 0.55"
  })
  void aMonsterMissesMoreOfWhatIsUnseenOrAloft(
      int darkness, String trait, double rate, Stage stage) {
    Ring ring = Ring.on(stage);
    ring.hero().map().setDarkness(darkness);
    GameObject attacker = ring.dummy(1, "wc 16", "dam 1");
    GameObject target = ring.dummy(2, "ac 10", "hp 30000", trait);

    assertThat(
            IntStream.range(0, SWINGS)
                .map(i -> ring.rules().melee.attack(attacker, target))
                .average()
                .orElseThrow())
        .isCloseTo(rate, within(0.025));
  }

  @Test
  @Stock
  void aFenxIsSeenToSwing(Stage stage) {
    Ring ring = Ring.on(stage, "fenx_player", "warrior_class").stripped();
    ring.hero().body().setAnimation(ring.hero().body().archetype().animation());
    ring.dummy(1);
    List<Face> punch = stage.core().content.faces().findAnimation("fenx_player_punching").frames();

    ring.hero().walk(Direction.EAST);
    assertThat(ring.hero().body().shownFace()).isIn(punch);

    stage.tick(punch.size());
    assertThat(ring.hero().body().shownFace()).isIn(ring.hero().body().animation().frames());
  }

  @Test
  @Stock
  void everyStockMonsterCanTradeBlowsOfAnyTypeAndDie(Stage stage) {
    Ring ring = new Ring(stage, stage.map("@" + (".".repeat(15) + "\n").repeat(15)).enter());
    Square arena = ring.hero().map().square(3, 3);
    GameObject body = ring.hero().body();
    var random = new SplittableRandom(7);
    for (Archetype kind :
        stage.core().content.archetypes().all().stream()
            .filter(each -> each.is(Flag.MONSTER) && each.is(Flag.ALIVE))
            .toList()) {
      GameObject monster = stage.core().objects.create(kind);
      monster.set(Flag.NO_DAMAGE, false);
      arena.addApart(monster);
      ring.rules().melee.attack(monster, body);
      for (int blows = 0; blows < 10; blows++) {
        int before = monster.get(IntField.HP);
        int lost =
            ring.rules()
                .harm
                .deal(
                    monster,
                    body,
                    random.nextInt(30),
                    random
                        .ints(2, 0, AttackType.ALL.size())
                        .reduce(0, (bits, type) -> bits | 1 << type));
        assertThat(lost)
            .as(kind.id())
            .isBetween(0, Math.max(monster.is(Flag.TEAR_DOWN) ? Integer.MAX_VALUE : 0, before + 1));
      }
      if (!monster.isDestroyed()) {
        ring.rules().deaths.slay(monster, body);
      }
      assertThat(monster.isDestroyed()).as(kind.id()).isTrue();
      arena
          .map()
          .squares()
          .forEach(
              square ->
                  square.objects().stream()
                      .filter(left -> left != body && !left.is(Flag.IS_FLOOR))
                      .forEach(GameObject::destroy));
      stage.tick();
      stage.core().travel.arrive(ring.hero().player(), arena.map().square(2, 2));
      assertThat(body.get(IntField.HP)).as(kind.id()).isBetween(0, body.get(IntField.MAXHP));
    }
  }
}

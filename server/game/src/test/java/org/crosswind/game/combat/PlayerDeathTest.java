package org.crosswind.game.combat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.afflictions.Ailment;
import org.crosswind.game.players.Destination;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Bundled;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.Endowment;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.junit.jupiter.api.Test;

@Staged
@Bundled
class PlayerDeathTest {
  private static void kill(Ring ring) {
    ring.harm(ring.hero().body(), 10_000, AttackType.FIRE);
    ring.stage().tick(2);
  }

  @Test
  void theDeadWakeInBedThePoorer(Stage stage) {
    Ring ring = Ring.on(stage);
    Actor hero = ring.hero();
    Square grave = hero.square();
    hero.dungeonMaster().type("addexp Ada 10000 punching");
    hero.type("nodm");
    hero.type("pickup 4");
    ring.rules().afflictions.poison(hero.body(), stage.create("ruby"), 5);

    kill(ring);

    assertThat(hero.map().path()).isEqualTo("/stage/lobby");
    assertThat(ring.get(IntField.HP)).isEqualTo(ring.get(IntField.MAXHP));
    assertThat(ring.experience())
        .isEqualTo(8000)
        .isEqualTo(ring.skill("punching").get(LongField.EXP));
    assertThat(Ailment.POISON.in(hero.body())).isNull();
    assertThat(IntField.STATS.stream().mapToInt(Ailment.DEPLETION.in(hero.body())::get).sum())
        .isEqualTo(-1);
    assertThat(hero.player().sheet().number("pickup", 4)).isZero();
    assertThat(grave.top().name()).isEqualTo("Ada's gravestone");
    assertThat(grave.top().get(TextField.MSG)).contains("misfortune");
  }

  @Test
  void deathEndsASearchAndInhibitsPickupByKind(Stage stage) {
    Ring ring = Ring.on(stage).stripped();
    double speed = ring.hero().body().speed();
    ring.hero().type("pickup +valuables");
    ring.hero().type("search-items ruby");
    assertThat(ring.hero().body().speed()).isCloseTo(speed - 0.25, Assertions.within(1e-6));

    kill(ring);
    ring.rules().afflictions.cure(ring.hero().body(), Ailment.DEPLETION);

    assertThat(ring.hero().type("pickup")).contains("valuables", "inhibit");
    assertThat(ring.hero().body().speed()).isEqualTo(speed);
  }

  @Test
  void halfOfAllExperienceIsPermanent(Stage stage) {
    Ring ring = Ring.on(stage);
    stage.core().experience.adjust(ring.hero().player(), ring.hero().body(), 100_000);

    IntStream.range(0, 20).forEach(i -> kill(ring));

    assertThat(ring.experience()).isBetween(50_000L, 50_010L);
  }

  @Test
  void statLossCanBePermanent(Stage stage) {
    Ring ring = Ring.on(stage.config("settings", "stat_loss_on_death true\n"));
    var own = new Endowment(ring.hero().player());
    int before = IntField.STATS.stream().mapToInt(own::stat).sum();

    kill(ring);

    assertThat(IntField.STATS.stream().mapToInt(own::stat).sum()).isEqualTo(before - 1);
  }

  @Test
  void withNoBedThePlayerWakesAtTheStart(Stage stage) {
    Ring ring = Ring.on(stage);
    ring.hero().player().setBed(Destination.entranceOf("/gone"));

    kill(ring);

    assertThat(ring.hero().map().path()).doesNotStartWith("/stage");
    assertThat(PlayerDeath.isWaking(ring.hero().body())).isFalse();
  }

  @Test
  void lifeSavingWorksOnce(Stage stage) {
    Ring ring = Ring.on(stage);
    GameObject amulet = ring.equip("amulet", "lifesave 1");
    Square square = ring.hero().square();

    kill(ring);
    assertThat(amulet.isDestroyed()).isTrue();
    assertThat(ring.hero().square()).isSameAs(square);

    kill(ring);
    assertThat(ring.hero().square()).isNotSameAs(square);
  }

  @Test
  void aBattlegroundCostsOnlyAFinger(Stage stage) {
    Ring ring = Ring.on(stage);
    Square arena = ring.hero().square();
    arena.addAboveFloor(stage.create("battleground", "hp 8", "sp 2"));
    stage.core().experience.adjust(ring.hero().player(), ring.hero().body(), 500);

    kill(ring);

    assertThat(ring.hero().square()).isSameAs(arena.map().square(8, 2));
    assertThat(ring.experience()).isEqualTo(500);
    assertThat(arena.top().name()).isEqualTo("Ada's finger");
  }

  @Test
  void killingAPlayerCostsLuckAndGivesATenth(Stage stage) {
    Ring ring = Ring.on(stage);
    Actor victim = ring.rival();
    stage.core().experience.adjust(victim.player(), victim.body(), 5000);
    Skills.ready(ring.hero().body(), ring.skill("punching"));
    ring.hero().type("peaceful off");
    int luck = ring.get(IntField.LUCK);

    ring.rules().harm.deal(victim.body(), ring.hero().body(), 10_000, AttackType.FIRE);

    assertThat(ring.get(IntField.LUCK)).isEqualTo(luck - 1);
    assertThat(ring.experience()).isEqualTo(500);
  }

  @Test
  void onlyAPlayerWhoSurvivesABlowHitsBack(Stage stage) {
    Ring ring = Ring.on(stage);
    Actor victim = ring.rival();
    ring.hero().type("peaceful off");
    victim.give("dagger", "applied 1");
    var ripostes = new AtomicInteger();
    stage
        .core()
        .events
        .on(
            Melee.Attacking.class,
            swing -> ripostes.addAndGet(swing.attacker() == victim.body() ? 1 : 0));
    ring.hero().walk(Direction.EAST);
    assertThat(ripostes.get()).isOne();

    ring.equip("ring", "wc 100");
    victim.body().set(IntField.HP, 0);
    ring.equip("sword", "attacktype 4", "dam 500");
    stage.tick(3);
    ring.hero().walk(Direction.EAST);

    assertThat(victim.map().path()).isEqualTo("/stage/lobby");
    assertThat(ripostes.get()).isOne();
  }
}

package org.crosswind.game.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.game.combat.Ring;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
@Stock
class AwardsTest {
  @Test
  void oneAwardIsAtMostHalfALevelAndAFifthWhenBraced(Stage stage) {
    Ring ring = Ring.on(stage);
    long half = stage.core().config.experience().needed(2) / 2;

    ring.rules().awards.gain(ring.hero().body(), 1_000_000, ring.skill("punching"));
    ring.hero().type("brace on");
    ring.rules().awards.gain(ring.hero().body(), 100, ring.skill("punching"));

    assertThat(ring.experience())
        .isEqualTo(half + 20)
        .isEqualTo(ring.skill("punching").get(LongField.EXP));
  }

  @Test
  void aPartySharesWithThoseNearby(Stage stage) {
    Ring ring = Ring.on(stage);
    Actor near = ring.rival();
    Actor far = stage.newPlayer();
    ring.hero().type("party form Us");
    Stream.of(near, far).forEach(member -> member.type("party join Us"));

    ring.rules().awards.share(ring.hero().body(), 105, ring.skill("punching"));

    assertThat(Stream.of(ring.hero(), near, far).map(member -> member.body().get(LongField.EXP)))
        .containsExactly(55L, 50L, 0L);
    assertThat(Skills.known(near.body(), "punching").get(LongField.EXP)).isEqualTo(50);
  }

  @ParameterizedTest
  @CsvSource({"true, 6, 600", "false, 6, 900", "false, 1, 150"})
  void withoutSimpleExpAKillGoesByTheLevelsAndIsHalved(
      boolean simple, int level, long earned, Stage stage) {
    Ring ring = Ring.on(stage.config("settings", "simple_exp " + simple + "\n")).stripped();
    GameObject skill = ring.skill("punching");
    stage
        .core()
        .experience
        .adjust(ring.hero().player(), skill, stage.core().config.experience().needed(2));
    Skills.ready(ring.hero().body(), skill);

    ring.rules().deaths.slay(ring.dummy(1, "exp 600", "level " + level), ring.hero().body());

    assertThat(ring.experience()).isEqualTo(earned);
  }

  @Test
  void theTopLevelIsKept(Stage stage) {
    Ring ring = Ring.on(stage);
    int top = stage.core().config.experience().maxLevel();
    stage.core().experience.adjust(ring.hero().player(), ring.hero().body(), Long.MAX_VALUE);

    ring.rules().awards.gain(ring.hero().body(), Long.MAX_VALUE, null);
    ring.hero().type("fix_me");

    assertThat(ring.get(IntField.LEVEL)).isEqualTo(top);
    assertThat(ring.hero().type("statistics")).contains("Level " + top, "there is no higher");
  }

  @ParameterizedTest
  @CsvSource({"0, 18", "1, 18", "2, 17", "6, 14", "11, 12", "30, 8", "31, 7", "89, 2", "200, 1"})
  void savingThrowsEaseWithLevel(int level, int needed, Stage stage) {
    GameObject orc = stage.create("orc");

    assertThat(
            IntStream.range(0, 200)
                .allMatch(i -> stage.game().combat.fortune.saves(orc, level, needed - 1)))
        .isTrue();
    assertThat(
            IntStream.range(0, 200)
                .allMatch(i -> stage.game().combat.fortune.saves(orc, level, needed - 2)))
        .isFalse();
  }

  @Test
  void awardsStopAtWhatTheTopLevelNeeds(Stage stage) {
    Ring top = Ring.on(stage);
    var table = stage.core().config.experience();
    long most = table.needed(table.maxLevel());
    stage.core().experience.adjust(top.hero().player(), top.hero().body(), most - 5);

    top.rules().awards.gain(top.hero().body(), 100, top.skill("punching"));

    assertThat(top.experience()).isEqualTo(most);
    assertThat(top.skill("punching").get(LongField.EXP)).isEqualTo(100);
  }
}

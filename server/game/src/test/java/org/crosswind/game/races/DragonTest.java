package org.crosswind.game.races;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.SpellPath;
import org.crosswind.game.combat.Ring;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Staged
@Stock
class DragonTest {
  private Ring ring;
  private Dragon dragon;

  @BeforeEach
  void hatch(Stage stage) {
    ring = Ring.on(stage, "pl_dragon", "monk_class");
    dragon = requireNonNull(Dragon.of(ring.hero().body()));
  }

  private void reach(int level) {
    ring.stage()
        .core()
        .experience
        .adjust(
            ring.hero().player(),
            dragon.body(),
            ring.stage().core().config.experience().needed(level) * 11 / 10 - ring.experience());
    ring.stage().tick();
  }

  @Test
  void levelsBringGiftsAndATitleOnce() {
    reach(16);
    reach(2);
    reach(16);

    assertThat(dragon.rank(AttackType.FIRE)).isEqualTo(15);
    assertThat(ring.hero().player().title()).isEqualTo("the fire dragon");
    assertThat(ring.get(IntField.PATH_ATTUNED) & SpellPath.FIRE.bit()).isNotZero();
    assertThat(AttackType.FIRE.isIn(ring.skill("clawing").get(IntField.ATTACKTYPE))).isTrue();
    assertThat(Ring.count(dragon.body().inventory(), "spell_dragonbreath")).isOne();
  }

  @Test
  void residueChangesTheFocusAfterTheNextLevel(Stage stage) {
    ring.rules().dragonDiet.digest(dragon.body(), stage.create("finger", "last_eat 4"));
    assertThat(dragon.focus()).isEqualTo(AttackType.FIRE);

    reach(3);

    assertThat(List.of(dragon.rank(AttackType.FIRE), dragon.rank(AttackType.COLD)))
        .containsExactly(1, 1);
    assertThat(ring.hero().player().title()).isEqualTo("the cold hatchling");
  }

  @Test
  void fleshToughensTheSkinUpToWhatTheLevelAllows(Stage stage) {
    GameObject meal = stage.create("finger", "resist_cold 50", "level 5");

    IntStream.range(0, 3000).forEach(i -> ring.rules().dragonDiet.digest(dragon.body(), meal));

    assertThat(dragon.skin().get(IntField.RESIST_COLD)).isBetween(25, 39);
    ring.hero().notices().clear();
    assertThat(ring.hero().type("resistances"))
        .contains("(skin " + dragon.skin().get(IntField.RESIST_COLD) + ")");
  }
}

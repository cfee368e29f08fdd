package org.crosswind.game.improvement;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.Direction;
import org.junit.jupiter.api.Test;

@Staged
class ImprovementTest {
  private static String read(Actor hero, String... fields) {
    var scroll = hero.give("prop", Lists.asList("name scroll", fields).toArray(String[]::new));
    String told = hero.apply("scroll");
    return scroll.isDestroyed() ? told : "kept: " + told;
  }

  @Test
  void aWeaponIsPreparedWithAnOfferingAndImprovedUntilItIsTooPowerful(Stage stage) {
    var hero =
        stage.map("@").put('@', "ruby", "nrof 5").put('@', "ruby", "nrof 20", "cursed 1").enter();
    var sword = hero.give("prop", "name sword", "type 15", "dam 8", "weight 1000", "nrof 2");
    hero.type("mark sword");

    assertThat(read(hero, "type 124", "sp 2")).startsWith("kept").contains("prepared first");
    assertThat(read(hero, "type 124", "sp 1", "slaying ruby"))
        .isEqualTo("Ada's sword is ready for 2 improvements.");
    assertThat(List.of(hero.underfoot("ruby"), hero.carried("sword"), sword.count()))
        .containsExactly(20, 2, 1);

    assertThat(read(hero, "type 124", "sp 2")).contains("does 13 damage");
    assertThat(read(hero, "type 124", "sp 6", "slaying ruby"))
        .startsWith("kept")
        .contains("at least 2");
    hero.square().add(stage.create("ruby", "nrof 3"));
    read(hero, "type 124", "sp 6", "slaying ruby");

    assertThat(
            Stream.of(IntField.DAM, IntField.WEIGHT, IntField.DEX, IntField.ITEM_POWER)
                .map(sword::get))
        .containsExactly(13, 6000, 1, 2);
    assertThat(hero.underfoot("ruby")).isEqualTo(21);
    assertThat(read(hero, "type 124", "sp 4")).contains("now is +1", "improvement 3 of the 2");
    sword.set(IntField.ITEM_POWER, 100);
    assertThat(read(hero, "type 124", "sp 4")).startsWith("kept").contains("no more");
  }

  @Test
  void armourGrowsLighterUpToTheLimitAndComesOffWhenTooPowerful(Stage stage) {
    stage.content("arc", "Object mail\ntype 16\nweight 10000\nlast_sp 10\nend\n");
    var hero = stage.newPlayer();
    var mail = hero.give("mail", "magic 4");
    hero.apply("mail");
    hero.type("mark mail");

    read(hero, "type 123");

    assertThat(
            Stream.of(IntField.MAGIC, IntField.WEIGHT, IntField.LAST_SP, IntField.ITEM_POWER)
                .map(mail::get))
        .containsExactly(5, 5000, 15, 3);
    assertThat(mail.is(Flag.APPLIED)).isFalse();
    assertThat(read(hero, "type 123")).startsWith("kept").contains("no more magic");
  }

  @Test
  void scrollsNeedMagicAndAMark(Stage stage) {
    var hero = stage.map("@.").put('@', "prop", "no_magic 1").enter();

    assertThat(read(hero, "type 123")).contains("No magic");
    hero.walk(Direction.EAST);
    assertThat(read(hero, "type 123")).contains("First mark");
  }
}

package org.crosswind.game.gods;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ascii;
import java.util.List;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.SpellLore;
import org.crosswind.game.magic.Worship;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Staged
@Stock
class StockGodsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Devourers",
        "Gaea",
        "Gnarg",
        "Gorokh",
        "Ixalovh",
        "Lythander",
        "Mostrai",
        "Ruggilli",
        "Sorig",
        "Valkyrie",
        "Valriel"
      })
  void eachGodConvertsAnswersAndTakesBackItsGifts(String name, Stage stage) {
    var hero =
        stage
            .map("@")
            .put('@', "altar_" + Ascii.toLowerCase(name))
            .enter("human_player", "priest_class");
    GameObject body = hero.body();
    GameObject skill = Skills.find(body, SkillKind.PRAYING);
    Worship worship = stage.game().magic.worship;
    Archetype god = worship.named(name);
    assertThat(worship.gods()).hasSize(11);

    hero.type("use_skill praying");
    assertThat(worship.godOf(body)).isSameAs(god);
    assertThat(body.get(IntField.PATH_DENIED)).isEqualTo(god.get(IntField.PATH_DENIED));
    assertThat(body.is(Flag.CAN_USE_WEAPON)).isEqualTo(god.is(Flag.CAN_USE_WEAPON));

    stage.core().experience.adjust(hero.player(), skill, Long.MAX_VALUE / 2);
    for (int prayers = 0; prayers < 500 && !hero.heard().contains("is listening"); prayers++) {
      hero.type("use_skill praying");
    }
    assertThat(hero.heard()).contains(name + " is listening");

    for (int answers = 0; answers < 400; answers++) {
      body.set(IntField.GRACE, 10_000);
      stage.game().gods.intervention.answer(new Devotee(hero.player(), god, skill));
    }
    List<String> prayers =
        stage.core().content.treasures().find(name).entries().stream()
            .map(entry -> stage.core().content.archetypes().find(entry.arch()))
            .filter(kind -> kind != null && kind.type() == ObjectType.SPELL)
            .map(Archetype::name)
            .toList();
    assertThat(SpellLore.known(body).stream().map(GameObject::name).toList()).containsAll(prayers);

    stage
        .game()
        .gods
        .conversion
        .convert(hero.player(), worship.named(name.equals("Sorig") ? "Gaea" : "Sorig"));
    assertThat(body.contents())
        .noneMatch(
            item ->
                name.equals(item.extra("divine_giver_name"))
                    || (item.is(Flag.STARTEQUIP) && prayers.contains(item.name())));
  }

  private static GameObject zombieAfter(Stage stage, String god, String prayer, int level) {
    var hero =
        stage
            .map("@z.")
            .put('z', "zombie", "speed 0", "hp 5000", "maxhp 5000", "level " + level)
            .enter("human_player", "priest_class");
    GameObject zombie = hero.square().next(Direction.EAST).find(thing -> thing.is(Flag.MONSTER));
    stage.game().gods.conversion.convert(hero.player(), stage.game().magic.worship.named(god));
    stage.core().experience.adjust(hero.player(), hero.body(), 10_000_000);
    hero.act(
        () ->
            stage
                .game()
                .magic
                .workings
                .run(new Cast(hero.body(), hero.body(), stage.create(prayer), Direction.EAST)));
    stage.tick(10);
    return zombie;
  }

  @ParameterizedTest
  @CsvSource({"Gaea, 15, true", "Mostrai, 15, false", "Mostrai, 5, true", "Gaea, 40, false"})
  void theUndeadAreTurnedAtHalfStrengthUnlessTheGodHatesThem(
      String god, int level, boolean flees, Stage stage) {
    assertThat(zombieAfter(stage, god, "spell_turn_undead", level).is(Flag.SCARED))
        .isEqualTo(flees);
  }

  @ParameterizedTest
  @CsvSource({"Mostrai, true", "Devourers, false"})
  void aHolyWordHurtsTheUndeadUnlessTheyAreSacredToTheGod(String god, boolean hurts, Stage stage) {
    assertThat(zombieAfter(stage, god, "spell_holy_word", 1).get(IntField.HP) < 5000)
        .isEqualTo(hurts);
  }

  @Test
  void aGodCuresConfusion(Stage stage) {
    var hero = stage.newPlayer("human_player", "priest_class");
    Archetype gaea = stage.game().magic.worship.named("Gaea");
    stage.game().gods.conversion.convert(hero.player(), gaea);
    var devotee = new Devotee(hero.player(), gaea, Skills.find(hero.body(), SkillKind.PRAYING));
    stage.game().combat.afflictions.confuse(hero.body());
    stage.tick();
    assertThat(hero.body().is(Flag.CONFUSED)).isTrue();
    hero.body().set(IntField.HP, hero.body().get(IntField.MAXHP));

    hero.act(() -> stage.game().gods.intervention.answer(devotee));

    assertThat(hero.body().is(Flag.CONFUSED)).isFalse();
  }

  @Test
  void losingArmourToRuggilliGivesItsBonusAtOnce(Stage stage) {
    var hero = stage.map("@").enter();
    hero.body().contents().stream()
        .filter(item -> !item.isInvisible())
        .forEach(GameObject::destroy);

    stage
        .core()
        .experience
        .adjust(hero.player(), hero.body(), stage.core().config.experience().needed(21));
    stage.tick();
    int bare = hero.body().get(IntField.AC);

    hero.act(
        () ->
            stage
                .game()
                .gods
                .conversion
                .convert(hero.player(), stage.game().magic.worship.named("Ruggilli")));

    assertThat(hero.body().get(IntField.AC)).isEqualTo(bare - 21 / 3);
  }
}

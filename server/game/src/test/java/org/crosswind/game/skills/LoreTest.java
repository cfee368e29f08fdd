package org.crosswind.game.skills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.game.stats.SkillKind.*;

import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stage.Tones;
import org.crosswind.game.stats.Owners;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class LoreTest {
  @BeforeEach
  void open(Stage stage) {
    School.open(stage);
  }

  private static Actor sage(Sketch map) {
    Actor hero = map.enter();
    hero.give("prop", "type 114", "applied 1", "invisible 1", "Int 20");
    hero.act(() -> {});
    return hero;
  }

  @ParameterizedTest
  @CsvSource({
    "SMITHERY,WEAPON",
    "BOWYER,ARROW",
    "JEWELER,RING",
    "ALCHEMY,POTION",
    "THAUMATURGY,WAND",
    "WOODSMAN,FOOD",
    "LITERACY,BOOK"
  })
  void eachTradeIdentifiesItsOwnGoods(SkillKind trade, ObjectType goods, Stage stage) {
    var hero = sage(stage.map("@"));
    GameObject skill = School.teach(hero, trade, 1);
    GameObject own = hero.give("prop", "type " + goods.number());
    GameObject other = hero.give("tool");

    School.use(hero, trade);

    assertThat(own.isIdentified()).isTrue();
    assertThat(other.isIdentified()).isFalse();
    assertThat(skill.get(LongField.EXP)).isEqualTo(20);
  }

  @Test
  void anExpertSeesFurtherButNotThroughWalls(Stage stage) {
    var hero = sage(stage.map("b#@.bb").put('b', "blade"));
    School.teach(hero, SMITHERY, 17);

    School.use(hero, SMITHERY);

    assertThat(Stream.of(0, 4, 5).map(x -> hero.map().square(x, 0).top().isIdentified()))
        .containsExactly(false, true, false);
  }

  @Test
  void aFailureIsFinal(Stage stage) {
    var hero = sage(stage.map("@"));
    School.teach(hero, SMITHERY, 1);
    GameObject blade = hero.give("blade", "magic 1000000");

    School.use(hero, SMITHERY);
    blade.set(IntField.MAGIC, 0);
    School.use(hero, SMITHERY);
    hero.type("examine blade");

    assertThat(blade.isIdentified()).isFalse();
  }

  @Test
  void examiningIdentifiesEvenIntoAStack(Stage stage) {
    var hero = sage(stage.map("@"));
    School.teach(hero, SMITHERY, 1);
    hero.give("blade", "identified 1");
    hero.give("blade");

    assertThat(hero.type("examine blade")).contains("You identify", "Those are 2");
  }

  @Test
  void senseMagicMarksWhatIsMagicalAndWithinItsLevel(Stage stage) {
    var hero = stage.map("@").put('@', "blade", "magic 1").enter();
    GameObject skill = School.teach(hero, DETECT_MAGIC, 1);
    List<GameObject> blades =
        List.of(
            hero.item("blade"), hero.give("blade"), hero.give("blade", "Str 1", "item_power 1"));

    School.use(hero, DETECT_MAGIC);
    School.use(hero, DETECT_MAGIC);

    assertThat(blades)
        .map(blade -> blade.is(Flag.KNOWN_MAGICAL))
        .containsExactly(true, false, false);
    assertThat(skill.get(LongField.EXP)).isEqualTo(20);
  }

  @Test
  void senseCurseWorksByUseAndByExamining(Stage stage) {
    var hero = stage.map("@").enter();
    School.teach(hero, DETECT_CURSE, 1);
    GameObject blade = hero.give("blade", "damned 1");
    School.use(hero, DETECT_CURSE);
    hero.give("tool", "cursed 1");

    assertThat(blade.is(Flag.KNOWN_CURSED)).isTrue();
    assertThat(hero.type("examine tool")).contains("(cursed)");
  }

  @Test
  void oratoryWinsOverThePeacefulOnly(Stage stage) {
    var hero = stage.map("@M").put('M', "dummy").enter();
    GameObject skill = School.teach(hero, ORATORY, 50);
    GameObject listener = School.creatureAt(hero, 1);
    assertThat(School.use(hero, ORATORY)).contains("no mood");

    listener.set(Flag.UNAGGRESSIVE, true);
    School.practise(hero, ORATORY, () -> listener.is(Flag.FRIENDLY));

    assertThat(Owners.of(listener)).isSameAs(hero.body());
    assertThat(skill.get(LongField.EXP)).isEqualTo(60);
    assertThat(listener.get(LongField.EXP)).isZero();
  }

  @Test
  void aPoorSpeechAngersItsHearer(Stage stage) {
    var hero = stage.map("@M").put('M', "dummy", "unaggressive 1", "level 50").enter();
    School.teach(hero, ORATORY, 1);

    School.practise(hero, ORATORY, () -> !School.creatureAt(hero, 1).is(Flag.UNAGGRESSIVE));

    assertThat(hero.heard()).contains("takes offence");
  }

  @Test
  void singingCalmsTheLivingWhoseMoodCanChange(Stage stage) {
    var hero =
        stage
            .map("@MUN")
            .put('M', "dummy")
            .put('U', "dummy", "undead 1")
            .put('N', "dummy", "no_mood_change 1")
            .enter();
    GameObject skill = School.teach(hero, SINGING, 100);

    School.use(hero, SINGING);

    assertThat(Stream.of(1, 2, 3).map(x -> School.creatureAt(hero, x).is(Flag.UNAGGRESSIVE)))
        .containsExactly(true, false, false);
    assertThat(skill.get(LongField.EXP)).isEqualTo(220);
  }

  @Test
  void anIdentifiedItemsStoryIsAMessageOfItsOwn(Stage stage) {
    var hero = sage(stage.map("@"));
    School.teach(hero, SkillKind.SMITHERY, 1);
    hero.give("blade", Sketch.msg("Forged at dawn."));

    assertThat(Tones.during(hero, () -> School.use(hero, SkillKind.SMITHERY)))
        .isEqualTo("0/12/3 0/17/4");
    assertThat(hero.heard()).endsWith("Forged at dawn.");
  }
}

package org.crosswind.game.readables;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Strings;
import java.util.ArrayList;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.treasure.BookWriter;
import org.crosswind.world.GameObject;
import org.crosswind.world.GameTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class ReadablesTest {
  @Test
  void readingTakesSkillAndPaysOnce(Stage stage) {
    var hero = stage.newPlayer();
    var read = new ArrayList<GameObject>();
    stage.core().events.on(Reading.BookRead.class, event -> read.add(event.book()));
    var diary =
        hero.give(
            "prop",
            "name diary",
            "type 8",
            "skill literacy",
            "level 6",
            "exp 40",
            Sketch.msg("Rain again."));
    hero.give("prop", "name tome", "type 8", "skill literacy", "level 7", Sketch.msg("Secrets."));
    assertThat(hero.apply("diary")).contains("means nothing");

    var literacy =
        hero.give(
            "prop",
            "type 43",
            "subtype 8",
            "skill literacy",
            "level 1",
            "can_use_skill 1",
            "invisible 1");
    assertThat(hero.apply("tome")).contains("only just too hard");
    assertThat(hero.apply("diary")).contains("Rain again.");
    hero.apply("diary");

    assertThat(literacy.get(LongField.EXP)).isEqualTo(40);
    assertThat(read).containsExactly(diary, diary);
  }

  @Test
  void aClockTellsTheTime(Stage stage) {
    var hero = stage.map("@").put('@', "prop", "name clock", "type 9").enter();
    stage.core().clock.set(GameTime.TICKS_PER_HOUR * 17 + GameTime.TICKS_PER_HOUR / 2);

    assertThat(hero.type("apply")).isEqualTo("The clock shows 3:30 pm.");
  }

  @ParameterizedTest
  @Stock
  @CsvSource({
    "1, bestiary, monster:",
    "2, catalogue, ''",
    "3, (primer|breviary), ''",
    "4, recipe: .*, alchemy:",
    "5, scripture, god:",
    "6, chronicle, ''"
  })
  void aShelfPicksTheSubjectOfItsBooks(int subject, String name, String marker, Stage stage) {
    var shelf = stage.create("bookshelf", "level 8", "sp " + subject);
    for (int i = 0; i < 30; i++) {
      var book = stage.create("book_clasp");

      stage.core().events.handler(BookWriter.CALL).write(book, shelf);

      assertThat(book.name()).matches(name);
      assertThat(book.get(TextField.MSG)).hasSizeBetween(10, 1200).doesNotContain("null");
      assertThat(Strings.nullToEmpty(book.extra("knowledge_marker"))).startsWith(marker);
      assertThat(book.get(IntField.LEVEL)).isLessThan(8);
    }
  }

  @Test
  void aWorldWithNothingToWriteAboutLeavesBooksBlank(Stage stage) {
    for (int subject = 0; subject <= 7; subject++) {
      var book = stage.create("prop", "type 8");

      stage
          .core()
          .events
          .handler(BookWriter.CALL)
          .write(book, stage.create("prop", "sp " + subject));

      assertThat(book.get(TextField.MSG)).isNull();
    }
  }

  @Test
  void aCatalogueTellsWhatAnArtifactIsMadeOfItsRarityAndItsWorth(Stage stage) {
    stage.content(
        "artifacts",
        """
        Allowed prop
        chance 1
        Object Dawn
        type 15
        value 7
        Str 2
        slaying troll
        end
        Allowed all
        chance 15
        Object NONE
        type 15
        end
        """);

    assertThat(written(stage, 2))
        .contains("prop of Dawn", "seldom found", "7 times", "(Str+2)(slays troll)");
  }

  @Test
  void aBestiaryListsAMonstersSpells(Stage stage) {
    stage
        .content(
            "arc",
            """
        Object spark
        type 101
        end
        Object witch
        monster 1
        alive 1
        level 90
        randomitems witchery
        end
        """)
        .content("trs", "treasure witchery\n  arch spark\n  more\n  arch ruby\nend\n");

    assertThat(written(stage, 1)).contains("witch", "(Spells: spark)");
  }

  private static String written(Stage stage, int subject) {
    var book = stage.create("prop", "type 8");
    stage.core().events.handler(BookWriter.CALL).write(book, stage.create("prop", "sp " + subject));
    return book.get(TextField.MSG);
  }
}

package org.crosswind.game.knowledge;

import static org.assertj.core.api.Assertions.assertThat;

import org.crosswind.game.saves.Checkpoints;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Staged
class KnowledgeTest {
  private Knowledge knowledge;
  private Actor hero;

  @BeforeEach
  void enter(Stage stage) {
    stage
        .content(
            "arc",
            """
        Object orc
        monster 1
        alive 1
        undead 1
        end
        Object imp
        monster 1
        alive 1
        end
        Object Sol
        type 50
        title Nox
        race bird
        end
        """)
        .content("messages", "MSG lore/well\nTITLE The well\nTEXT\nIt is deep.\nENDMSG\n");
    hero = stage.newPlayer();
    knowledge = stage.game().alchemy.knowledge;
  }

  @Test
  void aBookIsNotedOnce() {
    hero.give(
        "prop",
        "type 43",
        "subtype 8",
        "skill literacy",
        "level 1",
        "can_use_skill 1",
        "invisible 1");
    hero.give(
        "prop",
        "name bestiary",
        "type 8",
        "knowledge_marker monster:orc/gone/ruby/imp",
        Sketch.msg("Beasts."));

    assertThat(hero.apply("bestiary")).contains("make a note");
    assertThat(hero.apply("bestiary")).doesNotContain("make a note");
    assertThat(hero.type("knowledge list")).isEqualTo("(1) orc\n(2) imp");
  }

  @Test
  void notesAreListedSearchedAndShown() {
    knowledge.give(hero.player(), "monster:orc:imp");
    knowledge.give(hero.player(), "message:lore/well");

    assertThat(hero.type("knowledge list messages")).isEqualTo("(3) The well");
    assertThat(hero.type("knowledge search UNDEAD")).isEqualTo("(1) orc");
    assertThat(hero.type("knowledge show 3")).isEqualTo("It is deep.");
    assertThat(hero.type("knowledge list gods")).contains("no such notes");
    assertThat(hero.type("knowledge list cats")).contains("recipes, monsters, gods, messages");
    assertThat(hero.type("knowledge show 4")).contains("no note of that number");
    assertThat(hero.type("knowledge attempt 1")).contains("not a thing to do");
    assertThat(hero.type("knowledge")).contains("search TEXT");
  }

  @Test
  void whatIsLearntOfAGodAddsUpInOneNote() {
    assertThat(knowledge.give(hero.player(), "god:Sol:1")).isTrue();
    assertThat(knowledge.knows(hero.player(), "god:Sol:8")).isFalse();
    assertThat(knowledge.give(hero.player(), "god:Sol:8")).isTrue();
    assertThat(knowledge.give(hero.player(), "god:Sol:1")).isFalse();

    assertThat(knowledge.knows(hero.player(), "god:Sol:8")).isTrue();
    assertThat(hero.type("knowledge list")).isEqualTo("(1) Sol [god]");
    assertThat(hero.type("knowledge show 1")).contains("Nox", "bird");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        ":",
        "monster",
        "monster:",
        "pie:orc",
        "god:Sol",
        "god:Sol:99999999999",
        "god:Nox:1",
        "alchemy:1:2",
        "message:"
      })
  void aBadMarkerTeachesNothing(String marker) {
    assertThat(knowledge.give(hero.player(), marker)).isFalse();
    assertThat(knowledge.knows(hero.player(), marker)).isFalse();
  }

  @Test
  void aKnownMonsterIsRememberedOnSight(Stage stage) {
    Runnable look = () -> stage.game().items.examining.examine(hero.player(), stage.create("orc"));
    assertThat(hero.act(look)).doesNotContain("your notes");
    knowledge.give(hero.player(), "monster:orc");
    assertThat(hero.act(look)).contains("your notes");
  }

  @Test
  void notesAreSavedAndKeepTheirNumbersWhenTheWorldLosesOne(Stage stage) {
    hero.player().sheet().set("knowledge:1", "monster:dodo");
    knowledge.give(hero.player(), "monster:imp");
    stage.tick(2 * Checkpoints.INTERVAL);
    stage.crash();

    assertThat(stage.resume("Ada").type("knowledge list")).isEqualTo("(2) imp");
  }
}

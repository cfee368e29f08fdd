package org.crosswind.python;

import static org.assertj.core.api.Assertions.assertThat;

import org.crosswind.content.Stock;
import org.crosswind.game.stage.Sketch;
import org.junit.jupiter.api.Test;

@Stock
class EditedDialogTest extends ScriptedTest {
  private void write(String answer) {
    stage.mapFile(
        "/sage.msg",
        "{\"rules\": [{\"match\": [\"*\"], \"pre\": [], \"post\": [], \"msg\": [\""
            + answer
            + "\"]}]}");
  }

  @Test
  void theNextWordsGetTheNewAnswer() {
    write("Good morning.");
    python.start();
    var hero =
        stage
            .map("@S")
            .put('S', "sage", "stand_still 1", Sketch.thing("npc_dialog", "name sage.msg"))
            .enter();
    assertThat(hero.type("say hello")).contains("Good morning.");

    write("Good night.");

    assertThat(hero.type("say hello")).contains("Good night.");
  }
}

package org.crosswind.game.turns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;

@Staged
class ObjectTurnsTest {
  @Test
  void aConnectorsHookGivesItsHolderTurnsAndCanTakeThemOver(Stage stage) {
    var holders = new ArrayList<String>();
    stage
        .core()
        .behaviours
        .add(
            new TurnHook() {
              @Override
              public boolean watchesTurns(GameObject connector) {
                return true;
              }

              @Override
              public boolean takesTurn(GameObject connector, GameObject holder) {
                return holders.add(holder.name());
              }
            },
            ObjectType.EVENT_CONNECTOR);
    String connector = Sketch.thing("prop", "type 116");
    GameMap map =
        stage
            .map("CM.")
            .put('C', "prop", "name clock", "speed 1", connector)
            .put(
                'M',
                "prop",
                "name pacer",
                "speed 1",
                "monster 1",
                "alive 1",
                "attack_movement 64",
                connector)
            .load();

    stage.tick(4);

    assertThat(holders).containsExactly("clock", "pacer", "clock", "pacer");
    assertThat(map.square(1, 0).hasLiving()).isTrue();
  }
}

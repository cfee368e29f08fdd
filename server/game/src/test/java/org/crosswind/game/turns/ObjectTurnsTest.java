package org.crosswind.game.turns;

import static com.google.common.base.Preconditions.checkState;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameMap;
import org.junit.jupiter.api.Test;

@Staged
class ObjectTurnsTest {
  @Test
  void aPatternInACreatorDoesNotWearOut(Stage stage) {
    String fleeting = Sketch.thing("ruby", "is_used_up 1", "food 2", "speed 1");
    GameMap map =
        stage.map("cb").put('c', "prop", "type 42", fleeting).put('b', "prop", fleeting).load();

    stage.tick(20);

    assertThat(map.squares()).map(square -> square.top().contents().size()).containsExactly(1, 0);
  }

  @Test
  void aFaultInOneTurnCostsOnlyThatTurn() {
    var stage = new Stage(false);
    var turns = new AtomicInteger();
    stage
        .core()
        .behaviours
        .add(
            (ActiveBehaviour)
                self -> checkState(!self.name().equals("faulty") && turns.incrementAndGet() > 0),
            ObjectType.CORPSE);
    stage
        .map("ab")
        .put('a', "prop", "name faulty", "type 157", "speed 1")
        .put('b', "prop", "type 157", "speed 1")
        .load();

    IntStream.range(0, 10).forEach(tick -> stage.game().tick());

    assertThat(turns).hasValue(5);
    assertThatThrownBy(stage::close).hasRootCauseInstanceOf(IllegalStateException.class);
  }
}

package org.crosswind.game.monsters;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Throwables;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.crosswind.content.Stock;
import org.crosswind.content.StockWorld;
import org.crosswind.content.fields.Flag;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.junit.jupiter.api.Test;

@Staged
@Stock
class StockMapsTest {
  private static final int TICKS = 200;

  /** Maps stay in play long after a visit, so the game is started afresh for each. */
  @Test
  void everyMapRunsWithAPlayerOnIt() {
    List<String> faults =
        StockWorld.maps().parallelStream()
            .map(StockMapsTest::visit)
            .filter(Objects::nonNull)
            .toList();

    assertThat(faults).isEmpty();
  }

  private static String visit(String path) {
    try (var stage = new Stage(true)) {
      Actor hero = stage.newPlayer();
      hero.body().set(Flag.NO_DAMAGE, true);
      hero.goTo(path);
      stage.tick(TICKS);
      return null;
    } catch (AssertionError | RuntimeException fault) {
      Throwable cause = Throwables.getRootCause(fault);
      return path + ": " + cause + " at " + Arrays.stream(cause.getStackTrace()).limit(4).toList();
    }
  }
}

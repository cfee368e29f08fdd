package org.crosswind.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.RealField;
import org.crosswind.content.objects.Blueprint;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObjectsTest {
  private Props props;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    props = new Props(folder);
  }

  @Test
  void anObjectSharesItsArchetypesValuesUntilItIsWritten() {
    GameObject gem = props.make("gem");
    gem.set(IntField.WEIGHT, 20);
    assertThat(gem.values()).isSameAs(gem.archetype().values());

    gem.set(IntField.WEIGHT, 5);
    assertThat(props.make("gem").get(IntField.WEIGHT)).isEqualTo(20);
  }

  @Test
  void aSnapshotIsUntouchedByLaterChangesAndLeavesOutNoSave() {
    GameObject bag = props.make("bag");
    GameObject inner = bag.inventory().add(props.make("bag"));
    GameObject gems = inner.inventory().add(props.make("gem", 3));
    inner.inventory().add(props.make("rock")).set(Flag.NO_SAVE, true);

    Blueprint snapshot = bag.snapshot();
    gems.consume(1);

    assertThat(snapshot).hasToString("arch bag\narch bag\narch gem\nnrof 3\nend\nend\nend\n");
  }

  @Test
  void equalStacksMergeAndOthersStayApart() {
    Square square = props.open(1, 1).square(0, 0);
    GameObject cursed = props.make("gem", 2);
    cursed.set(Flag.CURSED, true);

    Stream.of(
            props.make("gem", 3),
            cursed,
            props.make("gem", 4),
            props.make("gem", Integer.MAX_VALUE))
        .forEach(square::add);

    assertThat(square.objects())
        .map(object -> object.get(IntField.NROF))
        .containsExactly(0, 7, 2, Integer.MAX_VALUE);
  }

  @Test
  void bagsThatHoldGoodsNeverMerge() {
    GameObject holder = props.make("bag");
    for (int i = 0; i < 2; i++) {
      GameObject bag = props.make("bag", 1);
      bag.inventory().add(props.make("gem"));
      holder.inventory().add(bag);
    }

    assertThat(holder.contents()).hasSize(2);
  }

  @Test
  void weightFollowsEveryChangeAtAnyDepth() {
    GameObject pack = props.make("bag");
    GameObject pouch = pack.inventory().add(props.make("bag"));
    GameObject rocks = pouch.inventory().add(props.make("rock", 10));
    assertThat(pack.totalWeight()).isEqualTo(9200);

    pouch.set(IntField.STR, 50);
    assertThat(pack.totalWeight()).isEqualTo(4700);

    assertThat(props.world.split(rocks, 4).count()).isEqualTo(4);
    assertThat(pack.totalWeight()).isEqualTo(2900);
  }

  @Test
  void nothingGoesInsideItselfOrComesBackFromDestruction() {
    GameObject pack = props.make("bag");
    GameObject pouch = pack.inventory().add(props.make("bag"));

    assertThatThrownBy(() -> pouch.inventory().add(pack)).hasMessageContaining("inside itself");
    pack.destroy();
    assertThatThrownBy(() -> props.make("bag").inventory().add(pouch))
        .hasMessageContaining("destroyed");
  }

  @Test
  void onlyWhatHasSpeedAndIsInPlayTakesTurns() {
    GameMap map = props.open(2, 1);
    GameObject bag = props.make("bag");
    GameObject carried = bag.inventory().add(props.make("clockwork"));
    GameObject stopped = map.square(1, 0).add(props.make("clockwork"));
    map.square(0, 0).add(bag);
    stopped.set(RealField.SPEED, 0);
    assertThat(turns()).containsExactly(carried);

    stopped.set(RealField.SPEED, 1);
    bag.remove();
    assertThat(turns()).containsExactly(stopped);

    map.close();
    assertThat(turns()).isEmpty();
  }

  private List<GameObject> turns() {
    var acted = new ArrayList<GameObject>();
    props.world.schedule().forEach(acted::add);
    return acted;
  }

  @Test
  void aPartOverASeamAppearsWhenItsTileIsJoinedAndGoesWithItsHead() {
    GameMap west = props.open(1, 1);
    GameMap east = props.open(1, 1);
    GameObject inn = west.square(0, 0).add(props.make("inn"));

    west.join(Side.EAST, east);
    assertThat(east.square(0, 0).top().head()).isSameAs(inn);

    west.close();
    assertThat(east.square(0, 0).objects()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"0, 5", "6, 5", "7, 4", "11, 0", "19, 0", "20, 1", "24, 5", "5885, 4"})
  void daylightFollowsTheHourAndSeason(long hours, int darkness) {
    assertThat(new GameTime(hours * GameTime.TICKS_PER_HOUR).darkness()).isEqualTo(darkness);
  }
}

package org.crosswind.world;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NeighbourhoodTest {
  private Props props;
  private Square centre;

  @BeforeEach
  void openMap(@TempDir Path folder) {
    props = new Props(folder);
    centre = at(props.open(5, 5), 2, 2);
  }

  private static Square at(GameMap map, int x, int y) {
    return Objects.requireNonNull(map.squareAt(x, y));
  }

  /** Each square as its x and y digits. */
  private static String spots(List<Square> squares) {
    return squares.stream().map(square -> square.x() + "" + square.y()).collect(joining(" "));
  }

  @Test
  void eachListHasItsOwnOrder() {
    assertThat(spots(Neighbourhood.byRows(centre, 1))).isEqualTo("11 21 31 12 22 32 13 23 33");
    assertThat(spots(Neighbourhood.byColumns(centre, 1))).isEqualTo("11 12 13 21 22 23 31 32 33");
    assertThat(spots(Neighbourhood.clockwise(centre, 1))).isEqualTo("22 21 31 32 33 23 13 12 11");
    assertThat(spots(Neighbourhood.adjacent(centre))).isEqualTo("21 31 32 33 23 13 12 11");
  }

  @Test
  void aRingLeavesOutWhatIsNearer() {
    assertThat(spots(Neighbourhood.ring(centre, 0))).isEqualTo("22");
    assertThat(spots(Neighbourhood.ring(centre, 2)))
        .isEqualTo("00 10 20 30 40 01 41 02 42 03 43 04 14 24 34 44");
  }

  @Test
  void theSpiralGoesOnIntoTheNextRing() {
    assertThat(spots(Neighbourhood.clockwiseFrom(centre, Direction.WEST, 4)))
        .isEqualTo("12 11 20 30");
  }

  @Test
  void squaresOffTheMapAreLeftOut() {
    assertThat(spots(Neighbourhood.byRows(at(centre.map(), 0, 0), 1))).isEqualTo("00 10 01 11");
  }

  @Test
  void aWallIsSeenButHidesWhatIsBehindIt() {
    Square viewer = at(props.map("...#."), 2, 0);

    assertThat(spots(Neighbourhood.clockwiseInSight(viewer, 3))).isEqualTo("20 30 10 00");
  }

  @Test
  void theNearestSquaresAreNotSoughtBeyondAWall() {
    Square start = at(props.map("*...#*"), 3, 0);

    assertThat(spots(Neighbourhood.nearest(start, 3, s -> !s.blocksView(), s -> s.light() > 0)))
        .isEqualTo("00");
    assertThat(Neighbourhood.nearest(start, 2, s -> !s.blocksView(), s -> s.light() > 0)).isEmpty();
  }

  @Test
  void aFootprintHasTheSquareOfEveryPart() {
    GameObject inn = props.make("inn");
    assertThat(Footprint.of(inn)).isEmpty();

    centre.add(inn);

    assertThat(spots(Footprint.of(inn))).isEqualTo("22 32");
  }
}

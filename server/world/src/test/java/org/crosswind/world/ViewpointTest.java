package org.crosswind.world;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.common.base.CharMatcher;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ViewpointTest {
  private Props props;
  private GameObject viewer;
  private final Viewpoint view = new Viewpoint(9, 9);

  @BeforeEach
  void setUp(@TempDir Path folder) {
    props = new Props(folder);
    viewer = props.make("bag");
  }

  /** Each square's dimness, with a dash where nothing is seen. */
  private String seen(Square from) {
    props.world.redraw();
    view.update(from, viewer, false);
    return IntStream.range(0, 9)
        .mapToObj(
            y ->
                IntStream.range(0, 9)
                    .mapToObj(
                        x -> view.dimness(x, y) == Viewpoint.UNSEEN ? "-" : "" + view.dimness(x, y))
                    .collect(joining()))
        .collect(joining("\n"));
  }

  private List<String> layers(int x, int y) {
    return IntStream.range(0, Look.LAYERS)
        .mapToObj(layer -> view.look(x, y).sprite(layer))
        .map(
            sprite ->
                sprite == 0 ? "" : props.content.faces().byNumber(Sprite.picture(sprite)).name())
        .toList();
  }

  @Test
  void aRoomShowsItsWallsAndNothingBeyond() {
    GameMap map =
        props.map(
            ".........\n.........\n..#####..\n..#...#..\n..#...#..\n..#...#..\n..#####..\n.........\n.........");

    assertThat(seen(map.square(4, 4)))
        .isEqualTo("---------\n".repeat(2) + "--00000--\n".repeat(5) + "---------\n---------");

    map.square(6, 4).top().destroy();
    assertThat(seen(map.square(4, 4)).lines().toList().get(4)).isEqualTo("--0000000");
  }

  @Test
  void inTheDarkALampLightsItsRadius() {
    GameMap map = props.map(".........\n".repeat(4) + ".......*.\n" + ".........\n".repeat(4));
    map.setDarkness(5);

    assertThat(seen(map.square(4, 4)).lines().toList().subList(2, 5))
        .containsExactly("-----3333", "-----3222", "----33212");
  }

  @Test
  void theBlindSeeOnlyThemselvesUnlessTheyHaveXRays() {
    Square centre = props.open(9, 9).square(4, 4);
    viewer.set(Flag.IS_BLIND, true);
    assertThat(CharMatcher.is('0').countIn(seen(centre))).isEqualTo(1);

    viewer.set(Flag.XRAYS, true);
    assertThat(CharMatcher.is('0').countIn(seen(centre))).isEqualTo(25);
  }

  @Test
  void aViewIsUpdatedOnlyWhenSomethingLooksDifferent() {
    Square centre = props.open(9, 9).square(4, 4);
    GameObject gem = centre.add(props.make("gem"));
    seen(centre);

    gem.set(IntField.NROF, 5);
    props.world.redraw();
    assertThat(view.update(centre, viewer, false)).isFalse();

    gem.destroy();
    props.world.redraw();
    assertThat(view.update(centre, viewer, false)).isTrue();
  }

  @Test
  void aViewRemembersOneFrameBackAndKnowsWhenItHasMissedMore() {
    GameMap map = props.open(9, 9);
    seen(map.square(4, 4));
    Look bare = view.look(2, 2);
    map.square(2, 2).add(props.make("gem"));

    seen(map.square(5, 4));

    assertThat(view.isUnbroken()).isTrue();
    assertThat(view.lookBefore(2, 2)).isEqualTo(bare).isNotEqualTo(view.look(1, 2));

    props.world.redraw();
    seen(map.square(5, 4));

    assertThat(view.isUnbroken()).isFalse();
  }

  @Test
  void whatChangesAfterAMapWasDrawnAheadShowsWhenItOpens() {
    var map = new GameMap(props.world, "/late", props.open(9, 9).header());
    map.drawAhead(map.squares());
    map.square(4, 4).add(props.make("gem"));
    map.open();

    seen(map.square(4, 4));

    assertThat(layers(4, 4)).contains("gem.111");
  }

  @Test
  void aFloorHidesWhatIsUnderItAndTheMostVisibleItemsShow() {
    Square centre = props.open(9, 9).square(4, 4);
    Stream.of("wall", "floor", "gem", "rock", "rock", "rock", "rock")
        .forEach(name -> centre.addApart(props.make(name)));

    seen(centre);

    assertThat(layers(4, 4))
        .containsExactly("floor.111", "", "", "rock.111", "rock.111", "gem.111", "", "", "", "");
  }

  @Test
  void aBigPictureIsDrawnFromItsLastSquare() {
    Square centre = props.open(9, 9).square(4, 4);
    centre.add(props.make("inn"));

    seen(centre);

    assertThat(layers(4, 4)).doesNotContain("inn.x11");
    assertThat(layers(5, 4).get(1)).isEqualTo("inn.x11");
    assertThat(view.look(4, 4).corners())
        .extracting(Look.Corner::dx, Look.Corner::dy)
        .containsExactly(tuple(1, 0));
  }

  @Test
  void anAreaCoversExactlyTheSquaresThatStepsReach() {
    var random = new Random(1);
    for (int round = 0; round < 200; round++) {
      List<GameMap> maps =
          Stream.generate(() -> props.open(1 + random.nextInt(5), 1 + random.nextInt(5)))
              .limit(3)
              .toList();
      maps.forEach(
          map ->
              Side.ALL.forEach(
                  side ->
                      map.join(side, random.nextInt(4) == 0 ? null : maps.get(random.nextInt(3)))));
      Square centre = maps.get(0).square(0, 0);
      var covered = new HashMap<Offset, Square>();
      for (Area.Patch patch : Area.around(centre, 6).patches()) {
        for (int i = 0; i < patch.width() * patch.height(); i++) {
          int x = i % patch.width();
          int y = i / patch.width();
          assertThat(
                  covered.put(
                      new Offset(patch.dx() + x, patch.dy() + y),
                      patch.map().square(patch.x() + x, patch.y() + y)))
              .isNull();
        }
      }
      for (int i = 0; i < 13 * 13; i++) {
        assertThat(covered.get(new Offset(i % 13 - 6, i / 13 - 6)))
            .isSameAs(centre.relative(i % 13 - 6, i / 13 - 6));
      }
    }
  }
}

package org.crosswind.game.masters;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.maps.LoadedMaps;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Staged
class PowersOverTheWorldTest {
  private static List<String> names(GameMap map) {
    return Selection.everythingOn(map)
        .filter(
            object -> !object.is(Flag.IS_FLOOR) && object.outermost().type() != ObjectType.PLAYER)
        .map(GameObject::name)
        .toList();
  }

  @Test
  void createTakesACountMagicAndFields(Stage stage) {
    var ada = stage.newPlayer().dungeonMaster();

    ada.type("create 5 +2 ruby name \"blood stone\" value 7");
    ada.type("create 3 prop");

    GameObject stones = ada.item("blood stone");
    assertThat(List.of(stones.count(), stones.get(IntField.MAGIC), stones.get(IntField.VALUE)))
        .containsExactly(5, 2, 7);
    assertThat(ada.carried("prop")).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "nothing | no archetype",
        "101 prop | from 1 to 100",
        "ruby value | Usage",
        "ruby value lots | Nothing was changed",
        "ruby of Doom | neither",
        "human_player | cannot be created"
      })
  void aBadCreateMakesNothing(String text, String complaint, Stage stage) {
    var ada = stage.newPlayer().dungeonMaster();

    assertThat(ada.type("create " + text)).contains(complaint);
    assertThat(ada.body().contents()).isEmpty();
  }

  @Test
  @Stock
  void createMakesArtifactsWandsAndMonsters(Stage stage) {
    var ada = stage.map("...\n.@.\n...").enter().dungeonMaster();

    ada.type("create sword of Gnarg value 3");
    assertThat(Iterables.getLast(Selection.stack(ada.player())).get(TextField.TITLE))
        .isEqualTo("of Gnarg");
    assertThat(ada.type("create wand")).contains("needs a spell");
    ada.type("create wand of small fireball");
    assertThat(ada.item("wand").contents())
        .extracting(GameObject::name)
        .containsExactly("small fireball");
    ada.type("create 2 kobold");
    assertThat(names(ada.map())).filteredOn("kobold"::equals).hasSize(2);
  }

  @Test
  void patchSetsAFieldOrChangesNothing(Stage stage) {
    var ada = stage.newPlayer().dungeonMaster();
    GameObject ruby = ada.give("ruby");

    ada.type("patch " + ruby.tag() + " name red eye");
    ada.type("patch weight 9");
    assertThat(ada.type("patch weight heavy")).startsWith("Nothing was changed");
    assertThat(ada.type("patch me name Zed")).contains("cannot be changed");

    assertThat(ada.type("dump $0")).contains("arch ruby", "name red eye", "weight 9");
    assertThat(ada.player().name()).isEqualTo("Ada");
  }

  @Test
  void anObjectIsRemovedInsertedAndDestroyed(Stage stage) {
    var ada = stage.map("@").put('@', "ruby").enter().dungeonMaster();
    GameObject ruby = ada.item("ruby");
    ada.type("create prop");
    GameObject box = ada.item("prop");

    ada.type("dumpbelow");
    ada.type("remove");
    assertThat(ada.underfoot("ruby")).isZero();
    ada.type("insert_into");
    assertThat(ruby.holder()).isSameAs(box);
    assertThat(ada.type("insert_into $1 $0")).contains("inside itself");
    assertThat(ada.type("insert_into $0 me") + ada.type("free me"))
        .doesNotContain("Destroyed", "Now");

    ada.type("free $0");
    assertThat(ruby.isDestroyed()).isTrue();
    assertThat(ada.type("stack_list")).isEqualTo("There is nothing to list.");
  }

  @Test
  void theStackFeedsDiff(Stage stage) {
    var ada = stage.newPlayer().dungeonMaster();
    ada.type("create ruby value 5");
    ada.type("create ruby");
    ada.type("stack_push me");
    assertThat(ada.type("stack_list")).hasLineCount(3).contains("$2 Ada");

    ada.type("stack_pop");
    assertThat(ada.type("diff")).isEqualTo("value 5");
    ada.type("stack_clear");
    assertThat(ada.type("dump")).contains("no such object");
  }

  @Test
  void dumpsFindWhatIsInPlay(Stage stage) {
    var ada = stage.map("@r").at("/den").put('r', "ruby", "friendly 1").enter().dungeonMaster();

    assertThat(ada.type("dumpallobjects ruby"))
        .isEqualTo(ada.type("dumpfriendlyobjects"))
        .endsWith("at /den 1,0");
    assertThat(ada.type("dumpallmaps den")).startsWith("/den: 2 by 1");
    assertThat(ada.type("dumpallarchetypes gem")).isEqualTo("ruby: ruby (gem)");
    assertThat(ada.type("dumpmap")).contains("width 2");
    assertThat(ada.type("dumpabove")).isEqualTo("There is nothing to list.");
  }

  @Test
  void resetBringsBackTheFileButKeepsUniqueSquaresUnlessItIsFull(Stage stage) {
    var ada =
        stage
            .map("@u")
            .at("/den")
            .put('@', "ruby")
            .put('u', "flagstone", "unique 1")
            .enter()
            .dungeonMaster();
    var events = new ArrayList<String>();
    stage.core().events.on(LoadedMaps.Unloading.class, event -> events.add("unloading"));
    stage.core().events.on(LoadedMaps.Reset.class, event -> events.add("reset"));
    stage.core().events.on(LoadedMaps.Loaded.class, event -> events.add("loaded"));
    ada.type("take ruby");
    ada.map().square(1, 0).add(stage.create("prop"));

    ada.type("reset .");
    assertThat(events).containsExactly("unloading", "reset", "loaded");
    assertThat(names(ada.map())).containsExactly("ruby", "prop");

    ada.type("reset full-reset /den");
    assertThat(names(ada.map())).containsExactly("ruby");
    assertThat(ada.body().isInPlay()).isTrue();
  }

  @Test
  void resetRefusesWhileAnotherPlayerIsInTheGroup(Stage stage) {
    var ada = stage.map("@").header("reset_group keep").enter().dungeonMaster();
    stage.map("@").at("/tower").header("reset_group keep").enter();

    assertThat(ada.type("reset .")).isEqualTo("Still on /tower: Bea");
    assertThat(ada.type("reset /nowhere")).contains("not been loaded");
  }

  @Test
  void anOverlayHoldsOnlyWhatWasAddedAndOutlastsARestart(Stage stage) {
    var ada = stage.map("@r.").at("/den").put('r', "ruby").enter().dungeonMaster();
    ada.map().square(2, 0).add(ada.map().square(1, 0).top());
    ada.map().square(1, 0).add(stage.create("sign"));

    assertThat(ada.type("overlay_save")).isEqualTo("Objects in the overlay: 1");
    stage.tick();
    stage.crash();
    ada = stage.resume("Ada").dungeonMaster();
    assertThat(names(ada.map())).containsExactly("ruby", "sign");
    assertThat(ada.type("overlay_save")).isEqualTo("Objects in the overlay: 1");

    ada.type("overlay_reset");
    ada.type("reset .");
    assertThat(names(ada.map())).containsExactly("ruby");
  }

  @Test
  void aPlayerOnTheWayToAMapThatIsResetEndsUpOnTheNewOne(Stage stage) {
    var ada = stage.newPlayer().dungeonMaster();
    var bea = stage.newPlayer();
    GameMap old = stage.map("@").at("/den").load();
    var slowJourney = new CompletableFuture<Square>();
    stage.core().travel.send(bea.player(), slowJourney, "closed", () -> {});

    ada.type("reset /den");
    slowJourney.complete(old.square(0, 0));
    stage.tick();

    assertThat(bea.map()).isSameAs(stage.load("/den")).isNotSameAs(old);
  }
}

package org.crosswind.game.reload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.world.Direction.EAST;

import java.util.List;
import org.crosswind.content.Folder;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.monsters.Pets;
import org.crosswind.game.players.Destination;
import org.crosswind.game.quests.Quests;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Staged
class ReloadTest {
  private static final String PEARL =
      "Object pearl\nface ruby.111\nnrof 1\nweight 10\nvalue 5\nend\n";

  private Stage stage;
  private Folder data;

  @BeforeEach
  void start(Stage given) {
    stage = given.content("arc", PEARL);
    data = new Folder(stage.core().content.layers().get(0).root());
  }

  private String reload(Actor master) {
    int before = master.heard().length();
    master.type("reload");
    return master.heard().substring(before);
  }

  private static List<GameObject> all(GameMap map, String archetype) {
    return map.squares().stream()
        .flatMap(square -> square.objects().stream())
        .filter(object -> object.archetype().id().equals(archetype))
        .toList();
  }

  @Test
  void objectsTakeUpWhatTheyDidNotOverrideAndStillStack() {
    var ada = stage.map("@P").put('P', "pearl", "value 70").enter().dungeonMaster();
    GameObject carried = ada.give("pearl", "nrof 3");
    long weight = ada.body().totalWeight();

    data.write(
        "z.arc", "Object pearl\nface prop.111\nnrof 1\nweight 20\nvalue 9\nlustre high\nend\n");
    assertThat(reload(ada)).contains("Reloaded z.arc");

    GameObject lying = all(ada.map(), "pearl").get(0);
    assertThat(lying.get(IntField.VALUE)).isEqualTo(70);
    assertThat(lying.get(IntField.WEIGHT)).isEqualTo(20);
    assertThat(lying.extra("lustre")).isEqualTo("high");
    assertThat(lying.face().name()).isEqualTo("prop.111");
    assertThat(ada.body().totalWeight()).isEqualTo(weight + 30);
    assertThat(ada.give("pearl")).isSameAs(carried);
    assertThat(carried.count()).isEqualTo(4);
  }

  @Test
  void aNewCountMultipliesNothing() {
    var ada = stage.newPlayer().dungeonMaster();
    ada.give("pearl");

    data.write("z.arc", PEARL.replace("nrof 1", "nrof 50"));
    reload(ada);

    assertThat(ada.carried("pearl")).isEqualTo(1);
  }

  @Test
  void anObjectTakesANewShape() {
    var ada =
        stage
            .map("@P.")
            .put('P', "pearl", "name odd", Sketch.thing("ruby"))
            .enter()
            .dungeonMaster();

    data.write("z.arc", PEARL + "More\nObject pearl_2\nx 1\nend\n");
    reload(ada);

    GameObject head = ada.map().square(2, 0).find(object -> object.head() != object).head();
    assertThat(all(ada.map(), "pearl")).containsExactly(head);
    assertThat(head.name()).isEqualTo("odd");
    assertThat(head.contents()).hasSize(1);
  }

  @Test
  void aNewArchetypeGetsTheTreasureAndArtifactOfItsNewList() {
    var ada = stage.newPlayer().dungeonMaster();
    data.write("z.arc", "Object oyster\nalive 1\nmonster 1\nrandomitems oyster\nend\n")
        .write("z.trs", "treasure oyster\narch ruby\nartifact dawn\nend\n")
        .write("z.artifacts", "Allowed all\nchance 1\nObject dawn\ntype 60\nend\n");
    reload(ada);

    GameObject oyster = all(stage.map("O").put('O', "oyster").load(), "oyster").get(0);

    assertThat(oyster.contents())
        .extracting(item -> item.get(TextField.TITLE))
        .containsExactly("of dawn");
  }

  @Test
  void aBrokenEditKeepsTheOldVersionAndIsToldToDungeonMasters() {
    var ada = stage.newPlayer().dungeonMaster();
    var bea = stage.newPlayer();
    GameObject pearl = bea.give("pearl");

    data.write("z.arc", PEARL.replace("value 5", "value 8\nrandomitems typo"));
    assertThat(reload(ada))
        .contains("z.arc:1: error: no treasure list 'typo'", "stay as they were");
    assertThat(pearl.get(IntField.VALUE)).isEqualTo(5);
    assertThat(bea.heard()).doesNotContain("typo");

    data.write("z.trs", "treasure typo\narch ruby\nend\n");
    assertThat(reload(ada)).contains("Reloaded z.arc, z.trs");
    assertThat(pearl.get(IntField.VALUE)).isEqualTo(8);
    assertThat(reload(ada)).contains("No definition or loaded map has changed.");
  }

  @Test
  void aChangedMapIsReadAgainUnderItsPlayersAndTheirPets() {
    var ada = stage.map("@....").at("/room").enter().dungeonMaster();
    var bea = stage.newPlayer().goTo("/room");
    bea.walk(EAST);
    bea.give("pearl");
    int x = bea.square().x();
    GameObject dog = bea.square().next(EAST).add(stage.create("prop", "alive 1", "monster 1"));
    stage.game().monsters.pets.adopt(dog, bea.body());

    stage.map("@....\n....R").put('R', "ruby").at("/room").save();
    assertThat(reload(ada)).contains("Reloaded /room");

    assertThat(all(bea.map(), "ruby")).hasSize(1);
    assertThat(bea.map()).isSameAs(ada.map()).isSameAs(dog.square().map());
    assertThat(Destination.of(bea.square())).isEqualTo(new Destination("/room", x, 0));
    assertThat(bea.carried("pearl")).isEqualTo(1);
    assertThat(Pets.of(bea.body())).containsExactly(dog);
  }

  @Test
  void aSwappedMapIsReadAgain() {
    var ada = stage.newPlayer().dungeonMaster();
    GameMap old = stage.map("..").at("/room").load();
    stage.runUntil(() -> !old.isLive());

    stage.map(".R").put('R', "ruby").at("/room").save();
    reload(ada);

    assertThat(all(stage.load("/room"), "ruby")).hasSize(1);
  }

  @Test
  void aBrokenMapStaysUntilItsArchetypeArrives() {
    var ada = stage.map("@.").at("/room").enter().dungeonMaster();
    GameMap old = ada.map();

    stage.map("@O").put('O', "oyster").at("/room").save();
    assertThat(reload(ada))
        .containsPattern("room:\\d+: error: no archetype 'oyster'")
        .contains("/room stays as it was");
    assertThat(ada.map()).isSameAs(old);
    assertThat(old.isLive()).isTrue();

    data.write("z.arc", "Object oyster\nend\n");
    reload(ada);
    assertThat(all(ada.map(), "oyster")).hasSize(1);
  }

  @Test
  void aMapThatWasLoadedWithErrorsIsMendedByTheirDefinitions() {
    var ada = stage.map("@O").put('O', "oyster").enter().dungeonMaster();

    data.write("z.arc", "Object oyster\nend\n");
    reload(ada);

    assertThat(all(ada.map(), "oyster")).hasSize(1);
  }

  @Test
  void aUniqueItemThatWasTakenDoesNotReturnElsewhere() {
    var ada = stage.map("@..").put('@', "ruby", "unique 1").at("/room").enter();
    ada.type("take ruby");

    stage.map("@.R.").put('R', "ruby", "unique 1").at("/room").save();
    reload(ada.dungeonMaster());

    assertThat(ada.map().width()).isEqualTo(4);
    assertThat(all(ada.map(), "ruby")).isEmpty();
    assertThat(ada.carried("ruby")).isEqualTo(1);
  }

  @Test
  void whatLayOnAUniqueFloorIsKeptOnceWhenTheMapShrinks() {
    var ada =
        stage.map("@..U").put('U', "flagstone", "unique 1").at("/room").enter().dungeonMaster();
    ada.map().square(3, 0).add(stage.create("pearl"));

    for (String drawing : List.of("@.", "@.\n..", "@....")) {
      stage.map(drawing).at("/room").save();
      assertThat(reload(ada)).contains("Reloaded /room");
      assertThat(all(ada.map(), "pearl")).extracting(GameObject::count).containsExactly(1);
    }
  }

  @Test
  void aMapThatIsSavedWholeIsLeftAlone() {
    var ada = stage.map("@.").header("unique 1").at("/room").enter().dungeonMaster();

    stage.map("@..").header("unique 1").at("/room").save();

    assertThat(reload(ada)).contains("'reset full-reset /room'");
    assertThat(ada.map().width()).isEqualTo(2);
  }

  @Test
  void aNewFormulaCanBeUsed() {
    var ada = stage.newPlayer().dungeonMaster();
    ada.give("prop", "name hammer");
    ada.give("pearl");
    assertThat(ada.type("use hammer with pearl")).contains("does nothing");

    data.write("z.formulae", "Object NONE\narch ruby\nyield 2\ningred pearl\ntool prop\n");
    reload(ada);
    ada.type("use hammer with pearl");

    assertThat(ada.carried("ruby")).isEqualTo(2);
  }

  @Test
  void aNewQuestGetsTheNextNumber() {
    var ada = stage.newPlayer().dungeonMaster();
    Quests quests = stage.game().quests.quests;
    data.write("maps/z.quests", "quest zeal\ntitle Zeal\nend_quest\n");
    reload(ada);

    data.write("maps/a.quests", "quest awe\ntitle Awe\nend_quest\n");
    reload(ada);

    assertThat(List.of(quests.clientNumber("zeal"), quests.clientNumber("awe")))
        .containsExactly(1, 2);
  }
}

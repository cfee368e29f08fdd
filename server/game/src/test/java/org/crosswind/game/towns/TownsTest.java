package org.crosswind.game.towns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problems;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.world.Direction;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.GameTime;
import org.crosswind.world.Square;
import org.junit.jupiter.api.Test;

@Staged
class TownsTest {
  private static final String PROPS =
      """
      Object event_time
      type 116
      subtype 8
      invisible 1
      end
      Object event_apply
      type 116
      subtype 1
      invisible 1
      end
      Object stroller
      alive 1
      monster 1
      unaggressive 1
      move_type walk
      speed 1
      face prop.111
      end
      Object house
      type 66
      blocksview 1
      no_pick 1
      face prop.111
      end
      Object Sol
      type 50
      end
      Object Nox
      type 50
      end
      Object sun_altar
      type 56
      other_arch Sol
      end
      Object brute
      alive 1
      monster 1
      end
      Object sentry
      alive 1
      monster 1
      unaggressive 1
      speed 1
      level 10
      end
      Object goat
      alive 1
      monster 1
      unaggressive 1
      speed 1
      race animal
      end
      """;

  private static final String REGIONS =
      "region abbey\nend\nregion keep\nend\nregion moor\nfallback 1\nend\n";

  /** The houses are H. There is a button at B, and open country to the east. */
  private static final String VILLAGE =
      """
      H.H.H.H...............
      ......................
      ...B..................
      H.H.................X@""";

  private static Sketch village(Stage stage, String... header) {
    return stage.map(VILLAGE).header(header).put('H', "house").put('B', "sign", "connected 1");
  }

  /** The townsfolk, who alone are not saved with their map. */
  private static List<GameObject> folk(GameMap map) {
    return map.squares().stream()
        .flatMap(square -> square.objects().stream())
        .filter(object -> object.is(Flag.MONSTER) && object.is(Flag.NO_SAVE))
        .toList();
  }

  private static void strikeTheHour(Stage stage) {
    long hours = stage.core().clock.ticks() / GameTime.TICKS_PER_HOUR;
    stage.core().clock.set((hours + 1) * GameTime.TICKS_PER_HOUR);
    stage.tick();
  }

  private static Actor worshipping(String god, Actor actor) {
    GameObject praying =
        actor.body().inventory().find(item -> SkillKind.of(item) == SkillKind.PRAYING);
    (praying != null ? praying : actor.give("sign", "type 43", "subtype 30"))
        .set(TextField.TITLE, god);
    return actor;
  }

  private static long strollers(GameMap map) {
    return map.squares().stream()
        .filter(square -> square.find(object -> object.name().equals("stroller")) != null)
        .count();
  }

  private static String animated(String file) {
    return Sketch.thing("event_apply", "title Animator", "slaying " + file);
  }

  @Test
  void townsfolkComeOutOfDoorsAndGoBackIn(Stage stage) {
    stage
        .content("arc", PROPS)
        .content("citylife", "map /town\npopulation 1\nzone 2 0 3 1\npoint 1 0\narch stroller\n");
    GameMap town = stage.map("@D..D").at("/town").put('D', "exit").enter().map();
    assertThat(strollers(town)).isEqualTo(1);
    stage.runUntil(() -> strollers(town) == 0);
    stage.runUntil(() -> strollers(town) > 0);
  }

  @Test
  void bellsRingOnlyInTheirRegion(Stage stage) {
    stage
        .content("reg", "region abbey\nend\nregion moor\nend\n")
        .content("bells", "region abbey\nGaea Birds sing for %god.\n* A bell tolls.\n");
    var monk = stage.map("@").header("region abbey").enter();
    var shepherd = stage.map("@").header("region moor").enter();
    stage.core().clock.set(GameTime.TICKS_PER_HOUR);
    assertThat(monk.heard()).contains("A bell tolls.");
    assertThat(shepherd.heard()).doesNotContain("bell");
  }

  @Test
  void withoutAFilePeopleComeOutOfHousesAndKeepToTheStreets(Stage stage) {
    stage.content("arc", PROPS).content("reg", REGIONS);
    GameMap town = village(stage, "outdoor 1", "region abbey").enter().map();
    Set<GameObject> first = Set.copyOf(folk(town));
    var seen = new HashSet<>(first);
    var trodden = new HashSet<Square>();

    for (int tick = 0; tick < 1500; tick++) {
      stage.tick();
      assertThat(folk(town)).hasSizeLessThanOrEqualTo(3);
      for (GameObject person : folk(town)) {
        trodden.add(person.square());
        if (seen.add(person)) {
          assertThat(person.square().hasExit()).as("a newcomer is at a door").isTrue();
        }
      }
    }

    assertThat(first).isNotEmpty().noneMatch(GameObject::isInPlay);
    assertThat(seen)
        .hasSizeGreaterThan(first.size())
        .allMatch(one -> one.name().equals("stroller"));
    assertThat(trodden)
        .hasSizeGreaterThan(20)
        .doesNotContain(town.square(3, 2))
        .allMatch(square -> square.x() <= 10);
  }

  @Test
  void nobodyStrollsIndoorsInTheWildsAmongMonstersOrRoundALoneFarm(Stage stage) {
    stage.content("arc", PROPS).content("reg", REGIONS);
    String[] open = {"outdoor 1", "region abbey"};

    assertThat(folk(village(stage, open).load())).isNotEmpty();
    assertThat(folk(village(stage, open).put('X', "brute").load())).isNotEmpty();
    assertThat(
            List.of(
                village(stage, "region abbey").load(),
                village(stage, "outdoor 1").load(),
                village(stage, open).put('B', "brute").load(),
                stage.load("~ada" + village(stage, open).save()),
                stage.map(VILLAGE).header(open).put('H', "house", "blocksview 0").load(),
                stage.map(VILLAGE).header(open).put('H', "house", "is_floor 1").load(),
                stage.map("H.H.H\n.....").header(open).put('H', "house").load()))
        .allSatisfy(map -> assertThat(folk(map)).isEmpty());
  }

  @Test
  void aWorldsOwnFilesReplaceWhatIsWorkedOut(Stage stage) {
    stage
        .content("arc", PROPS)
        .content("reg", REGIONS)
        .content("citylife", "")
        .content("bells", "");
    Actor monk = village(stage, "outdoor 1", "region abbey").put('X', "sun_altar").enter();

    strikeTheHour(stage);

    assertThat(folk(monk.map())).isEmpty();
    assertThat(monk.heard()).doesNotContain("bell");
  }

  @Test
  void withoutAFileBellsRingInTheRegionOfATemple(Stage stage) {
    stage.content("arc", PROPS).content("reg", REGIONS);
    stage
        .map("A")
        .header(Sketch.msg("A long history. ".repeat(500)), "region Abbey")
        .put('A', "sun_altar")
        .save();
    stage.map("AMMMMMM").header("region keep").put('A', "sun_altar").put('M', "brute").save();
    stage.map("A").put('A', "sun_altar").save();
    Actor monk = worshipping("Sol", stage.map("@").header("region abbey").enter());
    Actor heretic = worshipping("Nox", stage.map("@").header("region abbey").enter());
    Actor pagan = stage.map("@").header("region abbey").enter();
    Actor soldier = stage.map("@").header("region keep").enter();
    Actor shepherd = stage.map("@").enter();

    strikeTheHour(stage);

    assertThat(monk.heard()).endsWith("The bell of Sol strikes the hour, and calls you to prayer.");
    assertThat(heretic.heard()).endsWith("Sol strikes the hour. No bell here rings for Nox.");
    assertThat(pagan.heard()).endsWith("The bell of Sol strikes the hour.");
    assertThat(soldier.heard() + shepherd.heard()).doesNotContain("bell");
  }

  @Test
  @Stock
  void theStockTownsHavePeopleAndOtherPlacesHaveNone(Stage stage) {
    Map.of(
            "Scorn", "/world/world_105_115",
            "Navar", "/world/world_122_117",
            "Darcap", "/world/world_116_102",
            "Brest", "/world/world_107_123",
            "Santo Dominion", "/world/world_102_108",
            "Wolfsburg", "/world/world_128_109",
            "Nurnberg", "/pup_land/nurnberg/city")
        .forEach((town, path) -> assertThat(folk(stage.load(path))).as(town).hasSizeBetween(5, 40));

    assertThat(
            List.of(
                "/world/world_110_110",
                "/world/world_110_117",
                "/world/world_119_116",
                "/scorn/taverns/inn",
                "/scorn/guilds/mailed_fist/mainfloor",
                "/brest/zorn/castle.upper.floor.two",
                "/navar_city/illusion/illexit"))
        .allSatisfy(path -> assertThat(folk(stage.load(path))).as(path).isEmpty());
  }

  @Test
  @Stock
  void scornStaysBusyOnItsStreetsAndItsGrass(Stage stage) {
    GameMap scorn = stage.newPlayer().goTo("/world/world_105_115").map();

    stage.tick(600);

    assertThat(folk(scorn))
        .hasSizeBetween(15, 40)
        .anyMatch(person -> person.square().floor().name().equals("grass"));
  }

  @Test
  @Stock
  void aPersonOfScornNeitherHurtsNorYieldsAnything(Stage stage) {
    GameMap scorn = stage.load("/world/world_105_115");
    Actor hero = stage.newPlayer().goTo(scorn.path());
    GameObject person = folk(scorn).get(0);
    int hitPoints = hero.body().get(IntField.HP);
    long experience = hero.body().get(LongField.EXP);
    hero.type("peaceful");
    var blows = 0;

    for (int round = 0; round < 60 && person.isInPlay(); round++) {
      for (Direction direction : Direction.COMPASS) {
        Square from = person.square().next(direction.opposite());
        if (stage.core().movement.fits(hero.body(), from)) {
          stage.core().movement.moveQuietly(hero.body(), from);
          blows += hero.walk(direction) ? 0 : 1;
          break;
        }
      }
    }

    assertThat(blows).isGreaterThan(10);
    assertThat(person.get(IntField.HP)).isEqualTo(person.archetype().get(IntField.HP));
    assertThat(hero.body().get(IntField.HP)).isEqualTo(hitPoints);
    assertThat(hero.body().get(LongField.EXP)).isEqualTo(experience);
    assertThat(folk(scorn))
        .allSatisfy(one -> assertThat(one.contents()).allMatch(GameObject::isInvisible));
  }

  @Test
  @Stock
  void theStockTownsWithTemplesHearBells(Stage stage) {
    Actor inScorn = worshipping("Gaea", stage.newPlayer().goTo("/scorn/taverns/inn"));
    Actor inDarcap = worshipping("Gnarg", stage.newPlayer().goTo("/world/world_116_102"));
    Actor inTheWilds = stage.newPlayer().goTo("/world/world_110_110");
    Actor unborn = stage.newPlayer().goTo("/HallOfSelection");

    strikeTheHour(stage);

    assertThat(inScorn.heard()).contains("The bell of Gaea strikes the hour, and calls you");
    assertThat(inDarcap.heard()).contains("temple bells", "No bell here rings for Gnarg.");
    assertThat(inTheWilds.heard() + unborn.heard()).doesNotContain("bell");
  }

  @Test
  void anAnimationWalksACreatureRoundAWallToFetchSomething(Stage stage) {
    stage
        .content("arc", PROPS)
        .mapFile(
            "/fetch",
            """
        [Config]
        victimtype= byname
        victim= stroller
        unique= yes
        time_representation= tick
        animation= Fetch
        [Fetch]
        0 say One moment.
        1 moveto 4 0
        1 pickup_object ruby
        1 moveto 1 0
        1 drop_object ruby
        0 message It is done.
        """);
    var hero =
        stage
            .map("@S.#R\n.....")
            .put('@', "sign", animated("/fetch"))
            .put('S', "stroller")
            .put('R', "ruby")
            .enter();
    assertThat(hero.apply("sign")).contains("stroller says: One moment.");
    stage.runUntil(() -> hero.heard().contains("It is done."));
    assertThat(hero.map().square(1, 0).find(object -> object.name().equals("ruby"))).isNotNull();
    assertThat(hero.item("sign").contents()).isEmpty();
  }

  @Test
  void aGhostedPlayerPassesAWallAndThenIsFreeAgain(Stage stage) {
    stage
        .content("arc", PROPS)
        .mapFile(
            "/dream",
            "[Config]\nvictim= activator\nanimation= Dream\n[Dream]\n0 ghosted yes\n1 east\n1 east\n0 ghosted no\n0 notice You wake.\n");
    var hero = stage.map("@#..").put('@', "sign", animated("/dream")).enter();
    hero.apply("sign");
    assertThat(stage.runUntil(() -> hero.heard().contains("You wake."))).isBetween(14, 18);
    assertThat(hero.square().x()).isEqualTo(2);
    assertThat(hero.body().isInvisible()).isFalse();
    assertThat(hero.walk(Direction.WEST)).isFalse();
    assertThat(hero.walk(Direction.EAST)).isTrue();
  }

  @Test
  void faultsInTheFilesAreNamedByLine() {
    var problems = new Problems();
    Screenplay.read(new Lines("scene", "[Config]\nvolume= 3\n[A]\n1 moveto here\n", problems));
    Town.read(new Lines("folk", "map /town\nzone 1 2\narch man\n", problems));
    Bells.read(new Lines("bells", "* Too early.\n", problems));
    assertThat(problems.errors())
        .map(problem -> problem.source().file() + ":" + problem.source().line())
        .containsExactly("scene:2", "scene:4", "folk:2", "bells:1");
  }
}

package org.crosswind.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Joiner;
import com.google.common.collect.MoreCollectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.lore.Formula;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.text.Problems;
import org.crosswind.game.Game;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The parts of the bundled world that the playthrough does not reach. A dungeon master sets each
 * scene.
 */
class BundledWorldTest {
  @TempDir Path folder;
  private RunningServer server;
  private Content content;

  @BeforeEach
  void start() throws IOException {
    server = new RunningServer(folder);
    content = server.ask(game -> game.core.content);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private Adventurer create(String calling, String... asMaster) {
    var ada = new Adventurer(server, "Ada", "islander", calling);
    arrange(ada, asMaster);
    return ada;
  }

  private static void arrange(Adventurer ada, String... asMaster) {
    ada.type("dm");
    Stream.of(asMaster).forEach(ada::type);
    ada.type("nodm");
  }

  private <T> T body(Function<GameObject, T> question) {
    return server.ask(game -> question.apply(game.core.roster.named("Ada").body()));
  }

  private void setOwn(IntField field, int value) {
    body(
        body -> {
          body.set(field, value);
          return null;
        });
  }

  @Test
  void everyTypeThatItUsesHasItsRules() {
    assertThat(server.ask(Game::unsupportedTypes)).isEmpty();
  }

  @Test
  void everyRaceAndClassStartsArmedAndWithItsOwnPicture() {
    for (Archetype race : content.archetypesOf(ObjectType.PLAYER)) {
      for (Archetype calling : content.archetypesOf(ObjectType.CLASS)) {
        String look = race.id() + "_" + calling.id();
        new Adventurer(server, look, race.id(), calling.id()).type("run_stop");
        server.ask(
            game -> {
              GameObject body = game.core.roster.named(look).body();
              assertThat(body.face().name()).startsWith(look);
              return assertThat(body.contents())
                  .as(look)
                  .anyMatch(item -> item.type().isWeapon() && item.is(Flag.APPLIED));
            });
      }
    }
  }

  @Test
  void everyExitLeadsToOpenGround() throws IOException {
    Path maps = RunningServer.PROJECT.resolve("maps");
    List<Blueprint> exits;
    try (Stream<Path> files = Files.walk(maps)) {
      exits =
          files
              .filter(
                  file -> Files.isRegularFile(file) && !file.getFileName().toString().contains("."))
              .flatMap(
                  file ->
                      content
                          .readMap("/" + maps.relativize(file), new Problems())
                          .objects()
                          .stream())
              .filter(
                  thing ->
                      thing.type() == ObjectType.EXIT
                          && thing.get(TextField.SLAYING) != null
                          && !thing.get(TextField.SLAYING).equals("/!"))
              .toList();
    }

    assertThat(exits)
        .isNotEmpty()
        .allSatisfy(
            exit ->
                assertThat(content.readMap(exit.get(TextField.SLAYING), new Problems()).objects())
                    .filteredOn(
                        thing ->
                            thing.x() == exit.get(IntField.HP)
                                && thing.y() == exit.get(IntField.SP))
                    .isNotEmpty()
                    .allMatch(thing -> thing.get(IntField.MOVE_BLOCK) == 0));
  }

  @Test
  void everyFormulaMakesItsProduct() {
    var ada = create("herbalist");
    ada.type("dm");
    for (Formula formula : content.formulae()) {
      ada.type("goto /harbour/lab 5 4");
      ada.walkTo(Adventurer.with(formula.get(Formula.Detail.CAULDRON)));
      GameObject pot = ada.look(here -> here.find(thing -> thing.is(Flag.IS_CAULDRON)));
      server.ask(
          game -> {
            pot.contents().forEach(GameObject::destroy);
            for (Formula.Ingredient ingredient : formula.ingredients()) {
              GameObject stack = game.core.objects.create(called(ingredient.name()));
              stack.set(IntField.NROF, ingredient.count());
              pot.inventory().add(stack);
            }
            return null;
          });

      ada.type("use_skill " + formula.get(Formula.Detail.SKILL));

      assertThat(
              server.<List<String>>ask(
                  game -> pot.contents().stream().map(made -> made.archetype().id()).toList()))
          .isEqualTo(formula.products());
    }
  }

  private Archetype called(String label) {
    return content.archetypes().all().stream()
        .filter(
            kind ->
                kind.get(IntField.NROF) > 0
                    && label.equals(
                        Joiner.on(' ').skipNulls().join(kind.name(), kind.get(TextField.TITLE))))
        .collect(MoreCollectors.onlyElement());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "spark",
        "flame_fan",
        "seeking_spark",
        "lightning",
        "sleet",
        "medium_fireball",
        "sand_golem",
        "rebuke"
      })
  void anAttackingSpellKillsADummy(String id) {
    Archetype spell = content.archetypes().find("spell_" + id);
    var ada = create("stormcaller", "goto /world/gullhaven 23 16", "learn_spell spell_" + id);
    body(
        body -> {
          body.contents().stream()
              .filter(item -> item.type() == ObjectType.SKILL)
              .forEach(skill -> skill.set(IntField.LEVEL, 5));
          return null;
        });
    ada.type("cast " + spell.name());

    ada.until(
        () -> ada.client.stats.get(Adventurer.EXPERIENCE) > 0,
        () -> {
          setOwn(IntField.SP, 20);
          setOwn(IntField.GRACE, 20);
          setOwn(IntField.HP, 20);
          ada.type("fire 1");
          ada.type("fire_stop");
        });

    assertThat(ada.client.messages).anyMatch(text -> text.contains("straw dummy"));
  }

  @ParameterizedTest
  @CsvSource({"chart, magicmap", "appraise, You identify", "homeward, Home begins to pull"})
  void aUsefulSpellDoesItsWork(String spell, String sign) {
    var ada = create("stormcaller", "create ring");

    castAsMaster(ada, spell);

    assertThat(ada.client.packets).anyMatch(packet -> packet.contains(sign));
  }

  @Test
  void dailyBreadLaysALoafOnTheGround() {
    var ada = create("stormcaller");

    castAsMaster(ada, "daily bread");

    assertThat(
            this.<Boolean>body(
                body ->
                    body.square().map().squares().stream()
                        .flatMap(square -> square.objects().stream())
                        .anyMatch(
                            thing ->
                                thing.name().equals("loaf") && thing.get(IntField.VALUE) == 0)))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({"sea legs, 2", "blessing, 1"})
  void aProtectionBettersTheArmourClass(String spell, int points) {
    var ada = create("stormcaller");
    ada.type("apply robe");
    int before = body(body -> body.get(IntField.AC));

    castAsMaster(ada, spell);

    assertThat(this.<Integer>body(body -> body.get(IntField.AC))).isEqualTo(before - points);
  }

  private static void castAsMaster(Adventurer ada, String spell) {
    arrange(ada, "learn_spell spell_" + spell.replace(' ', '_'), "invoke " + spell);
  }

  @Test
  void aTonicHeals() {
    var ada = create("deckhand", "create tonic");
    setOwn(IntField.HP, 1);

    ada.type("apply tonic");

    assertThat(ada.client.stats.get(Adventurer.HP)).isGreaterThanOrEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource({"Merrow, RESIST_COLD", "Halden, RESIST_FIRE"})
  void aPrayerAtAnAltarBringsItsGodsGift(String god, IntField resistance) {
    var ada = create("tidepriest", "goto /harbour/temple");
    ada.walkTo(Adventurer.with("altar of " + god));

    assertThat(ada.type("use_skill praying")).contains(god);
    assertThat(this.<Integer>body(body -> body.get(resistance))).isEqualTo(30);
  }

  @Test
  void theDrownedStairHasFivePeopledFloorsAndThenItsBoss() {
    var ada = create("deckhand", "goto /world/moor 19 11");
    ada.type("dm");
    int floors = 0;
    for (ada.type("apply"); ada.map().startsWith("/random/"); ada.type("apply")) {
      assertThat(++floors).isLessThanOrEqualTo(5);
      assertThat(ada.sees(square -> square.find(thing -> thing.is(Flag.MONSTER)) != null)).isTrue();
      Square down =
          ada.look(
              here ->
                  here.map().squares().stream()
                      .filter(Adventurer.with("stairs down"))
                      .collect(MoreCollectors.onlyElement()));
      server.ask(
          game -> {
            game.core.movement.moveQuietly(game.core.roster.named("Ada").body(), down);
            return null;
          });
    }

    assertThat(floors).isEqualTo(5);
    assertThat(ada.sees(Adventurer.with("Old Mother Brine"))).isTrue();
  }
}

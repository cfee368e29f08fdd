package org.crosswind.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.Game;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.SpellKind;
import org.crosswind.game.players.Player;
import org.crosswind.game.spells.Golems;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpellPacketsTest extends ProtocolTest {

  private TestClient play(String spellmon, String objects) {
    return server
        .connect(TestClient.MODERN + " spellmon " + spellmon)
        .account("accountnew", "Ada")
        .create("Ada")
        .goTo(map("m", 3, 2, "", objects));
  }

  /** Does something to the player's body, and returns the packets that follow. */
  private List<String> after(TestClient client, BiConsumer<Game, GameObject> change) {
    int before = client.packets.size();
    change.accept(game(), game().core.roster.named("Ada").body());
    client.type("run_stop");
    return List.copyOf(client.packets.subList(before, client.packets.size()));
  }

  private static GameObject spell(Game game, SpellKind kind) {
    GameObject spell = game.core.objects.create("bead");
    spell.rename("spark", "spark");
    Map.of(
            IntField.TYPE,
            ObjectType.SPELL.number(),
            IntField.SUBTYPE,
            kind.number(),
            IntField.INVISIBLE,
            1,
            IntField.LEVEL,
            1,
            IntField.PATH_ATTUNED,
            2)
        .forEach(spell::set);
    return spell;
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "2"})
  void theListFollowsTheInventory(String spellmon) {
    var client = play(spellmon, "");
    var spell = new GameObject[1];
    List<String> learnt =
        after(
            client,
            (game, body) -> {
              spell[0] = spell(game, SpellKind.CREATE_FOOD);
              spell[0].set(IntField.SP, 10);
              spell[0].set(IntField.DAM, 7);
              spell[0].setExtra("casting_requirements", "ruby");
              body.inventory().addApart(spell[0]);
            });
    String tag = TestClient.bytes(4, spell[0].tag());
    assertThat(learnt)
        .filteredOn(packet -> packet.startsWith("addspell"))
        .singleElement()
        .asString()
        .startsWith("addspell " + tag + "\0\1\0\0\0\12\0\0\0\7\0\0\0\0\2")
        .endsWith("\5spark\0\0" + (spellmon.equals("2") ? "\2\4ruby" : ""));

    assertThat(
            after(
                client,
                (game, body) -> {
                  GameObject charm = game.core.objects.create("bead");
                  charm.set(IntField.PATH_ATTUNED, 2);
                  charm.set(Flag.APPLIED, true);
                  body.inventory().addApart(charm);
                }))
        .contains("updspell \7" + tag + "\0\10\0\0\0\7");
    assertThat(after(client, (game, body) -> spell[0].destroy())).contains("delspell " + tag);
  }

  @Test
  void aClientThatDidNotAskHearsOfNoSpells() {
    assertThat(
            after(
                play("0", ""),
                (game, body) -> body.inventory().addApart(spell(game, SpellKind.PROBE))))
        .noneMatch(packet -> packet.startsWith("addspell"));
  }

  private static void cast(Game game, GameObject body, GameObject spell) {
    assertThat(game.magic.workings.run(new Cast(body, body, spell, Direction.STAY))).isTrue();
  }

  @Test
  void aMagicMapMarksWalls() {
    assertThat(
            after(
                play("1", "arch block;x 2;y 1;end"),
                (game, body) -> cast(game, body, spell(game, SpellKind.MAGIC_MAPPING))))
        .contains("magicmap 3 2 0 0 \0\0\0\0\0\100");
  }

  @Test
  void identifyingWhatIsInAFloorChestUpdatesItsList() {
    var client =
        play(
            "1",
            "arch bead;name chest;type 122;nrof 0;container 9000;arch bead;name blade;type 15;magic 2;end;end");
    int chest = client.item(0, "chest").tag();
    client.act("apply " + chest);
    assertThat(client.item(chest, "blade").name()).isEqualTo("blade");
    after(
        client,
        (game, body) -> {
          GameObject spell = spell(game, SpellKind.IDENTIFY);
          spell.set(IntField.DAM, 99);
          cast(game, body, spell);
        });
    assertThat(client.item(chest, "blade").name()).isEqualTo("blade +2");
  }

  @Test
  void aGolemsHitPointsAreShownWhileItLasts() {
    var client = play("1", "");
    after(
        client,
        (game, body) -> {
          GameObject spell = spell(game, SpellKind.SUMMON_GOLEM);
          spell.set(TextField.OTHER_ARCH, "bead");
          spell.set(IntField.DURATION, 70);
          cast(game, body, spell);
        });
    assertThat(client.stats).containsEntry(53, 70L).containsEntry(54, 70L);
    after(client, (game, body) -> Golems.of(Player.of(body)).destroy());
    assertThat(client.stats).containsEntry(53, 0L);
  }

  @Test
  void inscribeWritesTheSpellOnTheScroll() {
    var client = play("1", "");
    var tags = new StringBuilder();
    after(
        client,
        (game, body) -> {
          for (SkillKind kind : List.of(SkillKind.LITERACY, SkillKind.INSCRIPTION)) {
            GameObject skill = spell(game, SpellKind.NONE);
            Map.of(
                    IntField.TYPE,
                    ObjectType.SKILL.number(),
                    IntField.SUBTYPE,
                    kind.ordinal(),
                    IntField.LEVEL,
                    50)
                .forEach(skill::set);
            skill.set(TextField.SKILL, kind.name());
            skill.set(Flag.CAN_USE_SKILL, true);
            body.inventory().addApart(skill);
          }
          GameObject scroll = game.core.objects.create("bead");
          scroll.set(IntField.TYPE, ObjectType.SCROLL.number());
          for (GameObject item : List.of(scroll, spell(game, SpellKind.PROBE))) {
            body.inventory().addApart(item);
            tags.append(TestClient.bytes(4, item.tag()));
          }
        });
    assertThat(client.act("inscribe \0" + TestClient.bytes(4, 0).repeat(2)))
        .contains("do not carry that scroll");
    assertThat(client.act("inscribe \0" + tags)).contains("You write a scroll of spark");
  }
}

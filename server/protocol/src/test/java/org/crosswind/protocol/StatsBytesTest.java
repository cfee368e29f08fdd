package org.crosswind.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.protocol.Bytes.bytes;

import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.RealField;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.spells.Golems;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The stats packet. Each stat is its number and a value, and only those that changed are sent. */
class StatsBytesTest extends PacketTest {
  private List<String> stats(Runnable change) {
    return sent("stats", change);
  }

  private String first() {
    return only("stats", client.packets).get(0);
  }

  /** With 12 in each stat, the tables give +1 to hit and to damage, 0.05 of speed, and 1200 kg. */
  @Test
  void theFirstPacketHasEveryStat() {
    play("");

    assertThat(first())
        .isEqualTo(
            bytes(
                """
                stats <19 0000  01 %04x  02 %1$04x  03 0001  04 0001  17 0001  18 0001
                05 000c  06 000c  07 000c  08 000c  09 000c  0a 000c  16 000c
                0c 0001  0d 0014  0e 000a  0f 0002  12 %04x  1c 0000000000000000
                11 00013880  13 00019c1c  1a 00124f80
                64 0000  65 0000  66 0000  67 0000  68 0000  69 0000  6a 0000  6b 0000  6c 0000
                6d 0000  6e 0000  6f 0000  70 0000  71 0000  72 0000  73 0000  74 0000  75 0000
                14 0e>Range: nothing<15 15>Player: Ada the human""",
                body().get(IntField.MAXHP), body().get(IntField.FOOD)));
  }

  @ParameterizedTest
  @CsvSource({
    "HP, 01",
    "MAXHP, 02",
    "SP, 03",
    "MAXSP, 04",
    "STR, 05",
    "INT, 06",
    "WIS, 07",
    "DEX, 08",
    "CON, 09",
    "CHA, 0a",
    "WC, 0d",
    "AC, 0e",
    "DAM, 0f",
    "FOOD, 12",
    "POW, 16",
    "GRACE, 17",
    "MAXGRACE, 18",
    "RESIST_PHYSICAL, 64",
    "RESIST_MAGIC, 65",
    "RESIST_FIRE, 66",
    "RESIST_ELECTRICITY, 67",
    "RESIST_COLD, 68",
    "RESIST_CONFUSION, 69",
    "RESIST_ACID, 6a",
    "RESIST_DRAIN, 6b",
    "RESIST_GHOSTHIT, 6c",
    "RESIST_POISON, 6d",
    "RESIST_SLOW, 6e",
    "RESIST_PARALYZE, 6f",
    "RESIST_TURN_UNDEAD, 70",
    "RESIST_FEAR, 71",
    "RESIST_DEPLETE, 72",
    "RESIST_DEATH, 73",
    "RESIST_HOLYWORD, 74",
    "RESIST_BLIND, 75"
  })
  void eachSmallStatHasItsNumber(IntField field, String number) {
    play("");
    body().set(IntField.FOOD, 500);
    after(() -> {});

    assertThat(stats(() -> body().set(field, 25)))
        .singleElement()
        .asString()
        .startsWith(bytes("stats <%s 0019>", number));
  }

  @Test
  void aSmallStatIsSignedAndDoesNotWrap() {
    play("");

    assertThat(stats(() -> body().set(IntField.AC, -3))).containsExactly(bytes("stats <0e fffd>"));
    assertThat(stats(() -> body().set(IntField.MAXHP, 40_000)))
        .singleElement()
        .asString()
        .contains(bytes("<02 7fff>"));
  }

  @Test
  void experienceHasEightBytesAndASpeedIsInHundredThousandths() {
    play("");

    assertThat(stats(() -> body().set(LongField.EXP, 5_000_000_000L)))
        .containsExactly(bytes("stats <1c 000000012a05f200>"));
    assertThat(stats(() -> body().set(RealField.SPEED, 1.5)))
        .containsExactly(bytes("stats <11 000249f0>"));
    assertThat(stats(() -> body().set(RealField.WEAPON_SPEED, 0.25)))
        .containsExactly(bytes("stats <13 000061a8>"));
  }

  @Test
  void aSkillHasItsLevelAndExperience() {
    content(
        "arc",
        "Object skill_a;skill angling;type 43;invisible 1;end;Object skill_b;skill baking;type 43;invisible 1;end");
    play("");

    assertThat(stats(() -> give("skill_b", "level 3", "exp 4100")))
        .containsExactly(bytes("stats <8d 03 0000000000001004>"));
  }

  @Test
  void theTitleIsText() {
    play("");

    assertThat(stats(() -> client.type("title the Bold")))
        .containsExactly(bytes("stats <15 14>Player: Ada the Bold"));
  }

  @Test
  void theFlagsTellOfFiringAndRunning() {
    play("");

    assertThat(
            stats(
                () -> Stream.of("run 1", "run_stop", "fire 1", "fire_stop").forEach(client::type)))
        .containsExactly(
            bytes("stats <19 0002>"),
            bytes("stats <19 0000>"),
            bytes("stats <19 0001>"),
            bytes("stats <19 0000>"));
  }

  @Test
  void spellPathsGoOnlyToAClientThatFollowsSpells() {
    play("");
    assertThat(
            stats(
                () ->
                    give(
                        "prop",
                        "applied 1",
                        "path_attuned 2",
                        "path_repelled 4",
                        "path_denied 524288")))
        .isEmpty();

    assertThat(stats(() -> client.send("setup spellmon 1")))
        .containsExactly(bytes("stats <1d 00000002 1e 00000004 1f 00080000>"));
  }

  /** For each stat they are the race's limit, the natural value, and what equipment adds. */
  @Test
  void extendedStatsSayWhatEachStatIsMadeOf() {
    play("");
    give("prop", "applied 1", "Str 1", "Int 2", "Wis 3", "Dex 4", "Con 5", "Cha 6", "Pow -1");
    after(() -> {});

    assertThat(stats(() -> client.send("setup extended_stats 1")))
        .singleElement()
        .asString()
        .endsWith(
            bytes(
                """
                <20 0014 27 000c 2e 0001  21 0014 28 000c 2f 0002  22 0014 29 000c 30 0003
                 23 0014 2a 000c 31 0004  24 0014 2b 000c 32 0005  25 0014 2c 000c 33 0006
                 26 0014 2d 000c 34 ffff>"""));
  }

  @Test
  void aClientOlderThan1025GetsArmourInPlaceOfResistances() {
    play("");
    after(() -> client.send("version 1022 1024 old"));

    assertThat(stats(() -> give("prop", "applied 1", "resist_physical 30", "resist_fire 50")))
        .containsExactly(bytes("stats <10 001e>"));
  }

  @Test
  void aGolemsHitPointsAreExtendedStats() {
    play("extended_stats 1");
    GameObject spell =
        stage.create("prop", "type 101", "subtype 12", "other_arch prop", "duration 70");

    assertThat(
            stats(
                () ->
                    stage
                        .game()
                        .magic
                        .workings
                        .run(new Cast(body(), body(), spell, Direction.EAST))))
        .contains(bytes("stats <36 0046 35 0046>"));
    assertThat(stats(() -> Golems.of(player()).set(IntField.HP, 9)))
        .containsExactly(bytes("stats <36 0046 35 0009>"));
  }
}

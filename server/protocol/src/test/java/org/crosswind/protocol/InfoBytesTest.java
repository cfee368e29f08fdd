package org.crosswind.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.protocol.Bytes.bytes;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The replyinfo for each topic, but for those about pictures. */
class InfoBytesTest extends PacketTest {
  private String ask(String topic) {
    return server.connect("facecache 1").exchange("requestinfo " + topic, "replyinfo");
  }

  @Test
  void anUnknownTopicHasNoData() {
    assertThat(ask("weather")).isEqualTo(bytes("replyinfo weather"));
  }

  /** As in 1.75, the count is one more than the levels that follow, and clients rely on that. */
  @Test
  void theExperienceTableHasEightBytesForALevel() {
    stage.config("exp_table", "max_level 3\n0, 1000, 5000000000\n");

    assertThat(ask("exp_table"))
        .isEqualTo(
            bytes(
                "replyinfo exp_table\n<0004 0000000000000000 00000000000003e8 000000012a05f200>"));
  }

  @Test
  void skillsAreNumberedFrom140AndMayHaveFaces() {
    content(
        "arc",
        "Object skill_a;skill angling;type 43;face ruby.111;end;Object skill_b;skill baking;type 43;face prop.111;end");

    assertThat(ask("skill_info"))
        .isEqualTo(bytes("replyinfo skill_info\n140:angling\n141:baking\n"));
    assertThat(ask("skill_info 1"))
        .isEqualTo(
            bytes(
                "replyinfo skill_info\n140:angling:%d\n141:baking:%d\n",
                face("ruby.111"), face("prop.111")));
  }

  @Test
  void spellPathsAreNamedByTheirBits() {
    assertThat(ask("spell_paths"))
        .isEqualTo(
            bytes(
                """
                replyinfo spell_paths
                1:Protection\n2:Fire\n4:Frost\n8:Electricity\n16:Missiles\n32:Self\n64:Summoning
                128:Abjuration\n256:Restoration\n512:Detonation\n1024:Mind\n2048:Creation
                4096:Teleportation\n8192:Information\n16384:Transmutation\n32768:Transferrence
                65536:Turning\n131072:Wounding\n262144:Death\n524288:Light
                """));
  }

  @Test
  void knowledgeTypesFollowTheGenericOne() {
    List<String> faces =
        Stream.of("generic", "recipes", "monsters", "gods", "messages")
            .map(name -> "knowledge_" + name + ".111")
            .toList();
    stage.pictures(faces.toArray(String[]::new));

    assertThat(ask("knowledge_info"))
        .isEqualTo(
            bytes(
                "replyinfo knowledge_info\n::%d:0\nalchemy:recipes:%d:1\nmonster:monsters:%d:0\ngod:gods:%d:0\nmessage:messages:%d:0\n",
                faces.stream().map(this::face).toArray()));
  }

  @Test
  void racesAndClassesAreListedByArchetype() {
    content("arc", "Object newt;type 1;end;Object witch;type 37;end");

    assertThat(ask("race_list")).isEqualTo(bytes("replyinfo race_list |human_player|newt"));
    assertThat(ask("class_list")).isEqualTo(bytes("replyinfo class_list |warrior_class|witch"));
  }

  @Test
  void aRaceHasItsNameDescriptionStatsAndChoices() {
    content(
        "arc",
        "Object newt;name Newt;type 1;Str -2;Pow 3;msg;Damp.;endmsg;race_choice_description_1 Pick;race_choice_1 ruby wall;end");

    assertThat(ask("race_info newt"))
        .isEqualTo(
            bytes(
                "replyinfo race_info newt\nname <04>Newtmsg <0006>Damp.\nstats <05 fffe 16 0003 00>"
                    + "choice <0d>race_choice_1<04>Pick<04>ruby<04>ruby<04>wall<04>wall<00>"));
    assertThat(ask("race_info ruby")).isEqualTo(bytes("replyinfo race_info ruby\n"));
  }

  @Test
  void aClassIsDescribedLikeARace() {
    content("arc", "Object witch;type 37;Int 1;Wis 2;Dex 3;Con 4;Cha -1;end");

    assertThat(ask("class_info witch"))
        .isEqualTo(
            bytes(
                "replyinfo class_info witch\nname <05>witchmsg <0000>stats <06 0001 07 0002 08 0003 09 0004 0a ffff 00>"));
  }

  @Test
  void aStartingMapHasItsArchetypeNameAndDescription() {
    content(
        "arc",
        "Object map_quay;name Quay;type 22;subtype 3;slaying /stage/lobby;msg;Wet.;endmsg;end");

    assertThat(ask("startingmap"))
        .isEqualTo(bytes("replyinfo startingmap\n<01 0008>map_quay<02 0004>Quay<03 0005>Wet.\n"));
  }

  @Test
  void eachRuleForANewCharacterHasALengthThatCountsItsNul() {
    stage.config(
        "settings", "starting_stat_points 90\nstarting_stat_min 2\nstarting_stat_max 19\n");

    assertThat(ask("newcharinfo"))
        .isEqualTo(
            bytes(
                "replyinfo newcharinfo\n<0c>V points 90<00 11>V statrange 2 19<00>"
                    + "<27>V statname Str Dex Con Wis Cha Int Pow<00>"
                    + "<13>R race requestinfo<00 14>R class requestinfo<00>"
                    + "<1a>O startingmap requestinfo<00>"));
  }

  @Test
  void theNoticesEndInANul() {
    stage
        .config("motd", "# Unseen\nHello.\n")
        .config("news", "None.\n")
        .config("rules", "Be kind.\n");

    assertThat(ask("motd")).isEqualTo(bytes("replyinfo motd\nHello.\n<00>"));
    assertThat(ask("news")).isEqualTo(bytes("replyinfo news\nNone.\n<00>"));
    assertThat(ask("rules")).isEqualTo(bytes("replyinfo rules\nBe kind.\n<00>"));
  }
}

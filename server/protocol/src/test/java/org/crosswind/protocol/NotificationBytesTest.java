package org.crosswind.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.protocol.Bytes.bytes;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The client's windows for quests and knowledge. */
class NotificationBytesTest extends PacketTest {
  @BeforeEach
  void addQuestsAndMonsters() {
    content(
        "quests",
        "quest a;title Errand;face ruby.111;step 10;description;Go.;end_description;end_step;"
            + "step 20;finishes_quest;description;Done.;end_description;end_step;end_quest;"
            + "quest b;title Detour;parent a;restart 1;step 10;end_step;end_quest");
    content("arc", "Object imp;face prop.111;alive 1;end;Object newt;face ruby.111;alive 1;end");
  }

  private List<String> advance(String quest, int step) {
    return sent(
        "addquest|updquest", () -> stage.game().quests.quests.advance(player(), quest, step));
  }

  private List<String> teach(String marker) {
    return sent("addknowledge", () -> stage.game().alchemy.knowledge.give(player(), marker));
  }

  @Test
  void aQuestIsAddedAndThenUpdated() {
    play("notifications 1");

    assertThat(advance("a", 10))
        .containsExactly(
            bytes("addquest <00000001 0006>Errand<%08x 00 00000000 00 0003>Go.", face("ruby.111")));
    assertThat(advance("a", 20)).containsExactly(bytes("updquest <00000001 01 0005>Done."));
  }

  @Test
  void aPartOfAQuestNamesItsParentAndMayBeReplayable() {
    play("notifications 1");

    assertThat(advance("b", 10))
        .containsExactly(bytes("addquest <00000002 0006>Detour<00000000 01 00000001 00 0000>"));
  }

  @Test
  void knowledgeHasANumberATypeATitleAndAFace() {
    play("notifications 2");

    assertThat(teach("monster:imp/newt"))
        .containsExactly(
            bytes(
                "addknowledge <00000001 0007>monster<0003>imp<%08x  00000002 0007>monster<0004>newt<%08x>",
                face("prop.111"), face("ruby.111")));
  }

  @Test
  void neitherIsSentUnasked() {
    play("");

    assertThat(advance("a", 10)).isEmpty();
    assertThat(teach("monster:imp")).isEmpty();
  }
}

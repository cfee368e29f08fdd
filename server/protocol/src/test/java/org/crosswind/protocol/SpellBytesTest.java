package org.crosswind.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.protocol.Bytes.bytes;

import org.crosswind.content.fields.IntField;
import org.crosswind.game.stage.Sketch;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The client's list of spells. */
class SpellBytesTest extends PacketTest {
  @BeforeEach
  void addASpell() {
    content(
        "arc",
        "Object skill_hexing;skill hexing;type 43;subtype 36;invisible 1;end;"
            + "Object hex;face ruby.111;type 101;subtype 5;invisible 1;level 3;casting_time 5;sp 20;grace 10;dam 300;path_attuned 65536;end");
  }

  @Test
  void addspellHasTheFiguresTheSkillThePathTheFaceAndTwoTexts() {
    play("spellmon 1");
    GameObject hex = give("hex", "skill hexing", Sketch.msg("Ouch."));

    assertThat(sent("addspell", () -> {}))
        .containsExactly(
            bytes(
                "addspell <%08x 0003 0005 0014 000a 012c 8c 00010000 %08x 03>hex<0006>Ouch.\n",
                hex.tag(), face("ruby.111")));
  }

  @ParameterizedTest
  @CsvSource({"5, 00", "2, 01", "22, 02", "3, 03"})
  void spellmonTwoAddsWhatToTypeAndWhatIsUsedUp(int subtype, String usage) {
    play("spellmon 2");
    GameObject hex = give("hex", "subtype " + subtype, "casting_requirements 2 ruby");

    assertThat(sent("addspell", () -> {}))
        .containsExactly(
            bytes(
                "addspell <%08x 0003 0005 0014 000a 012c 00 00010000 %08x 03>hex<0000 %s 06>2 ruby",
                hex.tag(), face("ruby.111"), usage));
  }

  /** The server always sets all three flags: mana 1, grace 2 and damage 4. */
  @ParameterizedTest
  @CsvSource({"SP, 0001 000a 012c", "GRACE, 0014 0001 012c", "DAM, 0014 000a 0001"})
  void updspellHasManaGraceAndDamage(IntField changed, String figures) {
    play("spellmon 1");
    GameObject hex = give("hex");
    after(() -> {});

    assertThat(sent("updspell|addspell", () -> hex.set(changed, 1)))
        .containsExactly(bytes("updspell <07 %08x %s>", hex.tag(), figures));
  }

  @Test
  void delspellHasTheTag() {
    play("spellmon 1");
    GameObject hex = give("hex");
    after(() -> {});

    assertThat(sent("delspell|delitem", hex::destroy))
        .containsExactly(bytes("delspell <%08x>", hex.tag()));
  }
}

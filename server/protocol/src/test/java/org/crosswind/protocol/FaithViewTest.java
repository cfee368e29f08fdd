package org.crosswind.protocol;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.crosswind.game.gods.Devotee;
import org.crosswind.game.magic.SpellLore;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.Skills;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a client is told of knowledge, and of prayers that come and go with a god. */
class FaithViewTest extends ProtocolTest {
  private static final String THINGS =
      """
      Object Sol\ntype 50\nrandomitems Sol\nend
      Object Nox\ntype 50\nend
      Object skill_praying\nname praying\nskill praying\ntype 43\nsubtype 30\ninvisible 1\nend
      Object spell_dawn\nname dawn\ntype 101\nlevel 1\ngrace 1\nskill praying\ninvisible 1\nend
      """;

  @BeforeEach
  void addGods() {
    String imps =
        IntStream.range(0, 120)
            .mapToObj(i -> "Object imp" + i + "\nalive 1\nend\n")
            .collect(joining());
    stage.content("arc", THINGS + imps).content("trs", "treasure Sol\narch spell_dawn\nend\n");
  }

  private TestClient play(String name, String options) {
    return server
        .connect(TestClient.MODERN + " " + options)
        .account("accountnew", name)
        .create(name);
  }

  private void teach(String name, String marker) {
    game().alchemy.knowledge.give(game().core.roster.named(name), marker);
  }

  private static List<String> notes(TestClient client) {
    var notes = new ArrayList<String>();
    for (String packet :
        client.packets.stream().filter(each -> each.startsWith("addknowledge ")).toList()) {
      ByteBuffer data =
          ByteBuffer.wrap(packet.getBytes(ISO_8859_1)).position("addknowledge ".length());
      while (data.hasRemaining()) {
        notes.add(data.getInt() + " " + text(data) + " " + text(data));
        int face = data.getInt();
        assertThat(face == 0 || client.faces.containsKey(face)).isTrue();
      }
    }
    return notes;
  }

  private static String text(ByteBuffer data) {
    byte[] text = new byte[data.getShort()];
    data.get(text);
    return new String(text, ISO_8859_1);
  }

  @Test
  void everyNoteIsSentOnceToAClientThatAsks() {
    var keen = play("Ada", "notifications 2");
    var plain = play("Bea", "notifications 1");
    teach("Bea", "god:Sol:1");
    teach("Ada", "god:Sol:1");
    teach(
        "Ada",
        IntStream.range(0, 120).mapToObj(i -> "imp" + i).collect(joining("/", "monster:", "")));
    keen.until(() -> notes(keen).size() > 120);
    teach("Ada", "god:Sol:2");
    keen.type("run_stop");
    plain.type("run_stop");

    assertThat(notes(keen))
        .hasSize(121)
        .startsWith("1 god Sol [god]")
        .endsWith("121 monster imp119");
    assertThat(notes(plain)).isEmpty();
  }

  @Test
  void knowledgeInfoListsTheTypes() {
    assertThat(
            server.connect(TestClient.MODERN).exchange("requestinfo knowledge_info", "replyinfo"))
        .matches(
            "replyinfo knowledge_info\n::\\d+:0\nalchemy:recipes:\\d+:1\nmonster:monsters:\\d+:0\ngod:gods:\\d+:0\nmessage:messages:\\d+:0\n");
  }

  @Test
  void theSpellListLosesThePrayersOfAForsakenGod() {
    var client = play("Ada", "spellmon 1");
    client.type("dm");
    client.type("set_god Ada Sol");
    Player player = game().core.roster.named("Ada");
    game()
        .gods
        .intervention
        .answer(
            new Devotee(
                player,
                game().magic.worship.named("Sol"),
                Skills.find(player.body(), SkillKind.PRAYING)));
    int tag = SpellLore.known(player.body(), "dawn").tag();
    client.type("run_stop");
    assertThat(client.packets)
        .anyMatch(packet -> packet.startsWith("addspell ") && packet.contains("dawn"));

    client.type("set_god Ada Nox");

    assertThat(client.packets).contains("delspell " + TestClient.bytes(4, tag));
  }
}

package org.crosswind.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.protocol.TestClient.prefixed;

import org.crosswind.content.Folder;
import org.crosswind.content.text.Lines;
import org.crosswind.game.movement.Movement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoginTest extends ProtocolTest {
  @Test
  void setupIsAnsweredInOnePacketWithWhatWasAccepted() {
    var client = server.connect("tick 1");

    assertThat(client.packets.get(0)).startsWith("version 1023 1029 test").endsWith("\n");
    assertThat(
            client.exchange(
                "setup map2cmd 1 spellmon 3 faceset 9 itemcmd 2 extendedTextInfos 1 beat 1 loginmethod 7 mapsize 99x99 num_look_objects 1 sound 1",
                "setup"))
        .isEqualTo(
            "setup map2cmd 1 spellmon FALSE faceset 0 itemcmd 2 extendedTextInfos 1 beat 3 loginmethod 2 mapsize 25x25 num_look_objects 3 sound FALSE");
    assertThat(client.exchange("setup mapsize 017X013", "newmap")).isEqualTo("newmap");
    assertThat(client.next("setup")).isEqualTo("setup mapsize 17x13");
  }

  @ParameterizedTest
  @CsvSource({
    "image_info, 0:base:standard:0:32x32",
    "image_sums 1 3, blank.111",
    "skill_info, 140:",
    "spell_paths, 2:Fire",
    "knowledge_info, '::'",
    "newcharinfo, V points 84",
    "startingmap, start_",
    "race_list, |",
    "class_list, |",
    "motd, Welcome",
    "rules, players",
    "news, %",
    "exp_table, exp_table",
    "no_such_topic, no_such_topic"
  })
  void everyTopicIsAnswered(String topic, String holds) {
    assertThat(
            server
                .connect("tick 1")
                .exchange("requestinfo " + topic, "replyinfo " + Lines.words(topic).get(0)))
        .contains(holds);
  }

  @Test
  void aNewCharacterArrivesInTheOrderClientsExpect() {
    var client = server.play("Ada");

    assertThat(client.packets.stream().map(packet -> Lines.words(packet).get(0)))
        .containsSubsequence(
            "accountplayers", "player", "item2", "addme_success", "music", "newmap", "map2");
    assertThat(client.packets).contains("addme_success", "newmap");
  }

  @Test
  void quittingReturnsToTheListFromWhichTheCharacterResumes() {
    var client = server.play("Ada").goTo(map("m", 1, 1, "", "arch bead;nrof 7;end"));
    client.type("take bead");

    assertThat(client.exchange("ncom \0\0\0\0\0\0quit", "accountplayers"))
        .startsWith("accountplayers \1")
        .contains("\4\1Ada");
    assertThat(client.enter("accountplay Ada").item(client.tag, "bead").count()).isEqualTo(7);
  }

  @Test
  void refusalsNameTheirPacket() {
    server.play("Ada");
    var client = server.connect(TestClient.MODERN);

    assertThat(client.exchange("accountplay Ada", "failure"))
        .isEqualTo("failure accountplay Log in to an account first.");
    assertThat(client.exchange("accountlogin " + prefixed("Ada") + prefixed("guess"), "failure"))
        .startsWith("failure accountlogin That name");
    client.account("accountnew", "Bea");
    assertThat(
            client.exchange(
                "createplayer " + prefixed("Bea") + prefixed("pw") + prefixed("Str 99"), "failure"))
        .isEqualTo("failure createplayer Str must be from 3 to 18.");
    assertThat(
            client.exchange(
                "accountaddplayer \0" + prefixed("Ada") + prefixed(TestClient.PASSWORD), "failure"))
        .startsWith("failure accountaddplayer 1 ");
  }

  private static void answerCreation(TestClient client) {
    client.exchange("reply 1 7", "query");
    assertThat(client.exchange("reply n", "query")).contains("race");
    String next = "query";
    while (next.startsWith("query")) {
      next = client.exchange("reply 1", "query", "map2");
    }
  }

  @Test
  void methodZeroMakesAndResumesACharacterByPrompts() {
    var client = server.connect("tick 1");
    assertThat(client.exchange("addme", "query")).isEqualTo("query 0 What is your name?\n:");
    assertThat(client.exchange("reply Old", "query")).startsWith("query 4 ");
    client.exchange("reply sesame", "query");
    client.exchange("reply sesame", "query");
    answerCreation(client);

    client.exchange("ncom \0\0\0\0\0\0quit", "query");
    client.exchange("reply Old", "query");
    assertThat(client.exchange("reply guess", "query")).contains("name");
    client.exchange("reply Old", "query");

    assertThat(client.enter("reply sesame").type("who")).contains("Old");
  }

  @Test
  void methodOneHasAnAccountAndChoosesByPrompts() {
    var client = server.connect("tick 1 loginmethod 1").account("accountnew", "Ada");

    client.exchange("createplayer " + prefixed("Mid") + prefixed("pw"), "query");
    answerCreation(client);

    assertThat(client.type("who")).contains("Mid");
    assertThat(client.packets).filteredOn("addme_success"::equals).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\0\6ncom \1", "\0\15accountnew \77a", "\0\12move 1 two", "\377\377"})
  void aMalformedPacketCostsOnlyItsConnection(String bytes) {
    var bystander = server.play("Ada");
    var faulty = server.play("Bea");

    faulty.sendRaw(bytes);

    faulty.untilClosed();
    bystander.until(() -> bystander.messages.contains("Bea has left the game."));
  }

  @Test
  void anUnknownPacketIsPassedOver() {
    var client = server.play("Ada");
    client.send("from_the_future 1");
    client.send("");

    assertThat(client.type("who")).contains("Ada");
  }

  @Test
  void aClientThatStopsReadingCostsOnlyItsConnection() {
    var bystander = server.play("Ada");
    var deaf = server.play("Bea");
    new Folder(folder).write("conf/news", "x".repeat(60_000));

    deaf.sendRaw("\0\20requestinfo news".repeat(1000));

    bystander.until(() -> bystander.messages.contains("Bea has left the game."));
  }

  @Test
  void aCommandThatArrivesJustAfterLeavingIsStillAcknowledged() {
    var client = server.play("Ada");
    game().core.events.on(Movement.ChangedMap.class, left -> client.send("ncom \0\77\0\0\0\0east"));

    client.exchange("ncom \0\1\0\0\0\0quit", "accountplayers");
    client.exchange("requestinfo motd", "replyinfo");

    assertThat(client.packets).anyMatch(packet -> packet.startsWith("comc \0\77"));
  }
}

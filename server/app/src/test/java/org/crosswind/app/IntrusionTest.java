package org.crosswind.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.game.commands.Command;
import org.crosswind.protocol.TestClient;
import org.junit.jupiter.api.Test;

class IntrusionTest extends Served {
  @Test
  void aMapPathStopsAtTheTopOfTheMaps() throws IOException {
    Files.move(
        folder.resolve("data/maps" + map("secret", 1, 1, "", "")), folder.resolve("data/secret"));
    TestClient ada = server.play("Ada");
    String start = server.ask(game -> game.core.roster.named("Ada").square().map().path());

    Stream.of(
            "/../secret",
            "../../../secret",
            "~ada/../../secret",
            "..\\..\\secret",
            folder.resolve("data/secret").toString())
        .forEach(ada::goTo);

    assertThat(server.<String>ask(game -> game.core.roster.named("Ada").square().map().path()))
        .isEqualTo(start);
  }

  @Test
  void noCommandPassesOnMarkupOrLineBreaks() {
    String yard = map("yard", 1, 1, "", "");
    TestClient witness = server.play("Ada").goTo(yard);
    TestClient forger = server.play("Bert").goTo(yard);
    String bait = "[b]x\nFORGED";
    var commands =
        new ArrayList<>(
            server.<List<String>>ask(
                game ->
                    Stream.of(Command.Group.PLAYING, Command.Group.TALKING)
                        .flatMap(
                            group ->
                                game
                                    .core
                                    .commands
                                    .names(game.core.roster.named("Bert"), group)
                                    .stream())
                        .toList()));
    commands.removeAll(List.of("quit", "delete", "passwd"));
    commands.addAll(List.of("tell Ada", "party form", "dm", "dm\nFORGED", "goto"));
    var log = new ByteArrayOutputStream();
    PrintStream err = System.err;
    System.setErr(new PrintStream(log, true, UTF_8));
    try {
      commands.forEach(command -> forger.type(command + " " + bait));
      logIn(bait, "pw");
    } finally {
      System.setErr(err);
    }
    forger.type("rename " + forger.at(forger.tag).get(0).tag() + " to <" + bait + ">");
    forger.act("move 0 " + forger.at(forger.tag).get(0).tag() + " 0");
    Stream.of("who", "party list", "hiscore", "examine").forEach(witness::type);

    assertThat(witness.packets)
        .anyMatch(packet -> packet.contains("FORGED"))
        .noneMatch(packet -> packet.contains("[b]x") || packet.contains("\nFORGED"));
    assertThat(log.toString(UTF_8))
        .contains("Dungeon master Bert: goto [b]x?FORGED")
        .doesNotContain("\nFORGED");
  }
}

package org.crosswind.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.crosswind.game.commands.Command;
import org.crosswind.game.commands.Listing;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.protocol.wire.Requests;
import org.junit.jupiter.api.Test;

@Staged
class WorstCasesTest {
  @Test
  void everyCommandAndPacketHasAWorstCase(Stage stage) {
    Map<String, Command> commands = stage.core().commands.all();

    assertThat(WorstCases.commands(commands))
        .extracting(WorstCases.Case::name)
        .containsAll(commands.keySet());
    WorstCases.checkPacketsAreCovered(Requests.names());
  }

  @Test
  void aNewCommandIsTriedWithDefaultArguments(Stage stage) {
    assertThat(labelsForNew(stage, "gossip PLAYER MESSAGE"))
        .contains("gossip ", "gossip all", "gossip #", "gossip Bea *")
        .anyMatch(label -> label.length() > Requests.MAX_PACKET / 2);
  }

  @Test
  void aNewCommandWithoutArgumentsIsTriedWithLongTextOnly(Stage stage) {
    assertThat(labelsForNew(stage, "gossip"))
        .contains("gossip ")
        .doesNotContain("gossip all")
        .anyMatch(label -> label.length() > Requests.MAX_PACKET / 2);
  }

  @Test
  void aNewPacketIsMissed() {
    assertThatThrownBy(() -> WorstCases.checkPacketsAreCovered(Set.of("gossip")))
        .hasMessageContaining("gossip");
  }

  private static List<String> labelsForNew(Stage stage, String usage) {
    var command =
        new Listing(usage, Command.Group.PLAYING, Tone.INFO, "", (reader, text) -> List.of());
    stage.core().commands.add(command);
    return WorstCases.commands(stage.core().commands.all()).stream()
        .filter(each -> each.name().equals(command.name()))
        .map(WorstCases.Case::label)
        .toList();
  }
}

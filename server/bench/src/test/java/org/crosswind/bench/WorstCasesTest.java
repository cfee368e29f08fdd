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
  void aNewCommandOrPacketIsMissed(Stage stage) {
    stage
        .core()
        .commands
        .add(
            new Listing(
                "gossip WORD", Command.Group.PLAYING, Tone.INFO, "", (reader, text) -> List.of()));

    assertThatThrownBy(() -> WorstCases.commands(stage.core().commands.all()))
        .hasMessageContaining("gossip");
    assertThatThrownBy(() -> WorstCases.checkPacketsAreCovered(Set.of("gossip")))
        .hasMessageContaining("gossip");
  }
}

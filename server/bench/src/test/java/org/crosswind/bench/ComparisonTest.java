package org.crosswind.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.crosswind.content.StockWorld;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {
  @TempDir Path folder;

  @Test
  void saysWhatToDoWithoutTheCServer() {
    assertThat(refusal("compare", "--players", "1", "--c-server", folder + "/absent"))
        .contains("no C server at " + folder, "crossfire-server", "--alone");
  }

  @Test
  void refusesSizesThatCannotBeMeasured() {
    assertThat(refusal("compare", "--players", "2000")).contains("Add --alone");
    assertThat(refusal("compare", "--runs", "0")).contains("at least 1");
  }

  @Test
  @ExtendWith(StockWorld.class)
  void tellsNoMetaserver() throws IOException {
    ServerFolders.create(folder, Map.of());
    // JUnit would warn of each link to the stock world as it removed it.
    MoreFiles.deleteRecursively(folder.resolve("data"));

    assertThat(Files.readAllLines(folder.resolve("conf/metaserver2")))
        .containsExactly("metaserver2_notification off");
    assertThat(Files.readAllLines(folder.resolve("conf/settings")))
        .filteredOn(line -> line.startsWith("metaserver"))
        .containsExactly("metaserver_notification off");
  }

  @Test
  @ExtendWith(StockWorld.class)
  void aServerThatDoesNotStartIsQuotedAndLeavesNoFolder() {
    var broken = new BrokenServer();

    try (var server = new ServerProcess()) {
      assertThatThrownBy(() -> server.start(broken, Map.of()))
          .isInstanceOf(CannotRun.class)
          .hasMessageContainingAll("did not start", "out of order");
      assertThat(broken.scratch.resolve("data/maps/scorn")).isDirectory();
    }

    assertThat(broken.scratch).doesNotExist();
    assertThat(StockWorld.DATA.resolve("maps/scorn")).isNotEmptyDirectory();
  }

  private static String refusal(String... arguments) {
    var errors = new StringWriter();
    assertThat(Bench.commandLine().setErr(new PrintWriter(errors)).execute(arguments)).isOne();
    return errors.toString();
  }

  private static final class BrokenServer implements ServerProgram {
    Path scratch;

    @Override
    public String title() {
      return "The server";
    }

    @Override
    public List<String> prepare(Path newScratch) {
      scratch = newScratch;
      return List.of("sh", "-c", "echo out of order");
    }
  }
}

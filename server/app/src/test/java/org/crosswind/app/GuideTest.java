package org.crosswind.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.crosswind.content.config.Setting;
import org.junit.jupiter.api.Test;

/** The operator's guide names everything that an operator can set. */
class GuideTest {
  private static String guide() throws IOException {
    return Files.readString(RunningServer.PROJECT.resolve("docs/server.md"));
  }

  @Test
  void everySettingIsInIt() throws IOException {
    assertThat(guide())
        .contains(
            Stream.of(Setting.values())
                .map(setting -> "`" + Ascii.toLowerCase(setting.name()) + "`")
                .toList());
  }

  @Test
  void everyFlagIsInIt() throws IOException {
    String guide = guide();

    assertThat(Main.commandLine(InputStream.nullInputStream()).getCommandSpec().options())
        .filteredOn(option -> !option.hidden() && !option.shortestName().matches("-m(.?|exp)"))
        .allSatisfy(
            option -> assertThat(guide).containsPattern("`" + option.shortestName() + "[` ]"));
  }
}

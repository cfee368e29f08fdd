package org.crosswind.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.crosswind.content.config.Config;
import org.crosswind.content.config.Setting;
import org.crosswind.content.config.Settings;
import org.crosswind.content.text.Problem;
import org.crosswind.content.text.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigTest {
  @TempDir Path folder;
  private final Problems problems = new Problems();

  private Config with(String file, String text) {
    new Folder(folder).write(file, text);
    return Config.load(folder, problems);
  }

  @Test
  void withNoFolderNobodyIsADungeonMasterOrBanned() {
    Config config = Config.load(null, problems);

    assertThat(problems.all()).isEmpty();
    assertThat(config.dungeonMasters().admits("Ada", "", "127.0.0.1")).isFalse();
    assertThat(config.bans().bars("Ada", "127.0.0.1")).isFalse();
    assertThat(config.settings().number(Setting.PORT)).isEqualTo(13_327);
    assertThat(config.experience().needed(2)).isEqualTo(2000);
  }

  @Test
  @Stock
  void theBuiltInTablesAreThoseOfTheStockServer() {
    Config stock = Config.load(StockWorld.CONFIG, problems);
    Config builtIn = Config.load(null, problems);

    assertThat(problems.errors()).isEmpty();
    assertThat(builtIn.experience()).isEqualTo(stock.experience());
    assertThat(builtIn.bonuses()).isEqualTo(stock.bonuses());
  }

  @Test
  void settingsWithoutEffectAreNamed() {
    Settings settings =
        with("settings", "Port 14000\naccount_block_create TRUE\nfastclock 1\n").settings();

    assertThat(settings.number(Setting.PORT)).isEqualTo(14_000);
    assertThat(settings.isOn(Setting.ACCOUNT_BLOCK_CREATE)).isTrue();
    assertThat(problems.all())
        .map(Problem::message)
        .containsExactly("these settings have no effect here: fastclock");
  }

  @Test
  void anExperienceTableThatFallsIsAnError() {
    with("exp_table", "max_level 3\n0, 50,\n40\n");

    assertThat(problems.errors())
        .singleElement()
        .asString()
        .endsWith("exp_table:3: error: '40' is not a number above the one before it");
  }

  @ParameterizedTest
  @CsvSource({
    "Ada, sesame, 10.0.0.1, true",
    "ada, sesame, ::1, true",
    "Ada, Sesame, 10.0.0.1, false",
    "Bea, '', ::1, true",
    "Bea, sesame, 10.0.0.1, false"
  })
  void aDungeonMasterMatchesAllThreeFields(
      String name, String password, String address, boolean admitted) {
    assertThat(
            with("dm_file", "# who\nAda:sesame:*\nBea:*:::1\n")
                .dungeonMasters()
                .admits(name, password, address))
        .isEqualTo(admitted);
  }

  @ParameterizedTest
  @CsvSource({
    "Ada, 10.1.2.3, false",
    "Ada, 10.9.9.9, true",
    "Bea, 10.1.2.3, true",
    "Bea, 10.9.9.9, false"
  })
  void theFirstMatchingBanDecides(String name, String address, boolean barred) {
    assertThat(with("ban_file", "~Ada@10.1.2.3\nAda@*\n*@10.1.\n").bans().bars(name, address))
        .isEqualTo(barred);
  }

  @Test
  void aNoticeIsReadAfreshWithoutItsComments() {
    Config config = with("motd", "old\n");
    new Folder(folder).write("motd", "# private\r\nHello\r\n");

    assertThat(config.notice(Setting.MOTD)).isEqualTo("Hello\n");
  }
}

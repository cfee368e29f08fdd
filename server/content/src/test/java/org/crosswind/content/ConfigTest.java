package org.crosswind.content;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import com.google.common.io.Resources;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.crosswind.content.config.Bans;
import org.crosswind.content.config.Config;
import org.crosswind.content.config.DungeonMasters;
import org.crosswind.content.config.Setting;
import org.crosswind.content.config.Settings;
import org.crosswind.content.text.Problem;
import org.crosswind.content.text.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

  private List<String> faultsInACheck() {
    var found = new Problems();
    Config.check(folder, found);
    return found.all().stream().map(fault -> fault.toString().replace(folder + "/", "")).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " # harsh: 1@2", "\t#harsh", "#harsh", "\u00a0# harsh"})
  void aRemarkChangesNothing(String remark) {
    Map.of(
            "settings",
                "stat_loss_on_death true;port 14000;item_power_factor 1,5;account_trusted_host ::1",
            "ban_file", "~Ada@10.1.2.3;Ada@;*@10.9.",
            "dm_file", "Ada:sesame:*;Bea:*:::1",
            "exp_table", "max_level 3;0, 50,;90",
            "metaserver2",
                "metaserver2_notification on;localhostname a.example;portnumber 7;flags D;metaserver2_server http://127.0.0.1/a#b ")
        .forEach((file, text) -> with(file, (text + ";").replace(";", remark + "\n")));
    Config config = Config.load(folder, new Problems());

    assertThat(faultsInACheck()).isEmpty();
    assertThat(config.settings().given())
        .containsOnly(
            entry(Setting.STAT_LOSS_ON_DEATH, "true"),
            entry(Setting.PORT, "14000"),
            entry(Setting.ITEM_POWER_FACTOR, "1.5"),
            entry(Setting.ACCOUNT_TRUSTED_HOST, "::1"));
    assertThat(config.bans().entries())
        .containsExactly(
            new Bans.Entry(true, "Ada", "10.1.2.3"),
            new Bans.Entry(false, "Ada", ""),
            new Bans.Entry(false, "*", "10.9."));
    assertThat(config.dungeonMasters().entries())
        .containsExactly(
            new DungeonMasters.Entry("Ada", "sesame", "*"),
            new DungeonMasters.Entry("Bea", "*", "::1"));
    assertThat(config.experience().levels()).containsExactly(0L, 50L, 90L);
    assertThat(config.listing().servers()).containsExactly(URI.create("http://127.0.0.1/a#b"));
    assertThat(config.listing().fields())
        .contains(entry("hostname", "a.example"), entry("port", "7"), entry("flags", "D"));
  }

  @Test
  void theBonusesMayHaveRemarks() throws IOException {
    String table = Resources.toString(Resources.getResource(Config.class, "stat_bonus"), UTF_8);

    assertThat(with("stat_bonus", table.replace("\n", " # was 12\n")).bonuses())
        .isEqualTo(Config.load(null, problems).bonuses());
    assertThat(problems.all()).isEmpty();
  }

  @Test
  void aHashWithinANameAPasswordOrATextStays() {
    new Folder(folder)
        .write("dm_file", "Sir  Robin:#1  pass # word:* # me\n")
        .write("ban_file", "Bea #1@* # rude\ncleo@example.org@10.0.0.1 # cleo@example.org\n")
        .write("metaserver2", "text_comment The #1 server\n")
        .write("motd#2", "Hello\n");
    Config config = with("settings", "motd motd#2 # the new one\n");

    assertThat(problems.all()).isEmpty();
    assertThat(config.dungeonMasters().admits("Sir  Robin", "#1  pass # word", "::1")).isTrue();
    assertThat(config.bans().entries())
        .containsExactly(
            new Bans.Entry(false, "Bea #1", ""),
            new Bans.Entry(false, "cleo@example.org", "10.0.0.1"));
    assertThat(config.listing().fields()).containsEntry("text_comment", "The #1 server");
    assertThat(config.notice(Setting.MOTD)).isEqualTo("Hello\n");
  }

  @Test
  void anAddressMatchesHoweverItIsSpelled() {
    new Folder(folder).write("ban_file", "Ada@2001:DB8:0:0:0:0:0:1\nBea@::ffff:10.0.0.1\n");
    Config config = with("dm_file", "Ada:*:0:0:0:0:0:0:0:1\n");

    assertThat(config.bans().bars("Ada", "2001:db8::1")).isTrue();
    assertThat(config.bans().bars("Bea", "10.0.0.1")).isTrue();
    assertThat(config.dungeonMasters().admits("Ada", "", "::1")).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "settings, not_permadeth maybe, error",
    "settings, not_permadeth # yes, error",
    "settings, port = 14000, error",
    "settings, item_power_factor -1, error",
    "settings, motd # none, error",
    "settings, motd missing, warning",
    "settings, port=14000, warning",
    "settings, stat_los_on_death true, warning",
    "settings, account_trusted_host localhost, warning",
    "ban_file, spammer # from a@b.example, error",
    "ban_file, @10.0.0.1, error",
    "ban_file, *@10.1.31.*, error",
    "ban_file, *@10.0.0.0/8, error",
    "ban_file, *@10.0.0.1 10.0.0.2, warning",
    "dm_file, Ada:sesame, error",
    "dm_file, Ada:open:sesame:*, error",
    "dm_file, Ada:sesame # was: sesame, error",
    "dm_file, Ada:sesame:10.0., error",
    "metaserver2, metaserver2_notification perhaps, error",
    "metaserver2, portnumber none, error",
    "metaserver2, localhostname my host, error",
    "forbid, Mon 8-12, warning"
  })
  void aLineThatIsNotUnderstoodIsReportedAndDoesNotStopTheStart(
      String file, String line, String severity) {
    Config config = with(file, "# first\n" + line + "\n");

    assertThat(faultsInACheck())
        .singleElement()
        .asString()
        .startsWith(file + ":2: " + severity)
        .doesNotContain("sesame");
    assertThat(problems.all()).singleElement().asString().contains(file + ":2: warning");
    assertThat(config.settings().isOn(Setting.NOT_PERMADETH)).isTrue();
    assertThat(config.settings().number(Setting.PORT)).isEqualTo(13_327);
  }
}

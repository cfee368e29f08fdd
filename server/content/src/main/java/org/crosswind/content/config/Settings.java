package org.crosswind.content.config;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Map;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.Lines;
import org.jspecify.annotations.Nullable;

/** The values of the settings file. */
public record Settings(Map<Setting, String> given) {
  /** The keys that the C server knows, and that have no effect here. */
  private static final ImmutableSet<String> WITHOUT_EFFECT =
      ImmutableSet.of(
          "always_show_hp",
          "crypt_mode",
          "dm_mail",
          "fastclock",
          "ignore_plugin_compatibility",
          "log_timestamp",
          "log_timestamp_format",
          "metaserver_comment",
          "metaserver_host",
          "metaserver_notification",
          "metaserver_port",
          "metaserver_server",
          "recycle_tmp_maps",
          "stat_file",
          "use_permanent_experience",
          "who_format",
          "who_wiz_format",
          "worldmapstartx",
          "worldmapstarty",
          "worldmaptilesizex",
          "worldmaptilesizey",
          "worldmaptilesx",
          "worldmaptilesy");

  /** A line that cannot be understood is reported, and changes nothing. */
  public static Settings read(Lines lines) {
    var given = new EnumMap<Setting, String>(Setting.class);
    var unused = new ArrayList<String>();
    for (Line line = lines.next(); line != null; line = lines.next()) {
      Setting setting = line.keyIn(Setting.class);
      if (setting != null) {
        Object value = value(setting, line, lines);
        if (value != null) {
          given.put(setting, value.toString());
        }
      } else if (WITHOUT_EFFECT.contains(line.key())) {
        unused.add(line.key());
      } else {
        lines.unknown(line, "among the settings; a line is a key, a space and a value");
      }
    }
    if (!unused.isEmpty()) {
      lines
          .problems()
          .warning(
              lines.start(), "these settings have no effect here: " + String.join(", ", unused));
    }
    return new Settings(ImmutableMap.copyOf(given));
  }

  private static @Nullable Object value(Setting setting, Line line, Lines lines) {
    return switch (setting.kind) {
      case NUMBER -> ConfigValues.whole(line, lines, setting.min, setting.max);
      case SWITCH -> ConfigValues.onOrOff(line, lines);
      case TEXT ->
          switch (setting) {
            case ITEM_POWER_FACTOR -> ConfigValues.factor(line, lines);
            case ACCOUNT_TRUSTED_HOST -> trustedHost(line.withoutRemark(), lines);
            default -> ConfigValues.text(line, lines);
          };
    };
  }

  /** A mistyped address trusts nobody, which is safer than the default. */
  private static String trustedHost(Line line, Lines lines) {
    if (ConfigValues.address(line.value()) == null) {
      lines.warning(line, "'" + line.value() + "' is not an IP address, so no host is trusted");
    }
    return line.value();
  }

  public String text(Setting setting) {
    return given.getOrDefault(setting, setting.initial);
  }

  public int number(Setting setting) {
    return Integer.parseInt(text(setting));
  }

  public boolean isOn(Setting setting) {
    return Boolean.parseBoolean(text(setting));
  }
}

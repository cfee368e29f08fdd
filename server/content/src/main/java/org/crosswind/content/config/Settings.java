package org.crosswind.content.config;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Map;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Numbers;

/** The values of the settings file. */
public record Settings(Map<Setting, String> given) {
  public static Settings read(Lines lines) {
    var given = new EnumMap<Setting, String>(Setting.class);
    var unused = new ArrayList<String>();
    for (Line line = lines.next(); line != null; line = lines.next()) {
      Setting setting = line.keyIn(Setting.class);
      if (setting == null) {
        unused.add(line.key());
      } else {
        given.put(
            setting,
            switch (setting.kind) {
              case NUMBER -> Integer.toString(lines.integer(line, setting.min, setting.max));
              case SWITCH -> Boolean.toString(Numbers.truth(line, lines.problems()));
              case TEXT -> line.value();
            });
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

package org.crosswind.game.towns;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.Lines;
import org.jspecify.annotations.Nullable;

/** An Animator file: its [Config] section, and its other sections of cues by name. */
record Screenplay(Map<String, String> config, Map<String, List<Cue>> scenes) {
  /**
   * @param delay in seconds or ticks, after the cue before
   */
  record Cue(int delay, String verb, String text) {}

  private static final ImmutableSet<String> SETTINGS =
      ImmutableSet.of(
          "name",
          "victimtype",
          "victim",
          "unique",
          "always_delete",
          "delete_event_end",
          "parallel",
          "paralyzed",
          "invisible",
          "wizard",
          "errors_allowed",
          "verbose",
          "time_representation",
          "animation");
  private static final String DIRECTION =
      "(?:(?:fire_|turn_|camera_)?(?:(?:north|south)(?:_east|_west)?|east|west))";
  private static final Pattern CUE =
      Pattern.compile(
          DIRECTION
              + " .*|(?:apply|pickup|stop) .*|(?:say|notice|message|apply_object|drop_object|pickup_object) .+|(?:invisible|wizard|ghosted) [yYnN01].*|moveto \\d{1,4} +\\d{1,4}|teleport \\d{1,4} +\\d{1,4} +\\S+|trigger \\d{1,9}");

  static Screenplay read(Lines lines) {
    var config = new HashMap<String, String>();
    var scenes = new LinkedHashMap<String, List<Cue>>();
    List<Cue> scene = null;
    for (Line line = lines.next(); line != null; line = lines.next()) {
      String text = line.text();
      if (text.startsWith("[")) {
        String name = CharMatcher.anyOf("[] ").trimFrom(text);
        scene =
            name.equalsIgnoreCase("Config")
                ? null
                : scenes.computeIfAbsent(name, unused -> new ArrayList<>());
      } else if (scene == null) {
        List<String> sides = Splitter.on('=').limit(2).trimResults().splitToList(text);
        if (sides.size() == 2 && SETTINGS.contains(Ascii.toLowerCase(sides.get(0)))) {
          config.put(Ascii.toLowerCase(sides.get(0)), sides.get(1));
        } else {
          lines.error(line, "'" + text + "' is not a setting of an animation");
        }
      } else {
        addCue(lines, line, scene);
      }
    }
    return new Screenplay(config, scenes);
  }

  private static void addCue(Lines lines, Line line, List<Cue> scene) {
    Integer delay = Ints.tryParse(line.word());
    List<String> parts =
        Splitter.on(CharMatcher.whitespace())
            .limit(2)
            .trimResults()
            .splitToList(line.value() + " ");
    if (delay != null && delay >= 0 && CUE.matcher(parts.get(0) + " " + parts.get(1)).matches()) {
      scene.add(new Cue(delay, parts.get(0), parts.get(1)));
    } else {
      lines.error(line, "'" + line.text() + "' is not a delay and an action");
    }
  }

  String setting(String key) {
    return config.getOrDefault(key, "");
  }

  boolean isOn(String key, boolean otherwise) {
    return config.containsKey(key) ? isYes(setting(key)) : otherwise;
  }

  static boolean isYes(String word) {
    return word.matches("[yY1].*");
  }

  /** The first scene whose name starts so. */
  @Nullable List<Cue> scene(String start) {
    return start.isEmpty()
        ? null
        : scenes.entrySet().stream()
            .filter(scene -> scene.getKey().startsWith(start))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(null);
  }
}

package org.crosswind.tools.check;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.function.Consumer;
import org.crosswind.content.Content;
import org.crosswind.content.maps.MapPaths;
import org.crosswind.content.text.Lines;
import org.crosswind.game.towns.Performances;
import org.crosswind.game.towns.Townsfolk;
import org.crosswind.python.PythonPlugin;
import org.crosswind.tools.Spelling;

/** Looks for the plugin, script, dialog and quest that a hook names. */
final class HookChecks {
  private static final ImmutableList<String> PLUGINS =
      ImmutableList.of(PythonPlugin.TITLE, Performances.PLUGIN, Townsfolk.PLUGIN);

  private final Content content;
  private final Hints hints;
  private final QuestChecks quests;

  HookChecks(Content content, Hints hints, QuestChecks quests) {
    this.content = content;
    this.hints = hints;
    this.quests = quests;
  }

  void check(HookUse hook, Consumer<Finding> report) {
    Placed placed = hook.placed();
    if (hook.plugin().isEmpty() && hook.script().isEmpty()) {
      return;
    }
    if (!PLUGINS.contains(hook.plugin())) {
      report.accept(
          placed
              .warning(
                  "script", "title", "no plugin '" + hook.plugin() + "', so this hook never runs")
              .suggesting(Spelling.nearest(hook.plugin(), PLUGINS)));
    } else if (!hook.plugin().equals(Townsfolk.PLUGIN) && !hook.script().isEmpty()) {
      need(placed, hook.scriptKey(), "script", MapPaths.normalise(hook.script()), report);
    }
    String dialog = hook.dialog();
    if (dialog != null) {
      need(placed, hook.optionsKey(), "dialog", dialog, report);
    }
    // By custom, these scripts take a quest and then rules, of which 10-20>30 moves to step 30.
    List<String> words = Lines.words(hook.options());
    if (MapPaths.normalise(hook.script()).startsWith("/python/quests/Quest")
        && placed.sets(hook.optionsKey())
        && !words.isEmpty()) {
      List<String> steps =
          words.stream()
              .filter(word -> word.contains(">"))
              .map(word -> word.substring(word.indexOf('>') + 1))
              .toList();
      quests.check(
          placed.at(hook.optionsKey()),
          words.get(0),
          steps,
          finding -> report.accept(placed.here(finding)));
    }
  }

  private void need(Placed placed, String key, String kind, String path, Consumer<Finding> report) {
    if (content.findMapFile(path) == null) {
      report.accept(
          placed
              .error(kind, key, "no " + kind + " '" + path + "'")
              .suggesting(hints.nearFile(path)));
    }
  }
}

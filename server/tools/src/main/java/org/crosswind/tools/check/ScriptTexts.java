package org.crosswind.tools.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crosswind.content.Content;
import org.crosswind.content.text.TextFiles;
import org.crosswind.game.towns.Performances;

/**
 * The text of scripts, dialogs and scenes, which can send signals and make things that no map
 * shows.
 */
final class ScriptTexts {
  private final Content content;
  private final Set<String> paths;
  private final Map<String, String> texts = new ConcurrentHashMap<>();

  ScriptTexts(Content content, Set<String> files) {
    this.content = content;
    paths =
        files.stream()
            .filter(path -> path.endsWith(".py") || path.endsWith(".msg"))
            .collect(Collectors.toSet());
  }

  /** Empty if it cannot be read. */
  String of(String path) {
    return texts.computeIfAbsent(
        path,
        unused -> {
          Path file = content.findMapFile(path);
          try {
            return file == null ? "" : TextFiles.decode(TextFiles.readBytes(file));
          } catch (IOException unreadable) {
            return "";
          }
        });
  }

  boolean anyQuotes(String text) {
    return paths.stream()
        .map(this::of)
        .anyMatch(
            script -> script.contains('"' + text + '"') || script.contains('\'' + text + '\''));
  }

  /**
   * Whether the hook can signal connections and has the number in it, or takes its number from
   * elsewhere.
   */
  boolean maySignal(HookUse hook, int connection) {
    String script = of(hook.script());
    String dialog = hook.dialog();
    if (dialog != null) {
      return Pattern.compile(
              "\"connection\"\\s*,\\s*\"?" + connection + "\\b|\"include\"|\"animate\"")
          .matcher(of(dialog))
          .find();
    }
    return (script.contains("TriggerConnected") || hook.plugin().equals(Performances.PLUGIN))
        && (script.contains("ReadKey")
            || Pattern.compile("\\b" + connection + "\\b")
                .matcher(hook.options() + " " + script)
                .find());
  }
}

package org.crosswind.python;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crosswind.content.Stock;
import org.crosswind.content.StockWorld;
import org.crosswind.game.hooks.Hook;
import org.crosswind.game.hooks.HookKind;
import org.crosswind.game.hooks.Occasion;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Sketch;
import org.crosswind.python.runtime.CodeCache;
import org.crosswind.python.runtime.Interpreter;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.junit.jupiter.api.Test;

@Stock
class StockScriptsTest extends ScriptedTest {
  private static final Path MAPS = StockWorld.DATA.resolve("maps");
  private static final Pattern HOOKED = Pattern.compile("\narch (event_|quest_|npc_dialog)");
  private static final Pattern WORDS = Pattern.compile("\"match\"\\s*:\\s*\\[\\s*\"([^\"]+)\"");
  private static final Pattern CONNECTION = Pattern.compile("\"connection\"\\s*,\\s*\"(\\d+)");
  private static final ImmutableSet<HookKind> UNPROVOKED =
      ImmutableSet.of(HookKind.TIME, HookKind.TIMER, HookKind.STOP, HookKind.DESTROY);

  private static List<Path> files(String ending) throws IOException {
    try (Stream<Path> all = Files.walk(MAPS)) {
      return all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  /** Compares the troubles with the list of the stock world's own faults. */
  private void assertOnlyKnownFaults(String list) throws IOException {
    List<String> found =
        python.troubles.stream()
            .map(
                trouble ->
                    ((trouble.place().isEmpty() ? trouble.script() : trouble.place())
                            + " "
                            + trouble.message())
                        .replace(MAPS.toString(), "")
                        .strip())
            .distinct()
            .sorted()
            .toList();
    python.troubles.clear();

    assertThat(found)
        .isEqualTo(
            Resources.readLines(getClass().getResource(list), UTF_8).stream()
                .filter(line -> !line.startsWith("#"))
                .toList());
  }

  @Test
  void everyScriptCompiles() throws IOException {
    Interpreter.startJython();
    var cache = new CodeCache();
    List<Path> scripts = files(".py");
    for (Path script : scripts) {
      assertThat(cache.file(script).code()).isNotNull();
    }
    assertThat(scripts).hasSizeGreaterThan(150);
  }

  @Test
  void everyHookOfEveryMapIsFired() throws IOException {
    python.start();
    var hero = stage.newPlayer();
    int fired = 0;
    for (String path : StockWorld.maps()) {
      if (HOOKED.matcher(Files.readString(MAPS.resolve(path.substring(1)), ISO_8859_1)).find()) {
        for (Square square : stage.load(path).squares()) {
          for (GameObject object : square.objects()) {
            fired += fire(hero, object);
          }
        }
      }
    }
    assertThat(fired).isGreaterThan(2800);
    assertOnlyKnownFaults("hook-faults.txt");
  }

  private int fire(Actor hero, GameObject owner) {
    int fired = owner.contents().stream().mapToInt(item -> fire(hero, item)).sum();
    for (HookKind kind : HookKind.values()) {
      if (Hook.of(owner, kind) != null && owner.isInPlay()) {
        GameObject body = hero.body();
        stage.core().movement.moveQuietly(body, owner.location());
        if (kind == HookKind.STOP) {
          // What is thrown comes down inside the object that flew.
          owner.location().add(stage.create("sack")).inventory().add(owner);
        }
        if (kind == HookKind.SAY) {
          Stream.of("hello", "help")
              .forEach(word -> stage.game().monsters.conversations.listen(hero.player(), word));
        } else {
          GameObject activator = UNPROVOKED.contains(kind) ? null : body;
          stage.game().quests.hooks.run(new Occasion(kind, owner, activator, activator));
        }
        fired++;
      }
    }
    return fired;
  }

  @Test
  void everyDialogIsTalkedThrough() throws IOException {
    python.start();
    int answered = 0;
    List<Path> dialogs = files(".msg");
    var hero = stage.newPlayer();
    for (Path dialog : dialogs) {
      String text = Files.readString(dialog, ISO_8859_1);
      Sketch room =
          stage
              .map("@SL")
              .put(
                  'S',
                  "sage",
                  "stand_still 1",
                  Sketch.thing("npc_dialog", "name " + MAPS.relativize(dialog)));
      CONNECTION
          .matcher(text)
          .results()
          .forEach(found -> room.put('L', "sign", "connected " + found.group(1)));
      hero.goTo(room.save());
      List<String> words =
          Stream.concat(
                  Stream.of("hello"), WORDS.matcher(text).results().map(found -> found.group(1)))
              .toList();
      // Rules are written both before and after the ones that they follow from.
      for (String word : Iterables.concat(words, Lists.reverse(words))) {
        answered += hero.type("say " + word).contains("says:") ? 1 : 0;
      }
    }
    assertThat(dialogs).hasSizeGreaterThan(90);
    assertThat(answered).isGreaterThan(1000);
    assertOnlyKnownFaults("dialog-faults.txt");
  }
}

package org.crosswind.game.mechanisms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.io.Resources;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stats.SpellCaster;
import org.crosswind.world.Direction;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;

/** Props for tests of mechanisms, and ways to look at them. */
public final class Machinery {
  public static final String WIRED = "connected 1";

  private Machinery() {}

  public static void install(Stage stage) throws IOException {
    List<String> frames = IntStream.range(0, 7).mapToObj(frame -> "frame.11" + frame).toList();
    stage
        .pictures(frames.toArray(String[]::new))
        .content(
            "face",
            "animation two\nframe.110\nframe.111\nmina\nanimation seven\n"
                + String.join("\n", frames)
                + "\nmina\n")
        .content("arc", Resources.toString(Machinery.class.getResource("machinery.arc"), UTF_8));
  }

  /** Mouths on the entrance, which say "push" and "release" as connection 1 is. */
  public static Sketch overheard(Sketch sketch) {
    return sketch
        .put('@', "mouth", WIRED, "activate_on_release 0", Sketch.msg("push"))
        .put('@', "mouth", WIRED, "activate_on_push 0", Sketch.msg("release"));
  }

  /** What those mouths have said so far. */
  public static List<String> signals(Actor hero) {
    return hero.heard()
        .lines()
        .filter(line -> line.equals("push") || line.equals("release"))
        .toList();
  }

  public static void signal(Stage stage, GameMap map, boolean pushed) {
    assertThat(stage.game().mechanisms.connections.signal(map, 1, pushed, null)).isTrue();
  }

  public static List<GameObject> all(GameMap map, String archetype) {
    return map.squares().stream()
        .flatMap(square -> square.objects().stream())
        .filter(object -> object.archetype().id().equals(archetype))
        .toList();
  }

  public static GameObject the(GameMap map, String archetype) {
    return Iterables.getOnlyElement(all(map, archetype));
  }

  public static int count(GameMap map, String archetype) {
    return all(map, archetype).stream().mapToInt(GameObject::count).sum();
  }

  /** Has the hero drop something new. */
  public static String offer(Actor hero, String archetype, String... fields) {
    return hero.move(hero.give(archetype, fields), null, 0);
  }

  /** A spell that a mechanism asked for. */
  public record Asked(
      GameObject caster, GameObject source, GameObject spell, Direction direction) {}

  /** Stands in for magic: every spell works, and is noted. */
  public static List<Asked> recordSpells(Stage stage) {
    var cast = new ArrayList<Asked>();
    stage
        .core()
        .events
        .handle(
            SpellCaster.CALL,
            (caster, source, spell, direction) ->
                cast.add(new Asked(caster, source, spell, direction)));
    return cast;
  }
}

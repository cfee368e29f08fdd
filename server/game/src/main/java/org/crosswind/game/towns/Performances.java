package org.crosswind.game.towns;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.crosswind.content.Content;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.text.Problem;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.Source;
import org.crosswind.content.text.TextFiles;
import org.crosswind.game.hooks.Hook;
import org.crosswind.game.hooks.Hooks;
import org.crosswind.game.hooks.Occasion;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The Animator plugin, which starts and runs the scripts that its event objects name. */
public final class Performances implements Hooks.Plugin {
  public static final String PLUGIN = "Animator";
  private static final Logger LOG = LoggerFactory.getLogger(Performances.class);

  private final Map<GameObject, Performance> running = new LinkedHashMap<>();
  private final Set<Problem> reported = new HashSet<>();
  private final Content content;
  private final Cues cues;

  public Performances(Content content, Cues cues) {
    this.content = content;
    this.cues = cues;
  }

  @Override
  public int run(Hook hook, Occasion occasion) {
    var problems = new Problems();
    boolean started = !running.containsKey(occasion.owner()) && start(hook, occasion, problems);
    problems.all().stream().filter(reported::add).forEach(problem -> LOG.warn("{}", problem));
    return started ? 1 : 0;
  }

  private boolean start(Hook hook, Occasion occasion, Problems problems) {
    Path file = content.findMapFile(hook.script());
    if (file == null) {
      problems.error(new Source(hook.script(), 0), "no such animation");
      return false;
    }
    Screenplay play = Screenplay.read(TextFiles.lines(file, problems));
    List<Screenplay.Cue> scene = play.scene(occasion.message());
    scene = scene != null ? scene : play.scene(play.setting("animation"));
    if (scene == null) {
      problems.error(
          new Source(file.toString(), 0),
          "there is no section [" + play.setting("animation") + "]");
      return false;
    }
    GameObject actor = findVictim(play, occasion);
    boolean starts =
        actor != null
            && suits(play, actor)
            && !running.containsKey(actor)
            && (problems.errors().isEmpty() || play.isOn("errors_allowed", false));
    GameObject connector = hook.connector();
    if (connector != null
        && (play.isOn("always_delete", false) || (starts && play.isOn("unique", false)))) {
      connector.destroy();
    }
    if (actor != null && starts) {
      running.put(actor, new Performance(actor, play, scene, connector));
    }
    return starts;
  }

  private static @Nullable GameObject findVictim(Screenplay play, Occasion occasion) {
    GameObject activator = occasion.activator();
    Square here = occasion.owner().location();
    String victim = play.setting("victim");
    return switch (victim) {
      case "who" -> occasion.owner();
      case "who_owner" -> occasion.owner().holder();
      case "activator" -> activator;
      case "activator_owner" -> activator == null ? null : activator.holder();
      default ->
          here == null
              ? null
              : here.map().squares().stream()
                  .map(square -> square.find(object -> object.name().equals(victim)))
                  .filter(Objects::nonNull)
                  .findFirst()
                  .map(GameObject::head)
                  .orElse(null);
    };
  }

  private static boolean suits(Screenplay play, GameObject actor) {
    return switch (play.setting("victimtype")) {
      case "any", "byname" -> true;
      case "object" -> actor.type() != ObjectType.PLAYER;
      default -> actor.type() == ObjectType.PLAYER;
    };
  }

  public void tick() {
    for (Performance performance : List.copyOf(running.values())) {
      if (!performance.advance(cues)) {
        running.remove(performance.actor);
        performance.end();
      }
    }
  }
}

package org.crosswind.python;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import org.crosswind.game.saves.Checkpoints;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.world.GameObject;

/**
 * A stage with Python. Call {@link #start} once its content is in place, and again after a crash.
 */
final class Scripted implements AutoCloseable {
  static final String PRELUDE =
      "import Crossfire\nme, who = Crossfire.WhoAmI(), Crossfire.WhoIsActivator()\n";

  final List<ScriptReports.Trouble> troubles = new ArrayList<>();
  private final Stage stage;
  private final Path local;
  private PythonPlugin plugin;
  private int scripts;

  Scripted(Stage stage, Path local) {
    this.stage = stage;
    this.local = local;
  }

  Scripted start() {
    start(Duration.ofMinutes(1), Runnable::run);
    plugin.warm();
    // Debian's maps lack the list of guilds, so their guild_init.py fails at every start.
    troubles.removeIf(trouble -> (trouble.place() + trouble.message()).contains("Guild"));
    return this;
  }

  void start(Duration budget, Executor warmer) {
    close();
    stage.core().events.on(ScriptReports.Trouble.class, troubles::add);
    plugin = new PythonPlugin(stage.game(), local, local, budget, warmer);
  }

  /** Lets a checkpoint be taken, kills the game, and starts another on the same store. */
  void restart() {
    stage.tick(Checkpoints.INTERVAL);
    stage.crash();
    start();
  }

  PythonPlugin plugin() {
    return plugin;
  }

  /** Writes a script that knows {@code me} and {@code who}, and returns an event object for it. */
  String hook(String kind, String body, String... fields) {
    String path = "/test/script" + ++scripts + ".py";
    stage.mapFile(path, PRELUDE + body);
    return Sketch.thing(
        "event_" + kind,
        Lists.asList("title Python", "slaying " + path, fields).toArray(String[]::new));
  }

  /** Has the player apply a sign with this script, and returns what it is told. */
  String run(Actor actor, String body) {
    GameObject sign =
        actor.give("sign", "name script", hook("apply", "Crossfire.SetReturnValue(1)\n" + body));
    String heard = actor.apply("script");
    sign.destroy();
    return heard;
  }

  @Override
  public void close() {
    if (plugin != null) {
      plugin.close();
    }
  }
}

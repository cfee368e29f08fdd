package org.crosswind.game.hooks;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.text.Printable;
import org.crosswind.game.engine.Stoppable;
import org.crosswind.game.turns.TurnHook;
import org.crosswind.world.GameObject;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the plugin, such as Python, that an object's event object names. */
public final class Hooks implements TurnHook {
  private static final Logger LOG = LoggerFactory.getLogger(Hooks.class);

  /** Something that runs hooks. */
  public interface Plugin {
    /** Any answer but 0 vetoes what was about to happen. */
    int run(Hook hook, Occasion occasion);
  }

  private final Map<String, Plugin> plugins = new HashMap<>();
  private final Set<String> missed = new HashSet<>();

  /**
   * @param title what event objects call the plugin
   */
  public void add(String title, Plugin plugin) {
    plugins.put(title, plugin);
  }

  /**
   * The plugin's answer, or 0 if the object has no such hook. An event object marked unique is used
   * up.
   */
  public int run(Occasion occasion) {
    Hook hook = Hook.of(occasion.owner(), occasion.kind());
    Plugin plugin = hook == null ? null : plugins.get(hook.plugin());
    if (hook == null || plugin == null) {
      if (hook != null && missed.add(hook.plugin())) {
        LOG.warn(
            "{} at {} is hooked to the plugin '{}', which is not supported",
            occasion.owner(),
            occasion.owner().location(),
            Printable.of(hook.plugin()));
      }
      return 0;
    }
    int answer = plugin.run(hook, occasion);
    GameObject connector = hook.connector();
    if (connector != null && connector.is(Flag.UNIQUE)) {
      connector.destroy();
    }
    return answer;
  }

  /** Stops the event if the hook vetoes it, or has destroyed the object. */
  void offer(Stoppable event, Occasion occasion) {
    if (run(occasion) != 0 || occasion.owner().isDestroyed()) {
      event.stop();
    }
  }

  @Override
  public boolean watchesTurns(GameObject connector) {
    return Hook.connects(connector, HookKind.TIME);
  }

  @Override
  public boolean takesTurn(GameObject connector, GameObject holder) {
    Hook hook = watchesTurns(connector) ? Hook.of(holder, HookKind.TIME) : null;
    return hook != null
        && hook.connector() == connector
        && run(new Occasion(HookKind.TIME, holder, null, null)) != 0;
  }
}

package org.crosswind.python.api;

import com.google.common.primitives.Ints;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.hooks.Hook;
import org.crosswind.game.hooks.HookKind;
import org.crosswind.game.hooks.Hooks;
import org.crosswind.game.hooks.Occasion;
import org.crosswind.world.GameObject;

/** The timers that scripts have set. */
public final class ScriptTimers {
  private static final int MOST = 10_000;
  private static final int SECONDS = 1;
  private static final int TICKS = 2;

  private record Timer(GameObject owner, long due) {}

  private final Map<Integer, Timer> timers = new TreeMap<>();
  private final BitSet taken = new BitSet();
  private final Clock clock;
  private final Hooks hooks;

  public ScriptTimers(Clock clock, Hooks hooks) {
    this.clock = clock;
    this.hooks = hooks;
  }

  int create(GameObject owner, long delay, int mode) {
    int id = taken.nextClearBit(0);
    if (mode != SECONDS && mode != TICKS) {
      return -3;
    } else if (Hook.of(owner, HookKind.TIMER) == null) {
      return -2;
    } else if (id >= MOST) {
      return -1;
    }
    long wait = Ints.saturatedCast(delay);
    taken.set(id);
    timers.put(
        id,
        new Timer(
            owner,
            clock.ticks() + (mode == TICKS ? wait : Clock.ticksIn(Duration.ofSeconds(wait)))));
    return id;
  }

  int destroy(int id) {
    if (id < 0 || id >= MOST) {
      return -1;
    }
    timers.remove(id);
    taken.clear(id);
    return 0;
  }

  public void tick() {
    List<Map.Entry<Integer, Timer>> due =
        timers.entrySet().stream()
            .filter(entry -> entry.getValue().due <= clock.ticks())
            .map(entry -> Map.entry(entry.getKey(), entry.getValue()))
            .toList();
    for (Map.Entry<Integer, Timer> entry : due) {
      // An earlier one's script may have cancelled it.
      if (timers.remove(entry.getKey(), entry.getValue())) {
        taken.clear(entry.getKey());
        if (entry.getValue().owner.isInPlay()) {
          hooks.run(new Occasion(HookKind.TIMER, entry.getValue().owner, null, null));
        }
      }
    }
  }
}

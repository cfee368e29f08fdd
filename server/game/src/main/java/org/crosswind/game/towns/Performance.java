package org.crosswind.game.towns;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.engine.Clock;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** An Animator script that one creature is in the middle of. */
final class Performance {
  /** What carries out a cue. */
  interface Stagehand {
    /** Tells whether the cue is done, or must be given again after its delay. */
    boolean perform(Performance performance, Screenplay.Cue cue);
  }

  /** Enough that the creature gets no turn before the next tick sets it again. */
  private static final double PARALYSED = -10;

  final GameObject actor;
  boolean wizard;
  @Nullable GameObject ghostBody;
  private final Deque<Screenplay.Cue> cues;
  private final boolean paralysed;
  private final long unitMillis;
  private final @Nullable GameObject usedUpAtEnd;
  private boolean invisible;
  private long elapsedMillis;

  Performance(
      GameObject actor,
      Screenplay play,
      List<Screenplay.Cue> scene,
      @Nullable GameObject connector) {
    this.actor = actor;
    cues = new ArrayDeque<>(scene);
    paralysed = play.isOn("paralyzed", true);
    wizard = play.isOn("wizard", false);
    unitMillis = play.setting("time_representation").equals("tick") ? Clock.TICK.toMillis() : 1000;
    usedUpAtEnd = play.isOn("delete_event_end", false) ? connector : null;
    setInvisible(play.isOn("invisible", false));
    hold();
  }

  void setInvisible(boolean wanted) {
    if (invisible && !wanted) {
      actor.set(IntField.INVISIBLE, 0);
    }
    invisible = wanted;
  }

  private void hold() {
    if (paralysed) {
      actor.setSpeedLeft(PARALYSED);
    }
    if (invisible && !actor.isInvisible()) {
      actor.set(IntField.INVISIBLE, 10);
    }
  }

  /** Plays one tick, and tells whether the scene goes on. */
  boolean advance(Stagehand stagehand) {
    elapsedMillis += Clock.TICK.toMillis();
    boolean flowing = true;
    while (flowing
        && actor.isInPlay()
        && !cues.isEmpty()
        && elapsedMillis >= cues.element().delay() * unitMillis) {
      Screenplay.Cue cue = cues.remove();
      elapsedMillis -= cue.delay() * unitMillis;
      flowing = stagehand.perform(this, cue);
      if (!flowing) {
        cues.push(cue);
      }
    }
    hold();
    return actor.isInPlay() && !cues.isEmpty();
  }

  void removeGhostBody() {
    if (ghostBody != null) {
      ghostBody.destroy();
      ghostBody = null;
    }
  }

  void end() {
    setInvisible(false);
    removeGhostBody();
    if (paralysed) {
      actor.setSpeedLeft(actor.speed());
    }
    if (usedUpAtEnd != null) {
      usedUpAtEnd.destroy();
    }
  }
}

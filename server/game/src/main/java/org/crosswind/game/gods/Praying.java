package org.crosswind.game.gods;

import org.crosswind.content.fields.IntField;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Stoppable;
import org.crosswind.game.items.Applying;
import org.crosswind.game.skills.Attempt;
import org.crosswind.game.skills.Technique;
import org.crosswind.game.vitality.Metabolism;
import org.crosswind.world.GameObject;

/** The praying skill. Anywhere it gives a point of grace, and at an altar a god hears it. */
public final class Praying implements Technique {
  private final Altars altars;
  private final Events events;

  public Praying(Altars altars, Events events) {
    this.altars = altars;
    this.events = events;
  }

  @Override
  public long perform(Attempt attempt) {
    GameObject body = attempt.body();
    GameObject altar =
        attempt.player().square().find(object -> altars.godOf(object.head()) != null);
    attempt.succeed(altar == null ? "You pray." : "You pray at the " + altar.head().name() + ".");
    if (altar != null
        && !events.stopped(
            new Applying.AboutToApply(body, altar.head(), new Stoppable.Outcome()))) {
      altars.prayAt(altar.head(), attempt.player(), attempt.skill());
    }
    if (body.get(IntField.GRACE) < body.get(IntField.MAXGRACE)) {
      body.add(IntField.GRACE, 1);
      Metabolism.hastenGrace(attempt.player());
    }
    return 0;
  }
}

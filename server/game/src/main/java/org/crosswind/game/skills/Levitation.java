package org.crosswind.game.skills;

import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.items.Sensations;
import org.crosswind.world.GameObject;

/** The levitation skill, which lifts its user off the ground or lets it down again. */
public final class Levitation implements Technique {
  private final ObjectFactory objects;

  Levitation(ObjectFactory objects) {
    this.objects = objects;
  }

  /**
   * @deprecated The skill tells its user of the change by itself, so the sensations are not used.
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester") // The other constructor is not public.
  public Levitation(ObjectFactory objects, Sensations sensations) {
    this(objects);
  }

  /** Coming down this way sets off nothing on the square. */
  @Override
  public long perform(Attempt attempt) {
    GameObject body = attempt.body();
    GameObject skill = attempt.skill();
    GameObject force =
        body.inventory()
            .find(item -> item.type() == ObjectType.FORCE && item.archetype() == skill.archetype());
    boolean rises = force == null && !skill.is(Flag.APPLIED);
    if (rises) {
      body.inventory().addApart(forceFrom(skill));
    } else if (force != null) {
      force.destroy();
    }
    skill.set(Flag.APPLIED, false);
    attempt.succeed(
        rises ? "You will yourself off the ground." : "You stop holding yourself aloft.");
    return 0;
  }

  /** A force of its own, so that taking up another skill does not bring the player down. */
  private GameObject forceFrom(GameObject skill) {
    GameObject force = objects.create(skill.archetype());
    force.set(IntField.TYPE, ObjectType.FORCE.number());
    Stream.of(IntField.SUBTYPE, IntField.LEVEL, IntField.LAST_SP, IntField.BODY_SKILL)
        .forEach(field -> force.set(field, 0));
    force.set(LongField.EXP, 0);
    force.set(TextField.SKILL, null);
    force.set(Flag.APPLIED, true);
    return force;
  }
}

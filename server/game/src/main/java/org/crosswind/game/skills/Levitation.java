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
  private final Sensations sensations;

  public Levitation(ObjectFactory objects, Sensations sensations) {
    this.objects = objects;
    this.sensations = sensations;
  }

  @Override
  public long perform(Attempt attempt) {
    GameObject body = attempt.body();
    GameObject skill = attempt.skill();
    GameObject lift =
        body.inventory()
            .find(item -> item.type() == ObjectType.FORCE && item.archetype() == skill.archetype());
    boolean felt =
        sensations.during(
            body,
            () -> {
              if (lift == null && !skill.is(Flag.APPLIED)) {
                body.inventory().addApart(liftFrom(skill));
              } else if (lift != null) {
                lift.destroy();
              }
              skill.set(Flag.APPLIED, false);
            });
    if (!felt) {
      attempt.succeed("Something else keeps you aloft as well.");
    }
    return 0;
  }

  /** A force of its own, so that taking up another skill does not bring the player down. */
  private GameObject liftFrom(GameObject skill) {
    GameObject lift = objects.create(skill.archetype());
    lift.set(IntField.TYPE, ObjectType.FORCE.number());
    Stream.of(IntField.SUBTYPE, IntField.LEVEL, IntField.LAST_SP, IntField.BODY_SKILL)
        .forEach(field -> lift.set(field, 0));
    lift.set(LongField.EXP, 0);
    lift.set(TextField.SKILL, null);
    lift.set(Flag.APPLIED, true);
    return lift;
  }
}

package org.crosswind.game.engine;

import java.util.function.Consumer;
import org.crosswind.content.Internal;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.RealField;
import org.crosswind.game.fields.MarkFields;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * Builds a force: the invisible object in an inventory that carries a temporary effect, a timer or
 * a mark. What is not set stays as the archetype has it.
 */
@Internal
public final class ForceBuilder {
  private final GameObject force;

  private ForceBuilder(GameObject force) {
    this.force = force;
  }

  /** Starts a new force; null if the content has no archetype for forces. */
  public static @Nullable ForceBuilder create(ObjectFactory objects) {
    GameObject force = objects.create(StockName.FORCE.id());
    return force == null ? null : new ForceBuilder(force);
  }

  /** Goes on with a force that exists already. */
  public static ForceBuilder from(GameObject force) {
    return new ForceBuilder(force);
  }

  public ForceBuilder named(String name) {
    return named(name, name);
  }

  public ForceBuilder named(String name, String plural) {
    force.rename(name, plural);
    return this;
  }

  public ForceBuilder subtype(int subtype) {
    force.set(IntField.SUBTYPE, subtype);
    return this;
  }

  /** Gives it the code that inventory checkers and detectors look for. */
  public ForceBuilder marked(@Nullable String code) {
    MarkFields.setCode(force, code);
    return this;
  }

  /** Makes its stats, resistances and flags count for its holder. */
  public ForceBuilder applied() {
    force.set(Flag.APPLIED, true);
    return this;
  }

  /** It ends after so many of its own turns, which it takes at that speed. */
  public ForceBuilder lasting(int turns, double speed) {
    force.set(IntField.DURATION, turns);
    force.set(RealField.SPEED, speed);
    return this;
  }

  /** Its first turn comes when it has saved up so many turns at that speed. */
  public ForceBuilder waiting(int turns, double speed) {
    force.set(RealField.SPEED, speed);
    force.setSpeedLeft(-turns);
    return this;
  }

  /** It takes no turns, and so never ends. */
  public ForceBuilder permanent() {
    force.set(RealField.SPEED, 0);
    return this;
  }

  /** Sets any other fields, such as the bonuses that it gives. */
  public ForceBuilder with(Consumer<GameObject> fields) {
    fields.accept(force);
    return this;
  }

  /** The force, for a caller that places it itself. */
  public GameObject build() {
    return force;
  }

  /** Puts the force in an inventory, where it joins no stack. */
  public void giveTo(GameObject holder) {
    holder.inventory().addApart(force);
  }
}

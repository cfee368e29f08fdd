package org.crosswind.game.skills;

import static java.util.Objects.requireNonNullElse;

import org.crosswind.content.fields.TextField;
import org.crosswind.world.GameObject;

/**
 * A view of the harvest_ keys of a tool, or of a crop, which is something that can be harvested
 * from the object that holds it.
 */
record HarvestTerms(GameObject object) {
  /** What the skill calls its work, such as "mine" or "fish". */
  static String verbOf(GameObject skill) {
    return requireNonNullElse(skill.get(TextField.SLAYING), "harvest");
  }

  /** Whether this is a crop that the tool can get. */
  boolean yieldsTo(HarvestTerms gear) {
    String tool = object.extra("harvest_tool");
    String race = object.extra("harvest_race");
    return !requireNonNullElse(object.extra("harvestable"), "0").equals("0")
        && race != null
        && race.equals(gear.object.extra("harvest_race"))
        && (tool == null || tool.equals(gear.object.extra("harvest_tool")));
  }

  int level() {
    return (int) number("harvest_level");
  }

  long experience() {
    return (long) number("harvest_exp");
  }

  /** The turns that a try with this tool takes. A negative harvest_speed is in ticks instead. */
  double turnsFor(GameObject worker) {
    double speed = number("harvest_speed");
    return Math.min(100, speed < 0 ? -speed * worker.speed() : speed);
  }

  private double number(String key) {
    return requireNonNullElse(object.extraReal(key), 0.0);
  }
}

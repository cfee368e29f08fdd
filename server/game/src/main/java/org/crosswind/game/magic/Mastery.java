package org.crosswind.game.magic;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;

/**
 * The caster level of a spell. Being attuned to its path is worth two levels, and being repelled
 * costs two.
 */
public final class Mastery {
  private Mastery() {}

  /** A player's level in the spell's skill, or anything else's own level. */
  public static int level(GameObject source, Attributes spell) {
    int level = source.get(IntField.LEVEL);
    if (source.type() == ObjectType.PLAYER && spell.get(TextField.SKILL) != null) {
      GameObject skill = Skills.known(source, spell.get(TextField.SKILL));
      level = skill == null ? 0 : skill.get(IntField.LEVEL);
    }
    return Math.max(1, level + pathBonus(source, spell));
  }

  public static int leastLevel(Attributes source, Attributes spell) {
    return isDenied(source, spell)
        ? 1
        : Math.max(1, spell.get(IntField.LEVEL) - pathBonus(source, spell));
  }

  public static boolean isDenied(Attributes source, Attributes spell) {
    return hasPathOf(source, IntField.PATH_DENIED, spell);
  }

  /** Refuses if the spell's path is denied to the caster. */
  @Internal
  public static void requireOpenPath(Attributes source, Attributes spell) {
    requireOpenPath(source, spell, Cast.ERROR);
  }

  static void requireOpenPath(Attributes source, Attributes spell, Tone tone) {
    Refusal.unless(
        !isDenied(source, spell), tone, "The path of " + spell.name() + " is closed to you.");
  }

  /** What multiplies the spell's price and casting time. */
  public static double effort(Attributes source, Attributes spell) {
    return (hasPathOf(source, IntField.PATH_ATTUNED, spell) ? 0.8 : 1)
        * (hasPathOf(source, IntField.PATH_REPELLED, spell) ? 1.25 : 1);
  }

  private static int pathBonus(Attributes source, Attributes spell) {
    return (hasPathOf(source, IntField.PATH_ATTUNED, spell) ? 2 : 0)
        - (hasPathOf(source, IntField.PATH_REPELLED, spell) ? 2 : 0);
  }

  private static boolean hasPathOf(Attributes source, IntField paths, Attributes spell) {
    return (source.get(paths) & spell.get(IntField.PATH_ATTUNED)) != 0;
  }
}

package org.crosswind.game.spells;

import org.crosswind.content.fields.IntField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Working;
import org.crosswind.game.magic.Worship;
import org.crosswind.world.GameObject;

/**
 * The curse spell, which worsens the first monster in line by the spell's ac and wc. With
 * last_grace, it also suffers the paths that the caster's god shuns.
 */
public record Curse(Forces forces, Worship worship) implements Working {
  @Override
  public void work(Cast cast) {
    GameObject target = SpellTargets.monsterInLine(cast, cast.range());
    Archetype god = worship.godBehind(cast.caster());
    forces.give(
        cast,
        target,
        force -> {
          if (god != null && SpellFields.cursesPaths(cast.spell())) {
            force.set(IntField.PATH_REPELLED, god.get(IntField.PATH_REPELLED));
            force.set(IntField.PATH_DENIED, god.get(IntField.PATH_DENIED));
          }
          if (god == null) {
            cast.tell(Cast.FAILURE, "With no god behind it, the curse is a small one.");
          }
          cast.tell("Your curse falls on " + target.name() + ".");
        });
  }
}

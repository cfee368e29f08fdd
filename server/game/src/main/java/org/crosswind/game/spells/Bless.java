package org.crosswind.game.spells;

import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.fields.GodFields;
import org.crosswind.game.fields.WeaponFields;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Working;
import org.crosswind.game.magic.Worship;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;

/**
 * A bless spell, which lends the spell paths of the caster's god, and its resistances up to the
 * spell's resist_godpower. With an attacktype, it lends the god's attacks too.
 */
public record Bless(Forces forces, Worship worship) implements Working {
  @Override
  public void work(Cast cast) {
    GameObject target = SpellTargets.beneficiary(cast);
    Archetype god = worship.godBehind(cast.caster());
    int most = cast.spell().get(IntField.RESIST_GODPOWER);
    forces.give(
        cast,
        target,
        force -> {
          if (god == null) {
            cast.tell(Cast.FAILURE, "With no god behind it, the blessing is a small one.");
          } else {
            announce(cast, target, god);
            IntField.RESISTANCES.forEach(
                field -> force.set(field, Math.max(0, Math.min(most, god.get(field)))));
            force.set(IntField.RESIST_GODPOWER, most);
            force.set(IntField.PATH_ATTUNED, god.get(IntField.PATH_ATTUNED));
            if (cast.attackTypes() != 0) {
              force.set(
                  IntField.ATTACKTYPE, god.get(IntField.ATTACKTYPE) | AttackType.PHYSICAL.bit());
              WeaponFields.setSlays(force, GodFields.enemyRaces(god));
            }
          }
        });
  }

  private static void announce(Cast cast, GameObject target, Archetype god) {
    if (target == cast.caster()) {
      cast.tell(Cast.TARGET, "The blessing of " + god.name() + " is on you.");
    } else {
      Player.tell(target, Cast.TARGET, cast.caster().name() + " lays a blessing on you.");
      cast.tell("You bless " + target.name() + ".");
    }
  }
}

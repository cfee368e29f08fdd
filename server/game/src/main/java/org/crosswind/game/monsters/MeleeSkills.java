package org.crosswind.game.monsters;

import org.crosswind.game.combat.Brawling;
import org.crosswind.game.combat.CombatTones;
import org.crosswind.game.combat.Melee;
import org.crosswind.game.items.Equipment;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.Figures;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.SkillUser;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * A monster's use of a melee skill, which is a blow on top of its turn. For an unarmed skill it
 * puts its weapon away, even if nobody is in reach, and does not take it up again.
 */
record MeleeSkills(Melee melee, Equipment equipment, Figures figures) implements SkillUser {
  /** Returns false, because the monster still has its turn. */
  @Override
  public boolean use(GameObject monster, GameObject skill, Direction direction) {
    boolean unarmed = SkillKind.of(skill).isUnarmed();
    GameObject weapon = Melee.weaponOf(monster);
    if (unarmed && weapon != null && !weapon.isCursedOrDamned()) {
      equipment.release(monster, weapon);
      figures.refresh(monster);
      weapon = null;
    }
    Square here = monster.square();
    Square ahead = here == null ? null : here.next(direction);
    GameObject target = ahead == null ? null : Brawling.targetOn(ahead);
    boolean suitsHands = unarmed == (weapon == null);
    int damage =
        suitsHands && target != null && target != monster ? melee.attack(monster, target) : 0;
    if (target != null && unarmed && damage > 0) {
      Player.tell(
          target,
          CombatTones.WAS_HIT,
          "The " + monster.name() + " strikes you with " + skill.name() + ".");
    }
    return false;
  }
}

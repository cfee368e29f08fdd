package org.crosswind.game.monsters;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.afflictions.Invisibility;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.combat.Melee;
import org.crosswind.game.combat.Remains;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/** The behaviour of monsters and NPCs: what one does on its turn. */
public final class Monster implements ActiveBehaviour {
  private final Senses senses;
  private final Targeting targeting;
  private final Pets pets;
  private final Kit kit;
  private final Scavenging scavenging;
  private final Roaming roaming;
  private final Fighting fighting;
  private final Remains remains;
  private final Dice dice;

  public Monster(
      Senses senses,
      Targeting targeting,
      Pets pets,
      Kit kit,
      Scavenging scavenging,
      Roaming roaming,
      Fighting fighting,
      Remains remains,
      Dice dice) {
    this.senses = senses;
    this.targeting = targeting;
    this.pets = pets;
    this.kit = kit;
    this.scavenging = scavenging;
    this.roaming = roaming;
    this.fighting = fighting;
    this.remains = remains;
    this.dice = dice;
  }

  @Override
  public void onTurn(GameObject self) {
    Square here = self.square();
    if (here == null || self.head() != self) {
      return;
    }
    MonsterState state = MonsterState.of(self);
    upkeep(self, here, state);
    if (self.square() != here || !pets.beginTurn(self, state)) {
      return;
    }
    GameObject enemy = targeting.choose(self, here, state);
    Bearing bearing = enemy == null ? null : Bearing.between(self, enemy);
    if (Senses.needsWaking(self, here.map())) {
      boolean woken =
          Patrol.of(self) == Patrol.PET
              || (enemy != null
                  && bearing != null
                  && senses.wakes(self, here.map(), enemy, bearing.distance()));
      if (!woken) {
        return;
      }
      self.set(Flag.SLEEP, false);
    }
    scavenging.turn(self);
    if (self.square() != here) {
      return;
    }
    if (enemy != null && bearing != null) {
      if (enemy.isInPlay()) {
        fighting.turn(self, state, enemy, bearing);
      }
    } else if (self.is(Flag.ONLY_ATTACK)) {
      remains.destroy(self);
    } else {
      roaming.turn(self, state);
    }
  }

  private void upkeep(GameObject self, Square here, MonsterState state) {
    if (!state.outfitted) {
      kit.outfit(self);
    }
    if (self.is(Flag.FRIENDLY)) {
      targeting.noteFriend(self);
    }
    // Paralysis only lowers speed_left, so it is over once the monster has a turn.
    self.set(Flag.PARALYZED, false);
    Regeneration.turn(self, state, dice);
    if (Invisibility.isHiding(self)) {
      int left = self.get(IntField.INVISIBLE) - dice.between(1, 20) - here.map().difficulty();
      if (left > 0) {
        self.set(IntField.INVISIBLE, left);
      } else {
        Invisibility.reveal(self);
      }
    }
  }

  /**
   * A wounded monster may turn to flee, and a peaceable one cries for help. Only a blow or a
   * missile wakes it.
   */
  public void onHurt(Harm.Hurt hurt) {
    GameObject victim = hurt.victim();
    if (victim.is(Flag.MONSTER)) {

      MonsterState.of(victim).fleeing |= Regeneration.isBadlyHurt(victim);
    }
    if (hurt.provoked()) {
      Allegiance.callForHelp(victim);
    }
  }

  /** A monster with any Int may call for help when it is hit by someone it cannot see. */
  public void onStruck(Melee.Landed blow) {
    GameObject victim = blow.target();
    if (victim.is(Flag.MONSTER)
        && Owners.of(victim) == null
        && !senses.sees(victim, blow.attacker())
        && dice.between(0, victim.get(IntField.INT)) > 0) {
      Allegiance.callForHelp(victim);
    }
  }
}

package org.crosswind.game.monsters;

import org.crosswind.content.fields.Flag;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.RandomChoice;
import org.crosswind.game.players.Roster;
import org.crosswind.game.stats.Creatures;
import org.crosswind.game.stats.Foes;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.GameObject;
import org.crosswind.world.Neighbourhood;
import org.crosswind.world.Square;
import org.crosswind.world.StraightLines;
import org.jspecify.annotations.Nullable;

/** Chooses a monster's enemy for this turn. */
public final class Targeting {
  /** How far around itself or its owner a pet or a berserker looks. */
  private static final int SEARCH_RADIUS = 3;

  private final Senses senses;
  private final NearestPlayers nearestPlayers;
  private final Dice dice;
  private final NearestPlayers.Test isEnemy;
  private final NearestPlayers.Test isPetTarget;

  public Targeting(Senses senses, Roster roster, Clock clock, Dice dice) {
    this.senses = senses;
    this.nearestPlayers = new NearestPlayers(roster, clock);
    this.dice = dice;
    isEnemy =
        (monster, other) -> Allegiance.mayFight(monster, other) && senses.detects(monster, other);
    isPetTarget = (pet, other) -> !other.is(Flag.UNAGGRESSIVE) && isEnemy.passes(pet, other);
  }

  /** Lets monsters hunt a friendly creature. Friendly monsters are noted by themselves. */
  public void noteFriend(GameObject creature) {
    nearestPlayers.noteFriend(creature);
  }

  @Nullable GameObject choose(GameObject monster, Square here, MonsterState state) {
    GameObject attackedBy = state.attackedBy;
    state.attackedBy = null;
    if (monster.is(Flag.NO_ATTACK)) {
      return null;
    }
    GameObject enemy;
    GameObject owner = Patrol.of(monster) == Patrol.PET ? Owners.of(monster) : null;
    if (monster.is(Flag.BERSERK)) {
      enemy = findNearby(monster, here, Targeting::isInView);
    } else if (owner != null) {
      enemy = forPet(monster, here, owner, attackedBy);
    } else {
      enemy = forWildMonster(monster, here, attackedBy);
    }
    if (enemy != null) {
      Foes.set(monster, enemy);
      if (enemy.is(Flag.MONSTER)) {
        MonsterState.of(enemy).attackedBy = monster;
      }
    }
    return enemy;
  }

  private @Nullable GameObject forWildMonster(
      GameObject monster, Square here, @Nullable GameObject attackedBy) {
    GameObject foe = Foes.of(monster);
    if (foe != null && !canFight(monster, here, foe)) {
      Foes.set(monster, null);
      foe = null;
    }
    if (attackedBy != null && attackedBy.isInPlay()) {
      monster.set(Flag.SLEEP, false);
    }
    // A sleeping monster targets whoever comes near, even if it has another enemy.
    GameObject intruder = monster.is(Flag.SLEEP) ? nearestEnemy(monster, here) : null;
    if (intruder != null) {
      return intruder;
    }
    if (foe != null && senses.detects(monster, foe)) {
      return foe;
    }
    if (attackedBy != null && canFight(monster, here, attackedBy)) {
      return attackedBy;
    }
    return monster.is(Flag.SLEEP) ? null : nearestEnemy(monster, here);
  }

  /** Null also for a monster that starts no fights. */
  @Nullable GameObject nearestEnemy(GameObject monster, Square here) {
    if (monster.is(Flag.UNAGGRESSIVE) || monster.is(Flag.FRIENDLY) || monster.is(Flag.NEUTRAL)) {
      return null;
    }
    return nearestPlayers.nearest(
        monster,
        here,
        monster.is(Flag.SLEEP) ? Senses.wakeRadius(monster) : NearestPlayers.ANYWHERE,
        isEnemy);
  }

  private @Nullable GameObject forPet(
      GameObject pet, Square here, GameObject owner, @Nullable GameObject attackedBy) {
    PetMode mode = PetMode.of(owner);
    GameObject foe = Foes.of(pet) != null ? Foes.of(pet) : Foes.of(owner);
    if (foe != null && canFight(pet, here, foe) && senses.detects(pet, foe)) {
      return foe;
    }
    Foes.set(pet, null);
    Square guarded = owner.location();
    GameObject threat =
        mode == PetMode.SAD || guarded == null ? null : findNearby(pet, guarded, isPetTarget);
    if (threat != null) {
      return threat;
    }
    if (attackedBy != null && canFight(pet, here, attackedBy) && senses.detects(pet, attackedBy)) {
      return attackedBy;
    }
    return mode == PetMode.DEFEND ? null : findNearby(pet, here, isPetTarget);
  }

  private static boolean canFight(GameObject monster, Square here, GameObject other) {
    Square there = other.location();
    return there != null
        && other.isInPlay()
        && Allegiance.mayFight(monster, other)
        && (there.map() == here.map() || here.offsetTo(there) != null);
  }

  private static boolean isInView(GameObject monster, GameObject other) {

    Bearing bearing = Bearing.between(monster, other);
    Square from = bearing == null ? null : bearing.part().square();
    return bearing != null
        && from != null
        && !Creatures.isDungeonMaster(other)
        && StraightLines.isClear(from, bearing.dx(), bearing.dy(), Square::blocksView);
  }

  /** One of the creatures nearest a square that pass the test. */
  private @Nullable GameObject findNearby(
      GameObject monster, Square centre, NearestPlayers.Test test) {
    var choice = new RandomChoice<GameObject>(dice);
    for (int steps = 1; steps <= SEARCH_RADIUS && choice.chosen() == null; steps++) {
      for (Square square : Neighbourhood.ring(centre, steps)) {
        GameObject other = Allegiance.creatureOn(square);
        if (other != null && other != monster && test.passes(monster, other)) {
          choice.offer(other);
        }
      }
    }
    return choice.chosen();
  }
}

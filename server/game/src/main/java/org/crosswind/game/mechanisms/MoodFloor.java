package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.fields.CreatureFields;
import org.crosswind.game.stats.Foes;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** The mood floor, which on its turn or a signal changes the mood of the monster on its square. */
public final class MoodFloor implements Wired, ActiveBehaviour {

  /** The attack_movement of a pet. */
  private static final int FOLLOWS_OWNER = 16;

  @Override
  public void onTurn(GameObject self) {
    onSignal(self, true, null);
  }

  @Override
  public void onSignal(GameObject self, boolean pushed, @Nullable GameObject cause) {
    Square square = self.square();
    GameObject found =
        square == null || !square.hasLiving()
            ? null
            : square.find(
                object -> object.head().is(Flag.MONSTER) && object.type() != ObjectType.PLAYER);
    MoodFloorTerms.Mood mood = new MoodFloorTerms(self).mood();
    if (found != null && mood != null) {
      setMood(found.head(), mood, cause);
    }
  }

  private static void setMood(
      GameObject monster, MoodFloorTerms.Mood mood, @Nullable GameObject cause) {
    switch (mood) {
      case FURIOUS -> enrage(monster);
      case ANGRY ->
          monster.set(
              Flag.UNAGGRESSIVE, monster.is(Flag.UNAGGRESSIVE) && monster.is(Flag.FRIENDLY));
      case CALM -> calm(monster);
      case ASLEEP -> monster.set(Flag.SLEEP, true);
      case CHARMED -> charm(monster, cause);
    }
  }

  private static void enrage(GameObject monster) {
    monster.set(Flag.UNAGGRESSIVE, false);
    if (monster.is(Flag.FRIENDLY)) {
      monster.set(Flag.FRIENDLY, false);
      monster.set(IntField.ATTACK_MOVEMENT, 0);
      Owners.set(monster, null);
    }
  }

  private static void calm(GameObject monster) {
    if (!monster.is(Flag.UNAGGRESSIVE)) {
      monster.set(Flag.UNAGGRESSIVE, true);
      Foes.set(monster, null);
    }
  }

  /** The monster becomes the pet of a player who stands on whatever sent the signal. */
  private static void charm(GameObject monster, @Nullable GameObject cause) {
    Square square = cause == null ? null : cause.location();
    GameObject master = square == null ? null : square.find(ObjectType.PLAYER);
    if (master != null) {
      Owners.set(monster, master);
      Foes.set(monster, null);
      monster.set(Flag.FRIENDLY, true);
      CreatureFields.setExperience(monster, 0);
      monster.set(IntField.ATTACK_MOVEMENT, FOLLOWS_OWNER);
    }
  }
}

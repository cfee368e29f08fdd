package org.crosswind.game.gods;

import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.combat.Rebuke;
import org.crosswind.game.fields.GodFields;
import org.crosswind.game.magic.Worship;
import org.crosswind.game.stats.Owners;
import org.crosswind.game.stats.RaceLists;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** How a god's friendship or enmity with the undead changes the prayers that are cast at them. */
public final class Patronage {

  private final Worship worship;
  private final Rebuke rebuke;

  public Patronage(Worship worship, Rebuke rebuke) {
    this.worship = worship;
    this.rebuke = rebuke;
  }

  public void onAttacked(Harm.Attacked attack) {
    GameObject victim = attack.victim();
    GameObject source = attack.source();
    if (!victim.is(Flag.UNDEAD)) {
      return;
    }
    int types = source.get(IntField.ATTACKTYPE);
    if (AttackType.HOLYWORD.isIn(types)
        && spares(worship.named(source.get(TextField.TITLE)), victim)) {
      attack.stop();
    } else if (AttackType.TURN_UNDEAD.isIn(types)) {
      turn(victim, Owners.responsible(source));
    }
  }

  /** A holy word hurts any undead, unless they are sacred to its god. */
  private static boolean spares(@Nullable Archetype god, GameObject victim) {
    return god != null
        && Worship.races(god, TextField.RACE).contains(RaceLists.UNDEAD)
        && !RaceLists.namesRaceOf(GodFields.enemyRaces(god), victim);
  }

  /**
   * A priest whose god hates the undead turns them by their plain level. For other priests it
   * counts double.
   */
  private void turn(GameObject victim, GameObject priest) {
    Archetype god = worship.godOf(priest);
    long defenceLevel =
        (long) victim.get(IntField.LEVEL) + victim.get(IntField.RESIST_TURN_UNDEAD) / 20;
    if (god != null && RaceLists.names(GodFields.enemyRaces(god)).contains(RaceLists.UNDEAD)) {
      rebuke.deliver(priest, victim, defenceLevel);
    }
  }
}

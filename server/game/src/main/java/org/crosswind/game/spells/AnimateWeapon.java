package org.crosswind.game.spells;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.RealField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.fields.WeaponFields;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Needs;
import org.crosswind.game.magic.Working;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * The animate weapon spell, which makes a golem of the marked weapon; that falls to the ground when
 * the golem is spent. The spell's race, if any, is the only archetype it takes.
 */
public record AnimateWeapon(
    Conjuring conjuring, Summoning summoning, Golems golems, ObjectFactory objects)
    implements Working {
  private static final ImmutableSet<AttackType> IMMUNITIES =
      Sets.immutableEnumSet(
          AttackType.CONFUSION,
          AttackType.POISON,
          AttackType.SLOW,
          AttackType.PARALYZE,
          AttackType.TURN_UNDEAD,
          AttackType.FEAR,
          AttackType.DEPLETE,
          AttackType.DEATH,
          AttackType.BLIND);

  @Override
  public void work(Cast cast) {
    Player player = cast.onlyPlayer();
    GameObject stack = SpellTargets.marked(cast, Cast.ERROR, "a weapon");
    String requiredArchetype = cast.spell().get(TextField.RACE);
    Refusal.unless(stack.type() == ObjectType.WEAPON, Cast.ERROR, "That is not a weapon.");
    Refusal.unless(
        requiredArchetype == null || requiredArchetype.equals(stack.archetype().id()),
        Cast.ERROR,
        "That spell works only on a " + requiredArchetype + ".");
    Needs.paid(stack);
    Refusal.unless(!stack.is(Flag.APPLIED), Cast.ERROR, "Stop wielding it first.");
    Refusal.unless(
        !stack.is(Flag.STARTEQUIP) && !stack.is(Flag.NO_DROP),
        Cast.ERROR,
        "That weapon will not leave you.");
    GameObject golem = conjuring.make(cast, cast.product());
    golems.dismiss(player);
    Square square = summoning.requireRoom(cast, golem);
    GameObject weapon = objects.split(stack, 1);
    golem.inventory().addApart(weapon);
    Golems.makeGolem(golem, requireNonNull(cast.origin().offsetTo(square)).direction());
    setStats(golem, weapon, cast);
    if (requiredArchetype == null) {
      golem.rename("animated " + weapon.name(), "animated " + weapon.pluralName());
      golem.setAnimation(weapon.animation());
      golem.setFace(weapon.face());
    }
    summoning.deliver(golem, square);
    golems.control(player, golem);
  }

  private static void setStats(GameObject golem, GameObject weapon, Cast cast) {
    long magic = weapon.get(IntField.MAGIC);
    long strength = weapon.get(IntField.STR);
    golem.set(LongField.EXP, 0);
    golem.set(
        IntField.WC,
        Math.max(
            -127,
            golem.get(IntField.WC)
                - cast.rangeBonus()
                - 5L * weapon.get(IntField.DEX)
                - 2 * strength
                - magic));
    golem.set(
        IntField.MAXHP,
        Math.max(
            10,
            8 * magic
                + golem.get(IntField.MAXHP)
                + cast.duration()
                + 12L * weapon.get(IntField.CON)));
    golem.set(IntField.HP, golem.get(IntField.MAXHP));
    golem.set(
        IntField.DAM, Math.max(1, magic + cast.damage() + weapon.get(IntField.DAM) + 5 * strength));
    golem.setBits(IntField.ATTACKTYPE, weapon.get(IntField.ATTACKTYPE));
    WeaponFields.setSlays(golem, WeaponFields.slays(weapon));
    AttackType.ALL.forEach(
        type ->
            golem.set(
                type.resistance(),
                IMMUNITIES.contains(type) ? 100 : type == AttackType.PHYSICAL ? 91 : 5));
    golem.set(RealField.SPEED, Math.min(3.33, 0.4 + 0.1 * cast.rangeBonus()));
  }
}

package org.crosswind.game.spells;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import java.util.List;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.RealField;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.fields.GodFields;
import org.crosswind.game.fields.WeaponFields;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Needs;
import org.crosswind.game.magic.Working;
import org.crosswind.game.magic.Worship;
import org.crosswind.game.monsters.Pets;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.Foes;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * A spell that summons a golem or elemental: its other_arch, or the servant that the caster's god
 * sends in the role its race names. A player steers it; for a monster it is a pet.
 */
public record SummonGolem(Summoning summoning, Golems golems, Pets pets, Worship worship)
    implements Working {
  @Override
  public void work(Cast cast) {
    Player player = cast.player();
    String role = cast.product() == null ? cast.spell().get(TextField.RACE) : null;
    Archetype god = role == null ? null : worship.requireGodBehind(cast.caster());
    GameObject golem =
        summoning.create(
            cast,
            god == null || role == null
                ? cast.product()
                : Needs.present(
                    worship.servant(god, role), god.name() + " has no " + role + " to send."));
    if (player != null && Golems.of(player) != null) {
      cast.tell(MessageType.SPELL_PET.plain(), "You send your old golem away.");
      golems.dismiss(player);
    }
    Square square = summoning.requireRoom(cast, golem);
    removeMonsterTraits(golem);
    Integer rate = cast.spell().extraInt("wc_increase_rate");
    golem.add(IntField.WC, -cast.bonus(rate == null ? 0 : rate));
    if (player != null) {
      Golems.makeGolem(golem, requireNonNull(cast.origin().offsetTo(square)).direction());
      applySpellBonuses(golem, cast);
    } else {
      golem.set(IntField.TYPE, ObjectType.NONE.number());
      golem.set(Flag.MONSTER, true);
      if (Owners.responsible(cast.caster()).is(Flag.ALIVE)) {
        pets.adopt(golem, cast.caster());
      }
      Foes.set(golem, Foes.of(cast.caster()));
    }
    if (god != null) {
      applyGod(golem, god, cast.spell().name());
    }
    summoning.deliver(golem, square);
    if (player != null) {
      golem.setSpeedLeft(0);
      golems.control(player, golem);
    }
  }

  /** It neither breeds, splits, changes nor vanishes with its first blow. */
  private static void removeMonsterTraits(GameObject golem) {
    List.of(Flag.CHANGING, Flag.STAND_STILL, Flag.GENERATOR, Flag.SPLITTING, Flag.ONE_HIT)
        .forEach(flag -> golem.set(flag, false));
    golem.set(TextField.OTHER_ARCH, null);
    golem.set(IntField.INVISIBLE, 0);
    if (AttackType.GHOSTHIT.isIn(golem.get(IntField.ATTACKTYPE))) {
      golem.set(IntField.ATTACKTYPE, AttackType.PHYSICAL.bit() | AttackType.DRAIN.bit());
    }
  }

  private static void applySpellBonuses(GameObject golem, Cast cast) {
    golem.add(IntField.HP, cast.duration());
    golem.set(IntField.MAXHP, golem.get(IntField.HP));
    golem.set(
        IntField.DAM,
        (cast.spell().get(IntField.DAM) == 0 ? golem.get(IntField.DAM) : 0L) + cast.damage());
    golem.set(RealField.SPEED, Math.min(1, golem.speed() + 0.02 * cast.rangeBonus()));
    if (cast.attackTypes() != 0) {
      golem.set(IntField.ATTACKTYPE, cast.attackTypes());
    }
  }

  private static void applyGod(GameObject golem, Archetype god, String spell) {
    String name =
        Ascii.toUpperCase(spell.substring(0, Math.min(1, spell.length())))
            + spell.substring(Math.min(1, spell.length()))
            + " of "
            + god.name();
    golem.rename(name, name);
    golem.setBits(IntField.ATTACKTYPE, god.get(IntField.ATTACKTYPE) | AttackType.PHYSICAL.bit());
    IntField.RESISTANCES.forEach(field -> golem.set(field, god.get(field)));
    golem.set(TextField.RACE, god.get(TextField.RACE));
    WeaponFields.setSlays(golem, GodFields.enemyRaces(god));
  }
}

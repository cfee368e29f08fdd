package org.crosswind.game.spells;

import static java.util.Objects.requireNonNull;

import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Working;
import org.crosswind.game.magic.Worship;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.RaceLists;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * A smite spell, such as holy wrath, which brings its other_arch down on the first monster in line,
 * unless that is a friend of the caster's god or reflects spells.
 */
public record Smite(Conjuring conjuring, Worship worship, Fortune fortune) implements Working {
  @Override
  public void work(Cast cast) {
    GameObject target = SpellTargets.monsterInLine(cast, cast.range());
    Archetype god =
        cast.spell().get(IntField.GRACE) == 0
            ? worship.godBehind(cast.caster())
            : worship.requireGodBehind(cast.caster());
    boolean friendOfGod =
        god != null
            && (god.name().equals(target.get(TextField.TITLE))
                || RaceLists.isPartOfRace(god.get(TextField.RACE), target));
    Refusal.unless(
        !friendOfGod && !target.is(Flag.REFLECT_SPELL), "No harm comes to " + target.name() + ".");
    GameObject effect = conjuring.effect(cast);
    conjuring.dedicate(effect, cast.caster());
    if (god != null
        && (AttackType.HOLYWORD.isIn(cast.attackTypes())
            || AttackType.GODPOWER.isIn(cast.attackTypes()))) {
      cast.tell(god.name() + " strikes where you point.");
    }
    effect.add(IntField.DURATION, cast.rangeBonus());
    boolean deadly = AttackType.DEATH.isIn(cast.attackTypes());
    effect.set(IntField.LEVEL, deadly ? cast.damage() : cast.level());
    Square square = requireNonNull(target.location());
    if (deadly && target.is(Flag.UNDEAD)) {
      if (fortune.low(cast.caster(), 0, 2) == 0) {
        target.set(IntField.HP, 2L * target.get(IntField.MAXHP));
        throw new Refusal("Death only feeds " + target.name() + ".");
      }
      cast.tell(Cast.FAILURE, "Death finds nothing there to take, and turns on you.");
      square = cast.origin();
    }
    conjuring.place(effect, square);
  }
}

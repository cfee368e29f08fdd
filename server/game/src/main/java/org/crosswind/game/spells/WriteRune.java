package org.crosswind.game.spells;

import java.util.Objects;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Ground;
import org.crosswind.game.magic.Mastery;
import org.crosswind.game.magic.Needs;
import org.crosswind.game.magic.SpellLore;
import org.crosswind.game.magic.Tariff;
import org.crosswind.game.magic.Working;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * A rune spell, which lays its other_arch on the next square. With none, it lays a rune that holds
 * the spell the caster names, which is paid for now.
 */
public record WriteRune(Conjuring conjuring, ObjectFactory objects, Tariff tariff)
    implements Working {
  @Override
  public void work(Cast cast) {
    Direction direction = cast.direction() == Direction.STAY ? Direction.NORTH : cast.direction();
    Square square = cast.origin().next(direction);
    if (square == null
        || square.hasLiving()
        || square.blocksView()
        || square.barredMoves() == Moves.ALL
        || Ground.stopsSpells(square)
        || Ground.stopsPrayers(square)) {
      throw new Refusal(Cast.ERROR, "No rune can be written there.");
    }
    Refusal.unless(
        square.find(ObjectType.RUNE) == null, Cast.ERROR, "There is a rune there already.");
    GameObject given = cast.product() == null ? null : conjuring.make(cast, cast.product());
    GameObject rune =
        given != null && given.type() == ObjectType.RUNE ? given : runeWithSpell(cast, given);
    rune.set(IntField.LEVEL, cast.level());
    rune.set(IntField.CHA, cast.level() / 2);
    rune.set(IntField.DIRECTION, direction.number());
    square.addApart(rune);
  }

  private GameObject runeWithSpell(Cast cast, @Nullable GameObject given) {
    GameObject rune = conjuring.make(cast, StockName.GENERIC_RUNE.id());
    GameObject spell = given != null ? given : objects.copy(payForNamedSpell(cast));
    rune.inventory().addApart(spell);
    rune.set(TextField.MSG, "A rune of " + spell.name() + " flares.");
    if (!cast.spell().face().isBlank()) {
      rune.setFace(cast.spell().face());
    }
    return rune;
  }

  private GameObject payForNamedSpell(Cast cast) {
    Refusal.unless(
        !cast.words().isEmpty(),
        Cast.ERROR,
        "Name the spell to put in it: cast " + cast.spell().name() + " of SPELL.");
    GameObject spell =
        Needs.present(
            SpellLore.match(cast.caster(), cast.words()), Cast.ERROR, "You know no such spell.");
    String skill = cast.spell().get(TextField.SKILL);
    Refusal.unless(
        Objects.equals(spell.get(TextField.SKILL), skill),
        Cast.ERROR,
        "A " + cast.spell().name() + " holds only spells of " + skill + ".");
    Mastery.requireOpenPath(cast.source(), spell);
    Refusal.unless(
        Mastery.level(cast.source(), spell) >= spell.get(IntField.LEVEL),
        Cast.ERROR,
        "You are not yet skilled enough to cast " + spell.name() + ".");
    Tariff.Price price = tariff.of(cast.source(), spell);
    price.require(cast.caster());
    price.charge(cast.caster());
    return spell;
  }
}

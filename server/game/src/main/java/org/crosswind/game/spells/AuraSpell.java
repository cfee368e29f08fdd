package org.crosswind.game.spells;

import com.google.common.primitives.Ints;
import java.util.List;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Working;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * An aura spell, which goes about with its caster, and on each turn strikes the open squares within
 * its range and marks them with its other_arch.
 */
public record AuraSpell(Conjuring conjuring, Impacts impacts, Forces forces)
    implements Working, ActiveBehaviour {
  private static final String FULL_DURATION = "aura_duration";
  private static final Tone WANING = MessageType.SPELL_INFO.in(Tone.Colour.NAVY);

  @Override
  public void work(Cast cast) {
    GameObject bearer = cast.caster().head();
    GameObject aura = conjuring.effect(cast);
    int duration =
        Ints.saturatedCast(cast.spell().get(IntField.DURATION) + 10L * cast.durationBonus());
    aura.set(IntField.DURATION, duration);
    aura.set(IntField.LEVEL, cast.level());
    aura.setExtra(FULL_DURATION, Integer.toString(duration));
    List<GameObject> old =
        bearer.contents().stream().filter(item -> item.archetype() == aura.archetype()).toList();
    old.forEach(GameObject::destroy);
    bearer.inventory().addApart(aura);
    if (IntField.RESISTANCES.stream().anyMatch(field -> cast.spell().get(field) != 0)) {
      forces.give(
          cast,
          bearer,
          duration,
          force ->
              IntField.RESISTANCES.forEach(field -> force.set(field, cast.spell().get(field))));
    } else if (!old.isEmpty()) {
      cast.tell("You renew the " + cast.spell().name() + ".");
    }
  }

  @Override
  public void onTurn(GameObject aura) {
    GameObject bearer = aura.holder();
    Square centre = aura.location();
    if (bearer == null || centre == null || aura.get(IntField.DURATION) < 0) {

      aura.destroy();
      return;
    }
    aura.add(IntField.DURATION, -1);
    warnOfEnd(aura, bearer);
    Owners.set(aura, bearer);
    for (Square square : SpellTargets.area(centre, Math.max(1, aura.get(IntField.RANGE)))) {
      if (square != centre
          && !SpellTargets.blocks(square, bearer)
          && square.find(other -> other.head() == bearer) == null) {
        impacts.strike(aura, square, false);
        conjuring.show(aura.get(TextField.OTHER_ARCH), square);
      }
    }
  }

  /** The bearer is warned with a fifth of the time left, and again with a fifth of that. */
  private static void warnOfEnd(GameObject aura, GameObject bearer) {
    Integer full = aura.extraInt(FULL_DURATION);
    int left = aura.get(IntField.DURATION);
    if (full != null && left > 0 && (left == full / 5 || left == full / 25)) {
      Player.tell(
          bearer,
          WANING,
          "Your " + aura.name() + (left == full / 5 ? " is wearing thin." : " is all but gone."));
    }
  }
}

package org.crosswind.game.magic;

import static java.util.Objects.requireNonNull;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.naming.Identification;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Awards;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.Literacy;
import org.crosswind.world.GameObject;

/**
 * The spell scroll: reading it casts its spell the way the reader faces, and uses it up. A blessed
 * one sometimes lasts, and none is read where magic is blocked.
 */
public record SpellScroll(
    Casting casting, Mishaps mishaps, Identification identification, Awards awards, Fortune fortune)
    implements Behaviour {
  @Override
  public boolean onApply(GameObject self, GameObject user) {
    Player reader = Player.of(user);
    if (reader == null) {
      return false;
    }
    Literacy.requireSight(reader);
    Refusal.unless(
        self.inventory().find(ObjectType.SPELL) != null,
        Tone.APPLY_FAILED,
        "The " + self.name() + " holds no spell.");
    GameObject literacy = Literacy.requireSkill(user);
    GameObject scroll = identification.identify(self);
    GameObject spell = requireNonNull(scroll.inventory().find(ObjectType.SPELL));
    if (scroll.isCursedOrDamned()) {
      mishaps.ofCursedWriting(
          user, Math.max(20, 5 * (scroll.get(IntField.LEVEL) - literacy.get(IntField.LEVEL))));
      scroll.consume(1);
      return true;
    }
    var cast = new Cast(user, scroll, spell, reader.facing());
    casting.checkGround(cast);
    awards.gain(user, awards.worth(user, scroll, literacy), literacy);
    casting.cast(cast);
    if (scroll.is(Flag.BLESSED) && fortune.low(user, 1, 100) < 10) {
      reader.tell(Tone.APPLIED, "The scroll of " + spell.name() + " glows, and stays whole.");
    } else if (!scroll.isDestroyed()) {
      reader.tell(Tone.APPLIED, "The scroll of " + spell.name() + " crumbles.");
      scroll.consume(1);
    }
    return true;
  }
}

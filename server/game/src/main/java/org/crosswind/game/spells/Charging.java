package org.crosswind.game.spells;

import org.crosswind.content.StockName;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.fields.DeviceFields;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Needs;
import org.crosswind.game.magic.Working;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.stats.Fortune;
import org.crosswind.world.GameObject;

/**
 * The charging spell, which gives the marked wand the spell's dam, divided by the level of the
 * wand's spell, in charges. One wand in four bursts instead.
 */
public record Charging(Conjuring conjuring, Fortune fortune) implements Working {
  @Override
  public void work(Cast cast) {
    GameObject wand = SpellTargets.marked(cast, Cast.ERROR, "a wand");
    Refusal.unless(wand.type() == ObjectType.WAND, Cast.ERROR, "Only wands can be charged.");
    GameObject held =
        Needs.present(wand.inventory().find(ObjectType.SPELL), "That wand holds no spell.");
    if (fortune.high(cast.caster(), 0, 3) == 0) {
      GameObject fire = conjuring.create(StockName.FIREBALL.id());
      cast.tell(Cast.FAILURE, "The " + ItemNames.of(wand) + " bursts.");
      wand.consume(1);
      fire.set(IntField.DAM, Math.max(1, cast.damage() / 10));

      conjuring.place(fire, cast.origin());
      return;
    }
    DeviceFields.addCharges(
        wand, Math.max(1, cast.damage() / Math.max(1, held.get(IntField.LEVEL)) / wand.count()));
    wand.setAnimation(wand.archetype().animation());
    cast.tell("The " + ItemNames.of(wand) + " hums with new charges.");
  }
}

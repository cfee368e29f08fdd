package org.crosswind.game.spells;

import java.util.List;
import org.crosswind.content.fields.Flag;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Needs;
import org.crosswind.game.magic.Working;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.world.GameObject;

/**
 * The spells that bless the marked item, which makes it god-given, or with the flag cursed curse it
 * and hide that they have.
 */
public final class ItemBlessing implements Working {
  @Override
  public void work(Cast cast) {
    GameObject item = SpellTargets.marked(cast, Cast.FAILURE, "an item");
    boolean cursing = cast.spell().is(Flag.CURSED);
    Needs.paid(item);
    Refusal.unless(
        !item.is(cursing ? Flag.CURSED : Flag.BLESSED),
        "It is " + (cursing ? "cursed" : "blessed") + " already.");
    cast.tell("You " + (cursing ? "curse " : "bless ") + ItemNames.counted(item) + ".");
    if (cursing) {
      item.set(Flag.CURSED, true);
      item.set(Flag.KNOWN_CURSED, false);
      item.set(Flag.IDENTIFIED, false);
    } else {
      List.of(Flag.BLESSED, Flag.KNOWN_BLESSED, Flag.STARTEQUIP)
          .forEach(flag -> item.set(flag, true));
    }
  }
}

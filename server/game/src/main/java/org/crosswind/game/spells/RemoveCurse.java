package org.crosswind.game.spells;

import java.util.List;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Working;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.world.GameObject;

/**
 * The remove curse spell, which frees worn items that are cursed, or with the flag damned those
 * that are damned, up to the caster's level. They lose their value.
 */
public final class RemoveCurse implements Working {
  @Override
  public void work(Cast cast) {
    GameObject spell = cast.spell();
    List<GameObject> afflicted =
        cast.caster().head().contents().stream()
            .filter(item -> item.is(Flag.APPLIED))
            .filter(
                item ->
                    (item.is(Flag.CURSED) && spell.is(Flag.CURSED))
                        || (item.is(Flag.DAMNED) && spell.is(Flag.DAMNED)))
            .toList();
    Refusal.unless(
        !afflicted.isEmpty(),
        "Nothing that you use is " + (spell.is(Flag.DAMNED) ? "damned." : "cursed."));
    List<GameObject> freed =
        afflicted.stream().filter(item -> item.get(IntField.LEVEL) <= cast.level()).toList();
    Refusal.unless(!freed.isEmpty(), "The curse is stronger than you are.");
    for (GameObject item : freed) {
      item.set(Flag.DAMNED, item.is(Flag.DAMNED) && !spell.is(Flag.DAMNED));
      item.set(Flag.CURSED, false);
      item.set(Flag.KNOWN_CURSED, false);
      item.set(IntField.VALUE, 0);
      cast.tell("The curse lifts from " + ItemNames.counted(item) + ".");
    }
  }
}

package org.crosswind.game.spells;

import com.google.common.primitives.Ints;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Working;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Roster;
import org.crosswind.world.GameMap;

/** The spells that change a map's light, such as daylight, by adding their dam to its darkness. */
public record MapLight(Roster roster) implements Working {
  @Override
  public void work(Cast cast) {
    GameMap map = cast.origin().map();
    int change = cast.spell().get(IntField.DAM);
    int darkness =
        Ints.constrainToRange(
            Ints.saturatedCast((long) map.darkness() + change), 0, MapHeader.MAX_DARKNESS);
    Refusal.unless(
        darkness != map.darkness(),
        change < 0 ? "It is as bright here as it can be." : "It is as dark here as it can be.");
    map.setDarkness(darkness);
    roster
        .on(map)
        .forEach(
            player ->
                player.tell(
                    MessageType.MISC.plain(),
                    change < 0 ? "The light grows." : "The light fails."));
  }
}

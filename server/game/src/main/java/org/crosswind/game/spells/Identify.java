package org.crosswind.game.spells;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.items.Reach;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Working;
import org.crosswind.game.naming.Identification;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.shops.Findings;
import org.crosswind.world.GameObject;

/**
 * The identify spell, which identifies as many items as its dam: those carried, newest first, then
 * those underfoot from the bottom up, then those in the open container.
 */
public record Identify(Conjuring conjuring, Identification identification) implements Working {
  @Override
  public void work(Cast cast) {
    Player player = cast.onlyPlayer();
    GameObject container = player.openContainer();
    List<GameObject> unknown =
        Stream.of(
                Reach.inside(player.body()),
                Lists.reverse(Reach.underfoot(player)),
                container == null ? List.<GameObject>of() : Reach.inside(container))
            .flatMap(List::stream)
            .filter(item -> !item.isIdentified())
            .limit(Math.max(1, cast.damage()))
            .toList();
    Refusal.unless(!unknown.isEmpty(), "Nothing within reach needs identifying.");
    unknown.forEach(
        item ->
            player.tell(MessageType.ITEM_INFO.plain(), Findings.of(identification.identify(item))));
    conjuring.show(cast.product(), player.square());
  }
}

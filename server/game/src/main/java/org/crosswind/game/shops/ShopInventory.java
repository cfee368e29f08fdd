package org.crosswind.game.shops;

import java.util.Comparator;
import java.util.TreeMap;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.items.Reach;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;

/**
 * The shop inventory sign, which lists everything for sale on its map, by type and then by name.
 */
public final class ShopInventory implements Behaviour {
  private record Article(int type, String singular, String plural) {}

  @Override
  public boolean onApply(GameObject self, GameObject user) {
    Player player = Player.of(user);
    if (player == null) {
      return false;
    }
    var stock =
        new TreeMap<Article, Long>(
            Comparator.comparingInt(Article::type)
                .thenComparing(Article::singular, String.CASE_INSENSITIVE_ORDER));
    player.square().map().squares().stream()
        .flatMap(square -> square.objects().stream())
        .filter(item -> item.is(Flag.UNPAID) && Reach.isListed(item))
        .forEach(
            item ->
                stock.merge(
                    new Article(
                        item.get(IntField.TYPE),
                        ItemNames.base(item, false),
                        ItemNames.base(item, true)),
                    (long) item.count(),
                    Long::sum));
    player.tell(Quotes.LISTING, stock.isEmpty() ? "The shelves are bare." : "For sale here:");
    stock.forEach(
        (article, count) ->
            player.tell(
                Quotes.LISTING, count + " " + (count == 1 ? article.singular : article.plural)));
    return true;
  }
}

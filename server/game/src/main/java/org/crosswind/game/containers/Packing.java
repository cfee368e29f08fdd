package org.crosswind.game.containers;

import com.google.common.collect.Lists;
import java.util.Comparator;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.items.Batch;
import org.crosswind.game.items.ContainerPacker;
import org.crosswind.game.items.Hands;
import org.crosswind.game.items.Reach;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;

/** Chooses the container that a picked-up item goes into, and puts it there. */
public final class Packing implements ContainerPacker {
  private final Hands hands;

  public Packing(Hands hands) {
    this.hands = hands;
  }

  /**
   * Where a pickup goes: the open container if it is carried, else a readied one made for such
   * things, else any readied one with room, else the inventory.
   */
  public static GameObject pocketFor(Player player, GameObject item, int count) {
    GameObject body = player.body();
    GameObject open = player.openContainer();
    if (item.isInside(body)) {
      return body;
    }
    return Lists.reverse(body.inventory().landmarks()).stream()
        .filter(
            bag ->
                bag.type() == ObjectType.CONTAINER
                    && Reach.isListed(bag)
                    && bag.is(Flag.APPLIED)
                    && new ContainerTerms(bag).objection(item, count) == null)
        .min(
            Comparator.comparing((GameObject bag) -> bag != open)
                .thenComparing(bag -> new ContainerTerms(bag).speciality() == null))
        .orElse(body);
  }

  @Override
  public boolean put(Player player, GameObject container, GameObject item, int count) {
    if (!ContainerTerms.holdsGoods(container)) {
      return false;
    }
    stow(player, container, item, count);
    return true;
  }

  /**
   * Puts so many of a stack in, or with 0 all. For a container, its contents are put in instead.
   */
  public void stow(Player player, GameObject container, GameObject item, int wanted) {
    Refusal.unless(
        container.is(Flag.APPLIED) || container.type() == ObjectType.TRANSPORT,
        "Open the " + ItemNames.of(container) + " first.");
    if (item.holder() == container) {
      return;
    }
    if (item.type() == ObjectType.CONTAINER
        && container.type() == ObjectType.CONTAINER
        && item != container
        && !Reach.inside(item).isEmpty()) {
      Refusal.unless(
          new ContainerTerms(item).lock() == null
              && !item.is(Flag.UNPAID)
              && Hands.isPortable(item),
          "You cannot tip out the " + ItemNames.of(item) + ".");
      Batch.run(player, Reach.inside(item), each -> stow(player, container, each, 0));
      return;
    }
    String objection = new ContainerTerms(container).objection(item, Hands.limited(item, wanted));
    if (objection != null) {
      throw new Refusal(objection);
    }
    hands.put(player, item, wanted, container);
  }
}

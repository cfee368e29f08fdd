package org.crosswind.protocol.view;

import com.google.common.collect.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crosswind.protocol.wire.Outbox;
import org.crosswind.protocol.wire.Packet;

/** One of a client's lists of items: the ground, the inventory, or an open container. */
final class ItemList {
  private final Pictures pictures;
  private final ClientOptions options;
  private final Outbox out;
  private Map<Integer, ItemState> sent = Map.of();
  private int location;

  ItemList(Pictures pictures, ClientOptions options, Outbox out) {
    this.pictures = pictures;
    this.options = options;
    this.out = out;
  }

  /**
   * Deletes what is no longer wanted. Every list must do this before any adds, because an item
   * keeps its tag when it changes lists.
   *
   * @param holder the tag of what holds the items, or 0 for the ground
   * @param afresh whether to empty the list, so that it is sent again in order
   */
  void prune(int holder, Map<Integer, ItemState> wanted, boolean afresh) {
    if (afresh || holder != location) {
      if (!sent.isEmpty()) {
        out.send(Packet.of("delinv").text(Integer.toString(location)));
      }
      sent = Map.of();
      location = holder;
      return;
    }
    for (List<Integer> gone :
        Lists.partition(
            sent.keySet().stream().filter(tag -> !wanted.containsKey(tag)).toList(), 1000)) {
      Packet packet = Packet.of("delitem");
      gone.forEach(packet::u32);
      out.send(packet);
    }
  }

  /** Adds and updates, after {@link #prune} with the same items. */
  void fill(Map<Integer, ItemState> wanted) {
    boolean typed = options.get(ClientOptions.Option.ITEMCMD) == 2;
    Packet added = Packet.of(typed ? "item2" : "item1").u32(location);
    int empty = added.size();
    for (ItemState item : wanted.values()) {
      ItemState earlier = sent.get(item.tag());
      if (earlier == null) {
        item.write(added, pictures);
        if (typed) {
          added.u16(item.clientType());
        }
        if (added.size() > Packet.FULL) {
          out.send(added);
          added.truncate(empty);
        }
      } else if (!earlier.equals(item)) {
        Packet update = item.update(earlier, pictures);
        if (update != null) {
          out.send(update);
        }
      }
    }
    if (added.size() > empty) {
      out.send(added);
    }
    sent = wanted;
  }

  /** Notes that the client has been sent an item's flags, if the item is in this list. */
  void noteFlags(ItemState item) {
    ItemState earlier = sent.get(item.tag());
    if (earlier != null) {
      sent = new LinkedHashMap<>(sent);
      sent.put(item.tag(), earlier.withFlags(item.flags()));
    }
  }

  Map<Integer, ItemState> sent() {
    return sent;
  }
}

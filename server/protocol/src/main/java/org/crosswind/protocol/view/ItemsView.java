package org.crosswind.protocol.view;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crosswind.content.faces.Face;
import org.crosswind.game.items.Reach;
import org.crosswind.game.players.Player;
import org.crosswind.protocol.wire.Outbox;
import org.crosswind.protocol.wire.Packet;
import org.crosswind.world.GameObject;
import org.crosswind.world.Inventory;
import org.crosswind.world.Place;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * The items one client has been told of: the player itself, its inventory, the ground and the open
 * container.
 */
final class ItemsView {
  /**
   * A tag with this bit stands for a page of the ground list, and the rest of it for the page's
   * first item.
   */
  private static final int PAGE = 0x8000_0000;

  // JXClient turns the page on a left click only if the button's name starts with these four words.
  private static final String PREVIOUS_PAGE = "Click here to see previous group of items";
  private static final String NEXT_PAGE = "Click here to see next group of items";

  /**
   * An item's state as of one revision, so that a change to one item does not describe them all
   * again.
   */
  private record Described(int revision, boolean open, ItemState state) {}

  private final Player player;
  private final Pictures pictures;
  private final ClientOptions options;
  private final Outbox out;
  private final Face buttonFace;
  private final ItemList ground;
  private final ItemList inventory;
  private final ItemList container;
  private final Map<GameObject, Described> carriedBefore = new HashMap<>();
  private final Map<GameObject, Described> insideBefore = new HashMap<>();
  private @Nullable Place place;
  private @Nullable GameObject open;
  private int placeRevision;
  private int inventoryRevision;
  private int pageSize;
  private int pageStart;
  private int sentPageStart;
  private long weight;
  private Face face;

  ItemsView(Player player, Pictures pictures, ClientOptions options, Outbox out, Face buttonFace) {
    this.player = player;
    this.pictures = pictures;
    this.options = options;
    this.out = out;
    this.buttonFace = buttonFace;
    ground = new ItemList(pictures, options, out);
    inventory = new ItemList(pictures, options, out);
    container = new ItemList(pictures, options, out);
    GameObject body = player.body();
    weight = body.totalWeight();
    face = body.face();
    inventoryRevision = body.inventory().revision() - 1;
    out.send(
        Packet.of("player")
            .u32(body.tag())
            .u32(Ints.saturatedCast(weight))
            .u32(pictures.introduce(face))
            .shortText(player.name()));
    // A client that played another character may still have its ground list.
    out.send(Packet.of("delinv").text("0"));
  }

  /** Turns the page, if the tag is one of the buttons of the ground list. */
  boolean turnPage(int tag) {
    pageStart = tag < 0 ? tag & ~PAGE : pageStart;
    return tag < 0;
  }

  boolean hasInventoryChanged() {
    return player.body().inventory().revision() != inventoryRevision
        || player.openContainer() != open;
  }

  /**
   * Tells the client that the container which was open is closed. The GTK client sends its pickup
   * key to that container until an upditem clears the flag, even if the item has been deleted. It
   * forgets whichever container is open then, so this comes before any other opens.
   */
  void close() {
    if (open != null) {
      ItemState closed = ItemState.of(open, false);
      out.send(closed.flagsUpdate());
      ground.noteFlags(closed);
      inventory.noteFlags(closed);
      open = null;
    }
  }

  void update() {
    GameObject body = player.body();
    Place here = body.place();
    int revision =
        here instanceof Square square
            ? square.revision()
            : here instanceof Inventory hold ? hold.revision() : 0;
    GameObject nowOpen = player.openContainer();
    pageStart = here == place ? pageStart : 0;
    boolean groundChanged =
        here != place
            || revision != placeRevision
            || nowOpen != open
            || pageStart != sentPageStart
            || pageSize != options.get(ClientOptions.Option.NUM_LOOK_OBJECTS);
    boolean carriedChanged = hasInventoryChanged();
    place = here;
    placeRevision = revision;
    inventoryRevision = body.inventory().revision();
    pageSize = options.get(ClientOptions.Option.NUM_LOOK_OBJECTS);
    if (nowOpen != open) {
      close();
    }
    open = nowOpen;
    if (groundChanged || carriedChanged) {
      send(
          groundChanged ? groundPage() : ground.sent(),
          carriedChanged ? statesOf(Reach.inside(body), carriedBefore) : inventory.sent(),
          carriedChanged);
    }
    if (weight != body.totalWeight() || !face.equals(body.face())) {
      weight = body.totalWeight();
      face = body.face();
      out.send(
          Packet.of("upditem")
              .u8(0x04 | 0x08)
              .u32(body.tag())
              .u32(Ints.saturatedCast(weight))
              .u32(pictures.introduce(face)));
    }
  }

  private void send(
      Map<Integer, ItemState> underfoot, Map<Integer, ItemState> carried, boolean carriedChanged) {
    Map<Integer, ItemState> inside =
        statesOf(open == null ? List.of() : Reach.inside(open), insideBefore);
    // The ground is shown in order, so it is sent whole. That also deletes an open container there,
    // and its contents with it.
    boolean reordered = !Iterables.elementsEqual(underfoot.keySet(), ground.sent().keySet());
    int openTag = open == null ? 0 : open.tag();
    boolean containerMoved =
        (reordered && underfoot.containsKey(openTag))
            || carried.containsKey(openTag) != inventory.sent().containsKey(openTag);
    container.prune(openTag, inside, containerMoved);
    if (carriedChanged) {
      inventory.prune(player.body().tag(), carried, false);
    }
    ground.prune(0, underfoot, reordered);
    ground.fill(underfoot);
    if (carriedChanged) {
      inventory.fill(carried);
    }
    container.fill(inside);
  }

  private ItemState describe(GameObject item) {
    return ItemState.of(item, item == open);
  }

  private static Map<Integer, ItemState> byTag(List<ItemState> items) {
    var byTag = new LinkedHashMap<Integer, ItemState>();
    items.forEach(item -> byTag.put(item.tag(), item));
    return byTag;
  }

  /**
   * @param before the descriptions from the last time, which are brought up to date
   */
  private Map<Integer, ItemState> statesOf(
      List<GameObject> items, Map<GameObject, Described> before) {
    Map<Integer, ItemState> states = Maps.newLinkedHashMapWithExpectedSize(items.size());
    for (GameObject item : items) {
      Described described = before.get(item);
      if (described == null
          || described.revision != item.revision()
          || described.open != (item == open)) {
        described = new Described(item.revision(), item == open, describe(item));
        before.put(item, described);
      }
      states.put(item.tag(), described.state);
    }
    if (before.size() > states.size()) {
      before.keySet().removeIf(item -> !states.containsKey(item.tag()));
    }
    return states;
  }

  /** The buttons count towards the number of lines that the client asked for. */
  private Map<Integer, ItemState> groundPage() {
    List<GameObject> all = Reach.underfoot(player);
    pageStart = pageStart < all.size() ? pageStart : 0;
    sentPageStart = pageStart;
    var page = new ArrayList<ItemState>();
    if (pageStart > 0) {
      page.add(
          ItemState.button(
              PAGE | (pageStart < pageSize ? 0 : pageStart - (pageSize - 2)),
              buttonFace,
              PREVIOUS_PAGE));
    }
    int room = pageSize - page.size();
    int end = all.size() - pageStart <= room ? all.size() : pageStart + room - 1;
    all.subList(pageStart, end).forEach(item -> page.add(describe(item)));
    if (end < all.size()) {
      page.add(ItemState.button(PAGE | end, buttonFace, NEXT_PAGE));
    }
    return byTag(page);
  }
}

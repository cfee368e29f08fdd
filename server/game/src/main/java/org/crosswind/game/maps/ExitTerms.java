package org.crosswind.game.maps;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.MutableAttributes;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.players.Destination;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** A view of an exit, a teleporter or a starting map, which says where it leads. */
public record ExitTerms(Attributes object) {
  /** Whether the path asks for a random or template map rather than naming a file. */
  public static boolean isGenerated(String path) {
    return path.startsWith("/!") || path.startsWith("/@");
  }

  @Internal
  public static void setPath(MutableAttributes exit, @Nullable String path) {
    exit.set(TextField.SLAYING, path);
  }

  @Internal
  public static void setDestination(MutableAttributes exit, String path, int x, int y) {
    setPath(exit, path);
    exit.set(IntField.HP, x);
    exit.set(IntField.SP, y);
  }

  public @Nullable String path() {
    return object.get(TextField.SLAYING);
  }

  public int x() {
    return object.get(IntField.HP);
  }

  public int y() {
    return object.get(IntField.SP);
  }

  /** Whether each player gets a copy of the map to keep. */
  public boolean leadsToPrivateMap() {
    return object.is(Flag.UNIQUE);
  }

  /** Whether the far side becomes the player's bed. */
  public boolean movesBed() {
    return object.is(Flag.DAMNED);
  }

  /** What passing through does to a player, in its attacktype. */
  public int damage() {
    return object.get(IntField.DAM);
  }

  /** Whether it is one end of a portal, and works only together with the other. */
  public boolean isTwoWay() {
    return object.type() == ObjectType.EXIT && object.get(LongField.EXP) == 1;
  }

  /** The name of the player whose portal it is, if anyone's. */
  public @Nullable String owner() {
    return isTwoWay() ? object.get(TextField.RACE) : null;
  }

  /** Whether, from the given map, it leads to exactly that square. */
  public boolean leadsTo(GameMap from, Square square) {
    String path = path();
    return path != null
        && x() == square.x()
        && y() == square.y()
        && MapAddress.from(from, path).toString().equals(square.map().path());
  }

  /**
   * The square at its coordinates on the map where the given object is; null if there is no such
   * square.
   */
  public @Nullable Square squareNear(GameObject here) {
    Square square = here.location();
    return square == null ? null : square.map().squareAt(x(), y());
  }

  /** Where it takes this player from the given map; null if it has no path. */
  public @Nullable Destination destination(@Nullable GameMap from, Player player) {
    String path = path();
    if (path == null) {
      return null;
    }
    MapAddress address = from == null ? MapAddress.parse(path) : MapAddress.from(from, path);
    return new Destination(
        (leadsToPrivateMap() ? address.ownedBy(player.name()) : address).toString(), x(), y());
  }
}

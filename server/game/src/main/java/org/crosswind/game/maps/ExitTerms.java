package org.crosswind.game.maps;

import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.players.Destination;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameMap;
import org.jspecify.annotations.Nullable;

/** The fields of anything that leads somewhere: an exit, a teleporter or a starting map. */
public record ExitTerms(Attributes object) {
  /** Whether the path asks for a random or template map rather than naming a file. */
  public static boolean isGenerated(String path) {
    return path.startsWith("/!") || path.startsWith("/@");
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

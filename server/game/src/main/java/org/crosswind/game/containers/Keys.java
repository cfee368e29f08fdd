package org.crosswind.game.containers;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.fields.KeyFields;
import org.crosswind.game.items.Preference;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** Finds the key to a locked door or container in a creature's inventory. */
public final class Keys {
  /** Where a player lets keys be taken from. */
  public enum Search {
    INVENTORY,
    KEYRINGS,
    CONTAINERS
  }

  static final Preference<Search> SEARCH =
      new Preference<>(SheetKeys.USEKEYS.name(), Search.INVENTORY);
  private static final Tone HINT = MessageType.ITEM_INFO.in(Tone.Colour.BROWN);

  private Keys() {}

  /**
   * A key that fits, or null. It is not used up. A player is told of one that lies in a container
   * that 'usekeys' rules out.
   */
  public static @Nullable GameObject find(GameObject owner, GameObject lock) {
    GameObject loose = keyIn(owner, lock);
    Player player = Player.of(owner);
    if (loose != null || player == null) {
      return loose;
    }
    List<GameObject> packed =
        containersIn(owner)
            .map(container -> keyIn(container, lock))
            .filter(Objects::nonNull)
            .toList();
    for (GameObject key : packed) {
      if (isSearched(requireNonNull(key.holder()), SEARCH.of(player))) {
        return key;
      }
    }
    for (GameObject key : packed) {
      player.tell(
          HINT,
          "The "
              + ItemNames.of(key)
              + " stirs inside your "
              + ItemNames.of(requireNonNull(key.holder()))
              + ".");
    }
    return null;
  }

  private static Stream<GameObject> containersIn(GameObject holder) {
    return holder.contents().stream()
        .filter(item -> item.type() == ObjectType.CONTAINER)
        .flatMap(container -> Stream.concat(Stream.of(container), containersIn(container)));
  }

  private static boolean isSearched(GameObject container, Search search) {
    return container.is(Flag.APPLIED)
        && (search == Search.CONTAINERS
            || (search == Search.KEYRINGS && new ContainerTerms(container).isKeyRing()));
  }

  /** Any paid-for key opens a plain door. A special key opens what has the same code. */
  private static @Nullable GameObject keyIn(GameObject holder, GameObject lock) {
    GameObject plain =
        lock.type() == ObjectType.DOOR
            ? holder
                .inventory()
                .find(item -> item.type() == ObjectType.KEY && !item.is(Flag.UNPAID))
            : null;
    String code = KeyFields.code(lock);
    return plain != null || code == null
        ? plain
        : holder
            .inventory()
            .find(
                item -> item.type() == ObjectType.SPECIAL_KEY && code.equals(KeyFields.code(item)));
  }
}

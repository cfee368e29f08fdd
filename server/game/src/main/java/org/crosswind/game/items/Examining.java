package org.crosswind.game.items;

import java.math.BigDecimal;
import java.util.ArrayList;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.text.Catalogue;
import org.crosswind.content.treasure.Material;
import org.crosswind.game.engine.Events;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.naming.Powers;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;
import org.crosswind.world.Place;
import org.crosswind.world.Square;
import org.crosswind.world.Stacks;
import org.jspecify.annotations.Nullable;

/** Describes things to players. */
public final class Examining {
  /**
   * A player has been told about an object. Other features add what they know of it, such as its
   * price.
   */
  public record Examined(Player player, GameObject item) {}

  /**
   * A player is about to be told about an object. Skills get their chance to detect and identify
   * now, and may merge it into another stack.
   */
  public record Studying(Player player, GameObject item) {}

  private final Catalogue<Material> materials;
  private final Events events;

  public Examining(Catalogue<Material> materials, Events events) {
    this.materials = materials;
    this.events = events;
  }

  public void examine(Player player, GameObject object) {
    Place place = object.place();
    events.fire(new Studying(player, object));
    GameObject item =
        object.isDestroyed() && place != null
            ? place.find(other -> Stacks.alike(other, object))
            : object;
    if (item != null) {
      describe(player, item);
    }
  }

  private void describe(Player player, GameObject item) {
    boolean several = item.count() > 1;
    boolean gear = item.type().isWorn() || item.type().isWeapon();
    boolean inName =
        item.get(TextField.TITLE) == null
            && (item.type() == ObjectType.RING || item.type() == ObjectType.AMULET);
    var lines = new ArrayList<String>();
    lines.add(
        ((several ? "Those are " + item.count() + " " : "That is: ")
                + ItemNames.withState(item)
                + " "
                + (gear && !inName && item.isIdentified() ? Powers.of(item) : ""))
            .strip());
    if (!item.isIdentified()) {
      lines.add("There may be more to " + (several ? "them" : "it") + " than you can tell.");
    }
    Material material = materials.find(item.get(TextField.MATERIALNAME));
    if (material != null) {
      lines.add("Material: " + material.description() + ".");
    }
    if (Hands.isPortable(item)) {
      lines.add(
          "Weight: "
              + BigDecimal.valueOf(item.totalWeight(), 3).stripTrailingZeros().toPlainString()
              + " kg.");
    }
    String story = item.get(TextField.MSG);
    if (story != null
        && Hands.isPortable(item)
        && item.isIdentified()
        && item.type() != ObjectType.BOOK
        && !story.startsWith("@")) {
      lines.add(story.strip());
    }
    player.tell(Tone.EXAMINE, String.join("\n", lines));
    events.fire(new Examined(player, item));
  }

  /** Lists what is on a square in view. */
  public void lookAt(Player player, @Nullable Square square) {
    var names = new ArrayList<String>();
    if (square != null) {
      square.objects().stream()
          .filter(object -> object.type() == ObjectType.PLAYER && !object.isInvisible())
          .forEach(other -> names.add(other.name()));
      Reach.onView(square)
          .forEach(
              object ->
                  names.add(
                      (object.count() > 1 ? object.count() + " " : "")
                          + ItemNames.withState(object)
                          + (player.isDungeonMaster() ? " (" + object.tag() + ")" : "")));
    }
    player.tell(
        Tone.EXAMINE,
        names.isEmpty()
            ? "You cannot make out anything there."
            : "You see:\n- " + String.join("\n- ", names));
  }
}

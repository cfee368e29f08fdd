package org.crosswind.game.afflictions;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** The battleground floor of an arena, on which a player who dies loses nothing. */
public record Battleground(GameObject floor) {
  /**
   * The battleground that the object, or whoever carries it, stands on. It must have that name, and
   * a way out.
   */
  public static @Nullable Battleground under(GameObject object) {
    Square square = object.location();
    // Floors lie under the creatures, of which there may be a crowd.
    for (GameObject floor = square == null ? null : square.bottom();
        floor != null && floor.type() != ObjectType.PLAYER;
        floor = floor.above()) {
      if (floor.type() == ObjectType.BATTLEGROUND
          && floor.is(Flag.IS_FLOOR)
          && floor.is(Flag.NO_PICK)
          && floor.name().equals("battleground")
          && floor.get(IntField.HP) != 0
          && floor.get(IntField.SP) != 0) {
        return new Battleground(floor);
      }
    }
    return null;
  }

  /** Where the loser is carried. A team, marked by a force, may have a place of its own. */
  public @Nullable Square infirmary(GameObject loser) {
    String team = floor.get(TextField.SLAYING);
    boolean apart =
        team != null
            && floor.get(IntField.MAXHP) != 0
            && floor.get(IntField.MAXSP) != 0
            && loser
                    .inventory()
                    .find(
                        item ->
                            item.type() == ObjectType.FORCE
                                && team.equals(item.get(TextField.SLAYING)))
                != null;
    return requireNonNull(floor.square())
        .map()
        .squareAt(
            floor.get(apart ? IntField.MAXHP : IntField.HP),
            floor.get(apart ? IntField.MAXSP : IntField.SP));
  }

  /** The archetype of what the loser leaves behind. */
  public String trophy() {
    return requireNonNullElse(floor.get(TextField.OTHER_ARCH), "finger");
  }
}

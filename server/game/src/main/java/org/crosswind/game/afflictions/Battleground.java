package org.crosswind.game.afflictions;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import org.crosswind.content.StockName;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.fields.MarkFields;
import org.crosswind.world.GameMap;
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
          && new BattlegroundFields(floor).hasExit()) {
        return new Battleground(floor);
      }
    }
    return null;
  }

  /** Where the loser is carried. A team, marked by a force, may have a place of its own. */
  public @Nullable Square infirmary(GameObject loser) {
    var fields = new BattlegroundFields(floor);
    String team = fields.teamMark();
    GameMap map = requireNonNull(floor.square()).map();
    return team != null && fields.hasTeamExit() && MarkFields.isMarked(loser, team)
        ? fields.teamExitOn(map)
        : fields.exitOn(map);
  }

  /** The archetype of what the loser leaves behind. */
  public String trophy() {
    return requireNonNullElse(floor.get(TextField.OTHER_ARCH), StockName.FINGER.id());
  }
}

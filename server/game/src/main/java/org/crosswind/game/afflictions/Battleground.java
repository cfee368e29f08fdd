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
   * The battleground that the object, or whoever carries it, stands on. The floor must be named
   * "battleground" and have exit coordinates.
   */
  public static @Nullable Battleground under(GameObject object) {
    Square square = object.location();
    // Search from the bottom and stop at the first player, because there may be a crowd.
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

  /** Where the loser is teleported. A team, marked by a force, may have an exit of its own. */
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

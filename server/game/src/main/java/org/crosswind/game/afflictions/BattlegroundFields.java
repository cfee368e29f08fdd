package org.crosswind.game.afflictions;

import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.world.GameMap;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** A view of a battleground floor, which says where on its map a loser is taken. */
record BattlegroundFields(Attributes floor) {
  boolean hasExit() {
    return floor.get(IntField.HP) != 0 && floor.get(IntField.SP) != 0;
  }

  @Nullable Square exitOn(GameMap map) {
    return map.squareAt(floor.get(IntField.HP), floor.get(IntField.SP));
  }

  /** The mark of a team that has an exit of its own. */
  @Nullable String teamMark() {
    return floor.get(TextField.SLAYING);
  }

  boolean hasTeamExit() {
    return floor.get(IntField.MAXHP) != 0 && floor.get(IntField.MAXSP) != 0;
  }

  @Nullable Square teamExitOn(GameMap map) {
    return map.squareAt(floor.get(IntField.MAXHP), floor.get(IntField.MAXSP));
  }
}

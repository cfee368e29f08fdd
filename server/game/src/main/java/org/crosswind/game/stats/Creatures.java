package org.crosswind.game.stats;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;
import org.crosswind.world.Inventories;

/** Tells what kind of creature an object is. */
@Internal
public final class Creatures {
  private Creatures() {}

  /** Doors, generators and golems are alive too, but are neither. */
  public static boolean isPlayerOrMonster(Attributes object) {
    return object.is(Flag.MONSTER) || object.type() == ObjectType.PLAYER;
  }

  /** Whether the object is the body of a player in dungeon master (DM) mode. */
  public static boolean isDungeonMaster(GameObject object) {
    Player player = Player.of(object);
    return player != null && player.isDungeonMaster();
  }

  /** Whether the two are one and the same, or players of one party. */
  public static boolean isSameOrInParty(GameObject one, GameObject other) {
    return one == other || Awards.inOneParty(one, other);
  }

  /** Whether the character's class, such as monk, forbids it all weapons. */
  public static boolean isForbiddenWeapons(GameObject body) {
    return Inventories.named(body, ObjectType.FORCE, "no weapon force") != null;
  }
}

package org.crosswind.game.players;

import com.google.common.base.Strings;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.world.Direction;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Offset;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** Plays sounds to the players near them. */
public final class Sounds {
  private static final int RANGE = 10;

  private final Roster roster;

  /** The players who listen, by map, so that a sound costs nothing for those elsewhere. */
  private @Nullable ListMultimap<GameMap, Player> audiences;

  public Sounds(Roster roster) {
    this.roster = roster;
  }

  /** Plays an item's sound to its user alone, if that is a player. */
  public static void playTo(GameObject user, GameObject item, String action) {
    playTo(user, Notice.SoundKind.ITEM, item, action);
  }

  /** Plays a sound to one player alone. Clients choose it by the action and the subject's name. */
  @Internal
  public static void playTo(
      GameObject user, Notice.SoundKind kind, GameObject subject, String action) {
    Player player = Player.of(user);
    if (player != null && player.hearsSounds()) {
      player.notice(
          new Notice.Sound(kind, new Offset(0, 0), Direction.STAY, action, subject.name()));
    }
  }

  /** Call it when a player has come to a map or left one. */
  public void regroup() {
    audiences = null;
  }

  /** Clients choose the sound by its action and by the source's name, or for a player its race. */
  public void play(Notice.SoundKind kind, GameObject source, Direction direction, String action) {
    Square at = source.location();
    if (at == null) {
      return;
    }
    String name =
        source.type() == ObjectType.PLAYER
            ? Strings.nullToEmpty(source.get(TextField.RACE))
            : source.name();
    if (audiences == null) {
      audiences =
          Multimaps.index(
              roster.all().stream().filter(Player::hearsSounds).iterator(),
              player -> player.square().map());
    }
    for (Player player : audiences.get(at.map())) {
      if (player.hearsSounds() && player.square().map() == at.map()) {
        int dx = at.x() - player.square().x();
        int dy = at.y() - player.square().y();
        if (dx * dx + dy * dy <= RANGE * RANGE) {
          player.notice(new Notice.Sound(kind, new Offset(dx, dy), direction, action, name));
        }
      }
    }
  }
}

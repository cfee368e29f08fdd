package org.crosswind.game.magic;

import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Player;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Offset;

/** The sounds of learning and fumbling a spell, which only the player concerned hears. */
final class SpellSounds {
  private SpellSounds() {}

  /**
   * @param subject the spell or spellbook, by whose name clients choose the sound
   */
  static void playTo(GameObject listener, GameObject subject, String action) {
    Player player = Player.of(listener);
    if (player != null && player.hearsSounds()) {
      player.notice(
          new Notice.Sound(
              Notice.SoundKind.SPELL, new Offset(0, 0), Direction.STAY, action, subject.name()));
    }
  }
}

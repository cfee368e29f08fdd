package org.crosswind.game.mechanisms;

import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** Sends a mechanism's msg to everyone on its map. */
public final class Herald {
  static final Tone MOUTH = MessageType.SIGN.in(Tone.Colour.NAVY);
  static final Tone ALTAR = MessageType.DIALOG_ALTAR.plain();
  static final Tone EAR = MessageType.DIALOG_MAGIC_EAR.in(Tone.Colour.NAVY);

  private final Roster roster;

  public Herald(Roster roster) {
    this.roster = roster;
  }

  void tellMap(GameObject source, Tone tone, @Nullable String text) {
    Square square = source.location();
    if (square != null && text != null && !text.isBlank()) {
      roster.on(square.map()).forEach(player -> player.tell(tone, text));
    }
  }
}

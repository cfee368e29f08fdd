package org.crosswind.game.masters;

import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Tone;

/** The message types of the dungeon masters' (DM) commands. */
final class MasterTones {
  /** What a command tells the DM who gave it. */
  static final Tone RESULT = MessageType.COMMAND_DM.plain();

  /** What players are told of a DM's doings. */
  static final Tone NOTICE = MessageType.ADMIN_DM.plain();

  static final Tone PUNISHMENT = MessageType.ADMIN_DM.in(Tone.Colour.RED);
  static final Tone PARDON = MessageType.ADMIN_DM.in(Tone.Colour.ORANGE);

  /** The news that a DM has come or gone. */
  static final Tone PRESENCE = MessageType.ADMIN_DM.in(Tone.Colour.LIGHT_GREEN);

  private MasterTones() {}
}

package org.crosswind.game.combat;

import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Tone;

/** The message types of combat. */
public final class CombatTones {
  public static final Tone HIT = MessageType.ATTACK_DID_HIT.plain();
  public static final Tone PET_HIT = MessageType.ATTACK_PET_HIT.plain();
  public static final Tone KILL = MessageType.ATTACK_DID_KILL.plain();
  public static final Tone PET_DIED = MessageType.ATTACK_PET_DIED.plain();
  public static final Tone NO_ATTACK = MessageType.ATTACK_NOATTACK.plain();
  public static final Tone MISS = MessageType.ATTACK_MISS.plain();
  public static final Tone ITEM_LOST = MessageType.ITEM_REMOVE.plain();
  public static final Tone WAS_HIT = MessageType.VICTIM_WAS_HIT.plain();
  public static final Tone DIED = MessageType.VICTIM_DIED.plain();
  static final Tone DEFEATED = MessageType.VICTIM_DIED.in(Tone.Colour.NAVY);
  static final Tone CORRODED = MessageType.VICTIM_WAS_HIT.in(Tone.Colour.RED);
  static final Tone SETTING = MessageType.COMMAND_CONFIG.plain();

  private CombatTones() {}
}

package org.crosswind.game.players;

import org.crosswind.content.Internal;

/**
 * The protocol's message types and subtypes, by which a client routes and styles a message. They
 * are named as in the protocol's handbook, without {@code MSG_TYPE_}. The styles of books, cards,
 * papers and monuments are left out, because a readable's own subtype chooses among those.
 */
@Internal
public enum MessageType {
  /** No type, which clients show as plain text. */
  NONE(0, 0),

  SIGN(4, 0),
  SIGN_BASIC(4, 1),
  SIGN_DIR_LEFT(4, 2),
  SIGN_DIR_RIGHT(4, 3),
  SIGN_DIR_BOTH(4, 4),
  SIGN_MAGIC_MOUTH(4, 5),

  DIALOG_NPC(6, 1),
  DIALOG_ALTAR(6, 2),
  DIALOG_MAGIC_EAR(6, 3),

  MOTD(7, 0),

  ADMIN_RULES(8, 1),
  ADMIN_NEWS(8, 2),
  ADMIN_PLAYER(8, 3),
  ADMIN_DM(8, 4),
  ADMIN_HISCORE(8, 5),
  ADMIN_LOADSAVE(8, 6),
  ADMIN_LOGIN(8, 7),
  ADMIN_VERSION(8, 8),
  ADMIN_ERROR(8, 9),

  SHOP_LISTING(9, 1),
  SHOP_PAYMENT(9, 2),
  SHOP_SELL(9, 3),
  SHOP_MISC(9, 4),

  COMMAND(10, 0),
  COMMAND_WHO(10, 1),
  COMMAND_MAPS(10, 2),
  COMMAND_BODY(10, 3),
  COMMAND_MALLOC(10, 4),
  COMMAND_WEATHER(10, 5),
  COMMAND_STATISTICS(10, 6),
  COMMAND_CONFIG(10, 7),
  COMMAND_INFO(10, 8),
  COMMAND_QUESTS(10, 9),
  COMMAND_DEBUG(10, 10),
  COMMAND_ERROR(10, 11),
  COMMAND_SUCCESS(10, 12),
  COMMAND_FAILURE(10, 13),
  COMMAND_EXAMINE(10, 14),
  COMMAND_INVENTORY(10, 15),
  COMMAND_HELP(10, 16),
  COMMAND_DM(10, 17),
  COMMAND_NEWPLAYER(10, 18),

  ATTRIBUTE_ATTACKTYPE_GAIN(11, 1),
  ATTRIBUTE_ATTACKTYPE_LOSS(11, 2),
  ATTRIBUTE_PROTECTION_GAIN(11, 3),
  ATTRIBUTE_PROTECTION_LOSS(11, 4),
  ATTRIBUTE_MOVE(11, 5),
  ATTRIBUTE_RACE(11, 6),
  ATTRIBUTE_BAD_EFFECT_START(11, 7),
  ATTRIBUTE_BAD_EFFECT_END(11, 8),
  ATTRIBUTE_STAT_GAIN(11, 9),
  ATTRIBUTE_STAT_LOSS(11, 10),
  ATTRIBUTE_LEVEL_GAIN(11, 11),
  ATTRIBUTE_LEVEL_LOSS(11, 12),
  ATTRIBUTE_GOOD_EFFECT_START(11, 13),
  ATTRIBUTE_GOOD_EFFECT_END(11, 14),
  ATTRIBUTE_GOD(11, 15),

  SKILL_MISSING(12, 1),
  SKILL_ERROR(12, 2),
  SKILL_SUCCESS(12, 3),
  SKILL_FAILURE(12, 4),
  SKILL_PRAY(12, 5),
  SKILL_LIST(12, 6),

  APPLY_ERROR(13, 1),
  APPLY_UNAPPLY(13, 2),
  APPLY_SUCCESS(13, 3),
  APPLY_FAILURE(13, 4),
  APPLY_CURSED(13, 5),
  APPLY_TRAP(13, 6),
  APPLY_BADBODY(13, 7),
  APPLY_PROHIBITION(13, 8),
  APPLY_BUILD(13, 9),

  ATTACK_DID_HIT(14, 1),
  ATTACK_PET_HIT(14, 2),
  ATTACK_FUMBLE(14, 3),
  ATTACK_DID_KILL(14, 4),
  ATTACK_PET_DIED(14, 5),
  ATTACK_NOKEY(14, 6),
  ATTACK_NOATTACK(14, 7),
  ATTACK_PUSHED(14, 8),
  ATTACK_MISS(14, 9),

  COMMUNICATION_RANDOM(15, 1),
  COMMUNICATION_SAY(15, 2),
  COMMUNICATION_ME(15, 3),
  COMMUNICATION_TELL(15, 4),
  COMMUNICATION_EMOTE(15, 5),
  COMMUNICATION_PARTY(15, 6),
  COMMUNICATION_SHOUT(15, 7),
  COMMUNICATION_CHAT(15, 8),

  SPELL_HEAL(16, 1),
  SPELL_PET(16, 2),
  SPELL_FAILURE(16, 3),
  SPELL_END(16, 4),
  SPELL_SUCCESS(16, 5),
  SPELL_ERROR(16, 6),
  SPELL_PERCEIVE_SELF(16, 7),
  SPELL_TARGET(16, 8),
  SPELL_INFO(16, 9),

  ITEM_REMOVE(17, 1),
  ITEM_ADD(17, 2),
  ITEM_CHANGE(17, 3),
  ITEM_INFO(17, 4),

  MISC(18, 0),
  /** The type MISC with the subtype of CLIENT_NOTICE, which is how knowledge is told. */
  MISC_NOTICE(18, 6),

  VICTIM_SWAMP(19, 1),
  VICTIM_WAS_HIT(19, 2),
  VICTIM_STEAL(19, 3),
  VICTIM_SPELL(19, 4),
  VICTIM_DIED(19, 5),
  VICTIM_WAS_PUSHED(19, 6);

  private final int type;
  private final int subtype;

  MessageType(int type, int subtype) {
    this.type = type;
    this.subtype = subtype;
  }

  /** This type in the client's usual colour. */
  public Tone plain() {
    return in(Tone.Colour.BLACK);
  }

  public Tone in(Tone.Colour colour) {
    return new Tone(type, subtype, colour);
  }
}

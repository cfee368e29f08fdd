package org.crosswind.game.players;

import static org.crosswind.game.players.SheetKey.bits;
import static org.crosswind.game.players.SheetKey.flag;
import static org.crosswind.game.players.SheetKey.number;
import static org.crosswind.game.players.SheetKey.text;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.IntField;

/** Every key of the character {@link Sheet}. The names are part of the saved game's format. */
@Internal
public final class SheetKeys {
  public static final SheetKey<String> CLASS = text("class");

  /** The title that the player chose, in place of the race's. */
  public static final SheetKey<String> TITLE = text("title");

  /** The savebed, as a {@link Destination}. */
  public static final SheetKey<String> SAVEBED = text("savebed");

  /** Where the player last boarded a transport, as a {@link Destination}. */
  public static final SheetKey<String> HARBOUR = text("harbour");

  /** When the character logged out, in seconds since 1970. It is missing while they play. */
  public static final SheetKey<String> LEFT_AT = text("left_at");

  /** The name of the client program that the player last used. */
  public static final SheetKey<String> CLIENT = text("client");

  /** The character died with permanent death on, and has not been raised. */
  public static final SheetKey<Boolean> DEAD = flag("dead", false);

  /** The character is hidden whenever it is a DM. */
  public static final SheetKey<Boolean> HIDDEN = flag("hidden", false);

  /** A DM has forbidden the character to shout. */
  public static final SheetKey<Boolean> NO_SHOUT = flag("no_shout", false);

  public static final SheetKey<Integer> TICKS_PLAYED = number("ticks_played", 0);
  public static final SheetKey<String> PARTY = text("party");
  public static final SheetKey<String> PARTY_PASSWORD = text("party_password");

  // Each of these is set by the command of the same name, or nearly so.
  public static final SheetKey<Boolean> BRACED = flag("braced", false);
  public static final SheetKey<Boolean> PEACEFUL = flag("peaceful", true);
  public static final SheetKey<Integer> LISTEN = number("listen", Urgency.HEAR_ALL);
  public static final SheetKey<Integer> WIMPY = number("wimpy", 0);
  public static final SheetKey<Integer> PICKUP = bits("pickup");
  public static final SheetKey<String> UNARMED_SKILL = text("unarmed_skill");
  public static final SheetKey<String> PARTY_REJOIN = text("party_rejoin");
  public static final SheetKey<String> APPLYMODE = text("applymode");
  public static final SheetKey<String> BOWMODE = text("bowmode");
  public static final SheetKey<String> PETMODE = text("petmode");
  public static final SheetKey<String> USEKEYS = text("usekeys");

  /** What the key of every quest starts with. */
  public static final String QUEST_PREFIX = "quest:";

  private SheetKeys() {}

  /** One of the seven stats, before the race, the class or any item changes it. */
  public static SheetKey<Integer> stat(IntField stat) {
    return number(stat.key(), 1);
  }

  /**
   * What the character rolled on first reaching a level.
   *
   * @param pool {@code hp}, {@code sp} or {@code grace}
   */
  public static SheetKey<Integer> rolled(String pool, int level) {
    return number("lev" + pool + "_" + level, 0);
  }

  /** The progress of a quest, whose code must have been escaped to one word. */
  public static SheetKey<String> quest(String code) {
    return text(QUEST_PREFIX + code);
  }

  /** One piece of the character's knowledge. They are numbered from 1, without gaps. */
  public static SheetKey<String> knowledge(int number) {
    return text("knowledge:" + number);
  }
}

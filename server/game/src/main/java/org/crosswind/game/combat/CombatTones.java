package org.crosswind.game.combat;

import org.crosswind.game.players.Tone;

/** The message types of combat. */
public final class CombatTones {
  public static final Tone HIT = new Tone(14, 1, Tone.Colour.BLACK);
  public static final Tone PET_HIT = new Tone(14, 2, Tone.Colour.BLACK);
  public static final Tone KILL = new Tone(14, 4, Tone.Colour.BLACK);
  public static final Tone PET_DIED = new Tone(14, 5, Tone.Colour.BLACK);
  public static final Tone NO_ATTACK = new Tone(14, 7, Tone.Colour.BLACK);
  public static final Tone MISS = new Tone(14, 9, Tone.Colour.BLACK);
  public static final Tone ITEM_LOST = new Tone(17, 1, Tone.Colour.BLACK);
  public static final Tone WAS_HIT = new Tone(19, 2, Tone.Colour.BLACK);
  public static final Tone DIED = new Tone(19, 5, Tone.Colour.NAVY);

  private CombatTones() {}
}

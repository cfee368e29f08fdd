package org.crosswind.game.hooks;

import com.google.common.base.Ascii;

/**
 * The kinds of object event that a script can hook, such as apply and say. The number is the
 * subtype of the event object.
 */
public enum HookKind {
  APPLY(1),
  ATTACK(2),
  DEATH(3),
  DROP(4),
  PICKUP(5),
  SAY(6),
  STOP(7),
  TIME(8),
  THROW(9),
  TRIGGER(10),
  CLOSE(11),
  TIMER(12),
  DESTROY(13),
  USER(31),
  SELLING(32),
  ATTACKS(33),
  BOUGHT(34);

  private final int number;
  private final String field = "event_" + Ascii.toLowerCase(name());

  HookKind(int number) {
    this.number = number;
  }

  public int number() {
    return number;
  }

  /** The field that named the script in 1.x, before there were event objects. */
  public String field() {
    return field;
  }
}

package org.crosswind.python.api;

import com.google.common.base.Ascii;
import java.util.Arrays;

/**
 * What happens in the world as a whole. The scripts of each are in the folder of its name under
 * python/events.
 */
public enum GlobalEvent {
  BORN(14),
  CLOCK(15),
  CRASH(16),
  PLAYER_DEATH(17),
  GKILL(18),
  LOGIN(19),
  LOGOUT(20),
  MAPENTER(21),
  MAPLEAVE(22),
  MAPRESET(23),
  REMOVE(24),
  SHOUT(25),
  TELL(26),
  MUZZLE(27),
  KICK(28),
  MAPUNLOAD(29),
  MAPLOAD(30),
  MAPREADY(35),
  GBOUGHT(36),
  GSOLD(37);

  final int number;

  GlobalEvent(int number) {
    this.number = number;
  }

  public String folder() {
    return this == PLAYER_DEATH ? "death" : Ascii.toLowerCase(name());
  }

  static GlobalEvent of(int number) {
    return Arrays.stream(values())
        .filter(event -> event.number == number)
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(number + " is not a global event"));
  }
}

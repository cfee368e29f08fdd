package org.crosswind.content.fields;

import com.google.common.base.Ascii;
import java.util.Arrays;
import java.util.List;

/** The spell paths, which the path_ fields hold as bits. Their names are part of the protocol. */
public enum SpellPath {
  PROTECTION(0),
  FIRE(1),
  FROST(2),
  ELECTRICITY(3),
  MISSILES(4),
  SELF(5),
  SUMMONING(6),
  ABJURATION(7),
  RESTORATION(8),
  DETONATION(9),
  MIND(10),
  CREATION(11),
  TELEPORTATION(12),
  INFORMATION(13),
  TRANSMUTATION(14),
  TRANSFERRENCE(15),
  TURNING(16),
  WOUNDING(17),
  DEATH(18),
  LIGHT(19);

  private final int number;

  SpellPath(int number) {
    this.number = number;
  }

  public int bit() {
    return 1 << number;
  }

  public String title() {
    return name().charAt(0) + Ascii.toLowerCase(name().substring(1));
  }

  public static List<SpellPath> in(int bits) {
    return Arrays.stream(values()).filter(path -> (bits & path.bit()) != 0).toList();
  }
}

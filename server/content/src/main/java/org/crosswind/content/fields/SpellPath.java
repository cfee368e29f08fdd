package org.crosswind.content.fields;

import com.google.common.base.Ascii;
import java.util.Arrays;
import java.util.List;

/** The spell paths, which the path_ fields hold as bits. Their names are part of the protocol. */
public enum SpellPath {
  PROTECTION,
  FIRE,
  FROST,
  ELECTRICITY,
  MISSILES,
  SELF,
  SUMMONING,
  ABJURATION,
  RESTORATION,
  DETONATION,
  MIND,
  CREATION,
  TELEPORTATION,
  INFORMATION,
  TRANSMUTATION,
  TRANSFERRENCE,
  TURNING,
  WOUNDING,
  DEATH,
  LIGHT;

  public int bit() {
    return 1 << ordinal();
  }

  public String title() {
    return name().charAt(0) + Ascii.toLowerCase(name().substring(1));
  }

  public static List<SpellPath> in(int bits) {
    return Arrays.stream(values()).filter(path -> (bits & path.bit()) != 0).toList();
  }
}

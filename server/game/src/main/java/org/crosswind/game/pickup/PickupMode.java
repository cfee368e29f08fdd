package org.crosswind.game.pickup;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.world.GameObject;

/**
 * A player's pickup mode. With the top bit set, a set of flags and a value density in the lowest
 * four bits. Otherwise one of eight numbered modes, or above those a value density.
 */
record PickupMode(int bits) {
  private static final int FLAGGED = 0x8000_0000;
  private static final int DENSITY = 0xF;
  private static final ImmutableList<String> NUMBERED =
      ImmutableList.of(
          "nothing",
          "one thing",
          "one thing, and stop",
          "nothing, but stop at things",
          "everything",
          "everything, and stop",
          "things known to be magical",
          "money and gems");

  static PickupMode of(Player player) {
    return new PickupMode(player.sheet().get(SheetKeys.PICKUP));
  }

  void saveFor(Player player) {
    player.sheet().put(SheetKeys.PICKUP, bits);
  }

  boolean isFlagged() {
    return (bits & FLAGGED) != 0;
  }

  boolean isNumbered() {
    return bits >= 0 && bits < NUMBERED.size();
  }

  boolean has(PickupFlag flag) {
    return isFlagged() && (bits & flag.bit()) != 0;
  }

  PickupMode with(PickupFlag flag, boolean on) {
    int flags = isFlagged() ? bits : FLAGGED;
    return new PickupMode(on ? flags | flag.bit() : flags & ~flag.bit());
  }

  PickupMode next() {
    return new PickupMode(bits >= NUMBERED.size() - 1 ? 0 : bits + 1);
  }

  /**
   * The least worth, in silver per 100 grams, for which anything is picked up; 0 for no such rule.
   */
  int density() {
    return isFlagged() ? 5 * (bits & DENSITY) : bits < NUMBERED.size() ? 0 : bits;
  }

  boolean stopsRunning() {
    return has(PickupFlag.STOP) || bits == 2 || bits == 3 || bits == 5;
  }

  boolean takesOnlyOne() {
    return bits == 1 || bits == 2;
  }

  boolean wants(GameObject item, long itemDensity) {
    boolean dense = density() > 0 && itemDensity >= density() && !item.is(Flag.UNPAID);
    if (isFlagged()) {
      boolean barred =
          has(PickupFlag.STOP)
              || has(PickupFlag.INHIBIT)
              || item.is(Flag.UNPAID)
              || (has(PickupFlag.NOTCURSED) && item.is(Flag.KNOWN_CURSED));
      return !barred && (dense || flags().anyMatch(flag -> flag.wants(item)));
    }
    return switch (bits) {
      case 1, 2, 4, 5 -> true;
      case 6 -> PickupFlag.MAGICAL.wants(item);
      case 7 -> PickupFlag.VALUABLES.wants(item);
      default -> dense;
    };
  }

  private Stream<PickupFlag> flags() {
    return Arrays.stream(PickupFlag.values()).filter(this::has);
  }

  String describe() {
    var parts = new ArrayList<>(flags().map(PickupFlag::word).toList());
    if (density() > 0) {
      parts.add("anything worth " + density() + " silver per 100 g");
    }
    return parts.isEmpty() ? NUMBERED.get(isFlagged() ? 0 : bits) : String.join(", ", parts);
  }
}

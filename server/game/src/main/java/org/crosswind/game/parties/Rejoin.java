package org.crosswind.game.parties;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import com.google.common.base.Enums;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.SheetKeys;
import org.jspecify.annotations.Nullable;

/** Whether a character goes back to its party on entering the game. */
enum Rejoin {
  NO,
  IF_EXISTS,
  ALWAYS;

  static Rejoin of(Player player) {
    return requireNonNullElse(named(player.sheet().get(SheetKeys.PARTY_REJOIN)), IF_EXISTS);
  }

  static @Nullable Rejoin named(String word) {
    return Enums.getIfPresent(Rejoin.class, Ascii.toUpperCase(word)).orNull();
  }

  String word() {
    return Ascii.toLowerCase(name());
  }
}

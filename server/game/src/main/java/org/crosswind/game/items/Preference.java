package org.crosswind.game.items;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import java.util.Arrays;
import java.util.stream.Stream;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.SheetKey;
import org.jspecify.annotations.Nullable;

/**
 * A player's setting with a few choices, such as applymode, which is saved by name in the sheet.
 */
public record Preference<E extends Enum<E>>(String key, E usual) {
  public E of(Player player) {
    return requireNonNullElse(named(player.sheet().get(SheetKey.text(key))), usual);
  }

  @Nullable E named(String word) {
    return choices().filter(choice -> word(choice).equalsIgnoreCase(word)).findFirst().orElse(null);
  }

  Stream<E> choices() {
    return Arrays.stream(usual.getDeclaringClass().getEnumConstants());
  }

  static String word(Enum<?> choice) {
    return Ascii.toLowerCase(choice.name());
  }
}

package org.crosswind.game.players;

import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.util.function.Function;
import org.crosswind.content.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A typed key of the character {@link Sheet}: its name in the saved game, how its value is written,
 * and the value that it has when it is missing or cannot be read. {@link SheetKeys} has them all.
 */
@Internal
public final class SheetKey<T> {
  private final String name;
  private final T usual;
  private final Function<String, @Nullable T> parser;
  private final Function<T, String> writer;

  private SheetKey(
      String name, T usual, Function<String, @Nullable T> parser, Function<T, String> writer) {
    this.name = name;
    this.usual = usual;
    this.parser = parser;
    this.writer = writer;
  }

  /** A line of text, which is empty when it is missing. */
  public static SheetKey<String> text(String name) {
    return new SheetKey<>(name, "", text -> text, text -> text);
  }

  static SheetKey<Integer> number(String name, int usual) {
    return new SheetKey<>(name, usual, Ints::tryParse, String::valueOf);
  }

  /** Thirty-two bits, which may be written as a signed or an unsigned number. */
  static SheetKey<Integer> bits(String name) {
    return new SheetKey<>(name, 0, SheetKey::parseBits, String::valueOf);
  }

  static SheetKey<Boolean> flag(String name, boolean usual) {
    return new SheetKey<>(name, usual, SheetKey::parseFlag, on -> on ? "1" : "0");
  }

  public String name() {
    return name;
  }

  T parse(@Nullable String text) {
    return text == null ? usual : requireNonNullElse(parser.apply(text), usual);
  }

  String write(T value) {
    return writer.apply(value);
  }

  private static @Nullable Integer parseBits(String text) {
    Long number = Longs.tryParse(text);
    return number == null ? null : number.intValue();
  }

  private static @Nullable Boolean parseFlag(String text) {
    Integer number = Ints.tryParse(text);
    return number == null ? null : number != 0;
  }
}

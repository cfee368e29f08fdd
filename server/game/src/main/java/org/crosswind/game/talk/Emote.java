package org.crosswind.game.talk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * An emote, such as bow or wave, from the table in emotes.txt.
 *
 * @param aimed has a % where the target's name goes
 */
public record Emote(String name, String alone, String aimed) {
  public static List<Emote> all() {
    try (InputStream table = requireNonNull(Emote.class.getResourceAsStream("emotes.txt"))) {
      return new String(table.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(Splitter.on('|').trimResults()::splitToList)
          .map(row -> new Emote(row.get(0), row.get(1), row.get(2)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

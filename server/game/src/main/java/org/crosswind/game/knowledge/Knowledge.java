package org.crosswind.game.knowledge;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Sheet;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.players.Tone;
import org.jspecify.annotations.Nullable;

/**
 * What each character knows. The sheet has a key {@code knowledge:N} for each fact, numbered from 1
 * in the order they were learnt, with the fact's marker as its value. A fact that the world has
 * lost keeps its number, unlisted.
 */
public final class Knowledge {
  /** A fact, with the number that the player knows it by. */
  public record Note(int number, KnowledgeKind kind, String code, Fact fact) {}

  static final Tone NOTICE = MessageType.MISC_NOTICE.plain();

  private final Map<String, KnowledgeKind> kinds = new LinkedHashMap<>();

  public void add(KnowledgeKind kind) {
    kinds.put(kind.type().key(), kind);
  }

  /**
   * Teaches what a marker such as {@code monster:orc/goblin} names, and tells whether any of it was
   * new. What the world does not have is passed over.
   */
  public boolean give(Player player, String marker) {
    KnowledgeKind kind = kindOf(marker);
    if (kind == null) {
      return false;
    }
    boolean first = marker(player.sheet(), 1).isEmpty();
    boolean learnt = false;
    String whole = codeOf(marker);
    for (String code :
        kind.find(whole) != null
            ? List.of(whole)
            : Splitter.on(CharMatcher.anyOf(kind.separators())).split(whole)) {
      learnt |= kind.find(code) != null && record(player.sheet(), kind, code);
    }
    if (learnt) {
      player.tell(
          NOTICE,
          "You make a note of it."
              + (first ? " Type 'knowledge list' to look through your notes." : ""));
    }
    return learnt;
  }

  /** Whether the player knows all that the marker of one fact says. */
  public boolean knows(Player player, String marker) {
    KnowledgeKind kind = kindOf(marker);
    return kind != null
        && codes(player, kind).values().stream()
            .anyMatch(known -> known.equals(kind.merge(known, codeOf(marker))));
  }

  /** The notes with numbers above the one given. */
  public Stream<Note> notesAfter(Player player, int number) {
    return numbers(player.sheet(), number)
        .mapToObj(each -> note(player, each))
        .filter(Objects::nonNull);
  }

  /** The codes that the player knows of one kind, by their numbers. */
  public Map<Integer, String> codes(Player player, KnowledgeKind kind) {
    var codes = new LinkedHashMap<Integer, String>();
    numbers(player.sheet(), 0)
        .forEach(
            number -> {
              String marker = marker(player.sheet(), number);
              if (kindOf(marker) == kind) {
                codes.put(number, codeOf(marker));
              }
            });
    return codes;
  }

  public @Nullable Note note(Player player, int number) {
    String marker = marker(player.sheet(), number);
    KnowledgeKind kind = kindOf(marker);
    Fact fact = kind == null ? null : kind.find(codeOf(marker));
    return kind == null || fact == null ? null : new Note(number, kind, codeOf(marker), fact);
  }

  private boolean record(Sheet sheet, KnowledgeKind kind, String code) {
    for (int number = 1; ; number++) {
      String old = marker(sheet, number);
      String merged =
          old.isEmpty() ? code : kindOf(old) == kind ? kind.merge(codeOf(old), code) : null;
      if (merged != null) {
        String marker = kind.type().key() + ":" + merged;
        sheet.put(SheetKeys.knowledge(number), marker);
        return !marker.equals(old);
      }
    }
  }

  private @Nullable KnowledgeKind kindOf(String marker) {
    return kinds.get(marker.substring(0, Math.max(0, marker.indexOf(':'))));
  }

  private static String codeOf(String marker) {
    return marker.substring(marker.indexOf(':') + 1);
  }

  private static IntStream numbers(Sheet sheet, int after) {
    return IntStream.iterate(
        after + 1, number -> !marker(sheet, number).isEmpty(), number -> number + 1);
  }

  private static String marker(Sheet sheet, int number) {
    return sheet.get(SheetKeys.knowledge(number));
  }
}

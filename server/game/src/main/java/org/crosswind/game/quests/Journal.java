package org.crosswind.game.quests;

import com.google.common.net.PercentEscaper;
import com.google.common.primitives.Ints;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crosswind.content.lore.Quest;
import org.crosswind.content.text.Catalogue;
import org.crosswind.game.players.Sheet;
import org.crosswind.game.players.SheetKey;
import org.crosswind.game.players.SheetKeys;
import org.jspecify.annotations.Nullable;

/**
 * A character's quests, kept in its sheet. The key is {@code quest:} and the quest's code. The
 * value is three numbers: the quest's place in the order they were started, the step, and 1 if it
 * was ever finished.
 */
public final class Journal {
  private static final PercentEscaper ONE_WORD = new PercentEscaper("/_-.", false);
  private static final Pattern ENTRY = Pattern.compile("(\\d{1,9}) (-?\\d{1,10}) ([01])");

  private record Entry(int order, Progress progress) {}

  private final Sheet sheet;
  private final Catalogue<Quest> quests;

  public Journal(Sheet sheet, Catalogue<Quest> quests) {
    this.sheet = sheet;
    this.quests = quests;
  }

  /**
   * The quests that were started, oldest first. One that the world has lost stays in the sheet,
   * unlisted.
   */
  public List<Progress> all() {
    return entries().map(Entry::progress).toList();
  }

  public @Nullable Progress find(Quest quest) {
    Entry entry = entry(quest);
    return entry == null ? null : entry.progress;
  }

  public void record(Progress progress) {
    Entry before = entry(progress.quest());
    int order =
        before != null ? before.order : entries().mapToInt(Entry::order).max().orElse(0) + 1;
    sheet.put(
        key(progress.quest()),
        order + " " + progress.step() + " " + (progress.everFinished() ? 1 : 0));
  }

  void forget(Quest quest) {
    sheet.remove(key(quest));
  }

  private Stream<Entry> entries() {
    return quests.all().stream()
        .map(this::entry)
        .filter(Objects::nonNull)
        .sorted(Comparator.comparingInt(Entry::order));
  }

  private @Nullable Entry entry(Quest quest) {
    String saved = sheet.get(key(quest));
    if (saved.isEmpty()) {
      return null;
    }
    Matcher parts = ENTRY.matcher(saved);
    Integer step = parts.matches() ? Ints.tryParse(parts.group(2)) : null;
    return step == null
        ? null
        : new Entry(
            Integer.parseInt(parts.group(1)),
            new Progress(quest, step, parts.group(3).equals("1")));
  }

  private static SheetKey<String> key(Quest quest) {
    return SheetKeys.quest(ONE_WORD.escape(quest.code()));
  }
}

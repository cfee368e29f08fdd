package org.crosswind.app.switching;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableBiMap;
import com.google.common.net.InetAddresses;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.crosswind.content.config.ExperienceTable;
import org.crosswind.content.text.Source;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.Store;
import org.crosswind.world.GameTime;

/** The high scores, the banishments and the clock, in both directions. */
final class WorldFiles {
  private static final String SCORES = "score/";
  private static final String BANISHED = "banished/";
  private static final String CLOCK = "world/clock";
  private static final String KILLED = "was killed by ";
  private static final ImmutableBiMap<String, String> FATES =
      ImmutableBiMap.of("left", "left the game", "quit", "retired");

  /** The last line of a saved score has hit points, mana and grace. Older scores end before it. */
  private static final int POOLS_LINE = 6;

  private WorldFiles() {}

  static void read(Layout layout, ExperienceTable levels, ImportBatch batch) {
    var named = new HashSet<String>();
    for (Row row : batch.records(Kind.HIGH_SCORES, layout.scores())) {
      batch.take(
          Kind.HIGH_SCORES,
          row.name(),
          () -> {
            List<String> fields = row.fields("NAME:TITLE:EXPERIENCE:KILLER:MAP:HP:SP:GRACE");
            long experience = Row.number(fields.get(2), row.source());
            String name = Ascii.toLowerCase(row.name());
            if (!named.add(name)) {
              throw new Unusable(row.source(), "an earlier line has a score of that name");
            }
            long level =
                IntStream.rangeClosed(1, levels.maxLevel())
                    .filter(each -> levels.needed(each) <= experience)
                    .count();
            String fate = FATES.getOrDefault(fields.get(3), KILLED + fields.get(3));
            return put(
                batch,
                Kind.HIGH_SCORES,
                SCORES + name + "/",
                row.source(),
                String.join(
                    "\n",
                    row.name(),
                    fields.get(1),
                    Long.toString(experience),
                    Long.toString(level),
                    fate,
                    fields.get(4),
                    String.join(" ", fields.subList(5, 8))));
          });
    }
    readBanishments(layout, batch);
    batch.records(Kind.CLOCK, layout.clock()).stream()
        .limit(1)
        .forEach(
            row ->
                batch.take(
                    Kind.CLOCK,
                    "the calendar",
                    () -> {
                      long hours = Row.number(row.text(), row.source());
                      if (hours < 0 || hours > Integer.MAX_VALUE) {
                        throw new Unusable(
                            row.source(),
                            "the hours since the world began are from 0 to " + Integer.MAX_VALUE);
                      }
                      return put(
                          batch,
                          Kind.CLOCK,
                          CLOCK,
                          row.source(),
                          Long.toString(hours * GameTime.TICKS_PER_HOUR));
                    }));
  }

  /** The comment before an entry says who was banished, and by whom. */
  private static void readBanishments(Layout layout, ImportBatch batch) {
    String comment = "";
    for (Row row : batch.rows(Kind.BANISHMENTS, layout.banishments())) {
      String address = row.text().replaceFirst("^\\*@", "");
      String reason = comment.isEmpty() ? "banished on the C server" : comment;
      comment = row.isComment() ? row.text().substring(1).strip() : "";
      if (!row.isComment() && !batch.has(Kind.BANISHMENTS, address)) {
        batch.take(
            Kind.BANISHMENTS,
            address,
            () -> {
              if (!row.text().startsWith("*@") || !InetAddresses.isInetAddress(address)) {
                throw new Unusable(
                    row.source(), "only *@ADDRESS is a banishment; move this line to ban_file");
              }
              return put(batch, Kind.BANISHMENTS, BANISHED + address + "/", row.source(), reason);
            });
      }
    }
  }

  private static List<Change> put(
      ImportBatch batch, Kind kind, String key, Source source, String text) throws Unusable {
    batch.checkFree(kind, !batch.saved(key).isEmpty(), source);
    return List.of(Change.put(key, text));
  }

  /**
   * @param pools each character's hit points, mana and grace as a score ends with them, by its name
   */
  static void write(Store store, Map<String, String> pools, Layout layout, ExportWriter writer) {
    var scores = new ArrayList<List<String>>();
    store
        .read(SCORES)
        .join()
        .forEach(
            (key, text) -> {
              List<String> parts = Splitter.on('\n').splitToList(text.replace(':', ' '));
              if ((parts.size() == POOLS_LINE || parts.size() == POOLS_LINE + 1)
                  && Longs.tryParse(parts.get(2)) != null) {
                scores.add(parts);
                writer.report.took(Kind.HIGH_SCORES, parts.get(0));
              } else {
                writer.report.left(
                    Kind.HIGH_SCORES, key, new Source(SCORES + key, 0), "the entry is damaged");
              }
            });
    writer.write(
        layout.scores(),
        scores.stream()
            .sorted(
                Comparator.comparingLong((List<String> parts) -> Long.parseLong(parts.get(2)))
                    .reversed())
            .map(
                parts ->
                    String.join(
                            ":",
                            parts.get(0),
                            parts.get(1),
                            parts.get(2),
                            killer(parts.get(4)),
                            parts.get(5),
                            parts.size() > POOLS_LINE
                                ? parts.get(POOLS_LINE).replace(' ', ':')
                                : pools.getOrDefault(parts.get(0), "0:0:0"))
                        + "\n")
            .collect(joining()));

    var banished = new StringBuilder();
    store
        .read(BANISHED)
        .join()
        .forEach(
            (key, reason) -> {
              String address = CharMatcher.is('/').trimTrailingFrom(key);
              // The C server reads 159 bytes at a time, and would take the rest for an entry.
              String comment = CharMatcher.inRange(' ', '~').negate().replaceFrom(reason, '?');
              banished.append("# " + Ascii.truncate(comment, 150, "...") + "\n*@" + address + "\n");
              writer.report.took(Kind.BANISHMENTS, address);
            });
    writer.write(layout.banishments(), banished.toString());

    long ticks =
        Objects.requireNonNullElse(
            Longs.tryParse(store.read(CLOCK).join().getOrDefault("", "").strip()), 0L);
    writer.write(layout.clock(), Long.toString(new GameTime(ticks).hours()));
    writer.report.took(Kind.CLOCK, "the calendar");
  }

  private static String killer(String fate) {
    return fate.startsWith(KILLED)
        ? fate.substring(KILLED.length())
        : FATES.inverse().getOrDefault(fate, "left");
  }
}

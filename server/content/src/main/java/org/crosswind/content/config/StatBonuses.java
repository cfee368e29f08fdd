package org.crosswind.content.config;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.base.Enums;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.Lines;
import org.jspecify.annotations.Nullable;

/** What each value of a statistic is worth, from the stat_bonus file. */
public record StatBonuses(int maxStat, Map<Table, List<Double>> tables) {
  /** The tables, named as in the file. */
  public enum Table {
    CON_HP_BONUS,
    POW_INT_SP_BONUS,
    WIS_POW_GRACE_BONUS,
    CHA_SHOP_BONUS,
    DEX_BONUS,
    DEX_SPEED_BONUS,
    STR_DAMAGE_BONUS,
    STR_HIT_BONUS,
    STR_WEIGHT_LIMIT,
    INT_WIS_LEARN_SPELL,
    WIS_CLERIC_CHANCE,
    WIS_TURN_BONUS,
    CHA_FEAR_BONUS
  }

  public double get(Table table, int stat) {
    return requireNonNull(tables.get(table)).get(Ints.constrainToRange(stat, 0, maxStat));
  }

  public int whole(Table table, int stat) {
    return (int) get(table, stat);
  }

  /** Reads the tables, or reports why they cannot be used and returns null. */
  public static @Nullable StatBonuses read(Lines lines) {
    var tables = new EnumMap<Table, List<Double>>(Table.class);
    int maxStat = 0;
    List<Double> current = null;
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (line.is("max_stat")) {
        maxStat = lines.integer(line.withoutRemark(), 1, 127);
        continue;
      }
      for (String word : ConfigValues.tableWords(lines, "{},")) {
        Double number = Doubles.tryParse(word);
        Table table = Enums.getIfPresent(Table.class, Ascii.toUpperCase(word)).orNull();
        if (table != null) {
          current = new ArrayList<>();
          tables.put(table, Collections.unmodifiableList(current));
        } else if (number != null && Double.isFinite(number) && current != null) {
          current.add(number);
        } else {
          lines.error(line, "'" + word + "' is neither the name of a table nor a number in one");
          return null;
        }
      }
    }
    for (Table table : Table.values()) {
      int size = tables.getOrDefault(table, List.of()).size();
      if (maxStat == 0 || size != maxStat + 1) {
        lines
            .problems()
            .error(
                lines.start(),
                Ascii.toLowerCase(table.name())
                    + " has "
                    + size
                    + " values; it needs one for each of 0 to max_stat, which is "
                    + maxStat);
        return null;
      }
    }
    return new StatBonuses(maxStat, tables);
  }
}

package org.crosswind.content.config;

import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.Lines;
import org.jspecify.annotations.Nullable;

/** The experience that each level needs, from level 1 up. */
public record ExperienceTable(List<Long> levels) {
  /** The stats packet gives a skill's level one byte. */
  private static final int MAX_LEVEL = 255;

  public int maxLevel() {
    return levels.size();
  }

  public long needed(int level) {
    return levels.get(Ints.constrainToRange(level, 1, maxLevel()) - 1);
  }

  /** Reads a table, or reports why it cannot be used and returns null. */
  public static @Nullable ExperienceTable read(Lines lines) {
    var levels = new ArrayList<Long>();
    int maxLevel = 0;
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (line.is("max_level")) {
        maxLevel = lines.integer(line.withoutRemark(), 1, MAX_LEVEL);
        continue;
      }
      for (String word : ConfigValues.tableWords(lines, ",;")) {
        Long needed = Longs.tryParse(word);
        if (needed == null
            || needed < 0
            || (!levels.isEmpty() && needed <= levels.get(levels.size() - 1))) {
          lines.error(line, "'" + word + "' is not a number above the one before it");
          return null;
        }
        levels.add(needed);
      }
    }
    if (maxLevel == 0 || levels.size() != maxLevel) {
      lines
          .problems()
          .error(
              lines.start(),
              "max_level is " + maxLevel + ", but " + levels.size() + " levels are listed");
      return null;
    }
    return new ExperienceTable(List.copyOf(levels));
  }
}

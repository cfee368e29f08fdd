package org.crosswind.world;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.Ints;
import org.crosswind.content.maps.MapHeader;

/**
 * A moment of the game's calendar: 28 hours to the day, 35 days to the month and 17 months to the
 * year.
 */
public record GameTime(long ticks) {
  /** Three minutes of real time. */
  public static final int TICKS_PER_HOUR = 1500;

  private static final int HOURS_PER_DAY = 28;
  private static final int DAYS_PER_MONTH = 35;
  private static final int MONTHS_PER_YEAR = 17;

  /** By season, the hours at which it starts to get light and dark. Either takes five hours. */
  private static final ImmutableIntArray DAWN = ImmutableIntArray.of(7, 6, 5, 5, 6);

  private static final ImmutableIntArray DUSK = ImmutableIntArray.of(20, 20, 21, 22, 21);

  /** Hours since the world began. */
  public long hours() {
    return ticks / TICKS_PER_HOUR;
  }

  public int minute() {
    return (int) (ticks % TICKS_PER_HOUR * 60 / TICKS_PER_HOUR);
  }

  public int hour() {
    return (int) (hours() % HOURS_PER_DAY);
  }

  /** Of the month, from 0. */
  public int day() {
    return (int) (hours() / HOURS_PER_DAY % DAYS_PER_MONTH);
  }

  public int month() {
    return (int) (hours() / HOURS_PER_DAY / DAYS_PER_MONTH % MONTHS_PER_YEAR);
  }

  public long year() {
    return hours() / HOURS_PER_DAY / DAYS_PER_MONTH / MONTHS_PER_YEAR;
  }

  /** From 0 to 4. The last is five months long. */
  public int season() {
    return Math.min(month() / 3, 4);
  }

  /** The darkness of outdoor maps. */
  public int darkness() {
    int dusk = DUSK.get(season());
    int level =
        hour() >= dusk
            ? hour() - dusk + 1
            : MapHeader.MAX_DARKNESS - (hour() - DAWN.get(season()) + 1);
    return Ints.constrainToRange(level, 0, MapHeader.MAX_DARKNESS);
  }
}

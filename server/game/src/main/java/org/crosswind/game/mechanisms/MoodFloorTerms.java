package org.crosswind.game.mechanisms;

import com.google.common.collect.ImmutableList;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.jspecify.annotations.Nullable;

/** A view of a mood floor, which says what mood it puts monsters in. */
record MoodFloorTerms(Attributes floor) {
  /** In the order of their numbers in last_sp, from 0. */
  enum Mood {
    FURIOUS,
    ANGRY,
    CALM,
    ASLEEP,
    CHARMED
  }

  private static final ImmutableList<Mood> MOODS = ImmutableList.copyOf(Mood.values());

  /** Null if the number is not that of a mood. */
  @Nullable Mood mood() {
    int number = floor.get(IntField.LAST_SP);
    return number >= 0 && number < MOODS.size() ? MOODS.get(number) : null;
  }
}

package org.crosswind.tools.atlas;

import org.jspecify.annotations.Nullable;

/**
 * Something that a search can find.
 *
 * @param target the map path, or the name that its page goes by
 * @param count how many like it the map has; x and y are those of the first
 */
record Hit(
    Kind kind,
    String title,
    String target,
    String text,
    @Nullable Integer x,
    @Nullable Integer y,
    int count) {
  /** In the order they are shown. */
  enum Kind {
    MAP,
    ARCHETYPE,
    TREASURE_LIST,
    RECIPE,
    ARTIFACT,
    QUEST,
    REGION,
    RACE,
    BOOK,
    OBJECT
  }

  static Hit of(Kind kind, String title, String target, String text) {
    return new Hit(kind, title, target, text, null, null, 1);
  }
}

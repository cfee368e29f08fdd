package org.crosswind.game.treasure;

import java.util.Set;
import java.util.stream.Collectors;

/** The difficulty and other circumstances in which treasure is generated. */
public record Generation(int difficulty, Set<Option> options) {
  /** Ways of making treasure other than the usual. */
  public enum Option {
    /** It goes on the creator's square rather than into its inventory. */
    ON_GROUND,
    /** Nothing cursed or damned. */
    ONLY_GOOD,
    /** It is on loan from the gods, or worthless, so that it cannot be sold or given away. */
    STARTING_GEAR,
    /** Only invisible things, such as abilities. */
    ONLY_INVISIBLE,
    /** No bonuses, curses or artifacts. */
    PLAIN
  }

  public static Generation at(int difficulty, Option... options) {
    return new Generation(difficulty, Set.of(options));
  }

  public boolean has(Option option) {
    return options.contains(option);
  }

  Generation withDifficulty(int other) {
    return new Generation(other, options);
  }

  /** For what goes inside an object that is itself being made. */
  Generation inside() {
    return new Generation(
        difficulty,
        options.stream().filter(option -> option != Option.ON_GROUND).collect(Collectors.toSet()));
  }
}

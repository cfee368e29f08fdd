package org.crosswind.content.fields;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.crosswind.content.text.Lines;

/** The movement types, such as walk and fly_low, as bits of the move_ fields. */
public final class Moves {
  public static final int WALK = 1;
  public static final int FLY_LOW = 2;
  public static final int FLY_HIGH = 4;
  public static final int SWIM = 8;
  public static final int BOAT = 16;
  public static final int FLYING = FLY_LOW | FLY_HIGH;
  public static final int ALL = WALK | FLYING | SWIM | BOAT;

  private static final ImmutableMap<String, Integer> NAMES =
      ImmutableMap.of(
          "all",
          ALL,
          "walk",
          WALK,
          "flying",
          FLYING,
          "fly_low",
          FLY_LOW,
          "fly_high",
          FLY_HIGH,
          "swim",
          SWIM,
          "boat",
          BOAT);

  private Moves() {}

  /**
   * Whether every way the mover has of moving is barred. Something that cannot move is barred only
   * by all.
   */
  public static boolean blocked(int mover, int barred) {
    return mover == 0 ? (barred & ALL) == ALL : (mover & barred) == mover;
  }

  /** Reads a list such as {@code all -boat}, handing over each word it does not know. */
  public static int parse(String text, Consumer<String> unknown) {
    int moves = 0;
    for (String word : Lines.words(Ascii.toLowerCase(text))) {
      boolean less = word.startsWith("-");
      Integer bits = NAMES.get(less ? word.substring(1) : word);
      if (bits == null) {
        unknown.accept(word);
      } else {
        moves = less ? moves & ~bits : moves | bits;
      }
    }
    return moves;
  }

  public static String format(int moves) {
    if (moves == 0 || moves > ALL) {
      return Integer.toString(moves);
    }
    var words = new StringJoiner(" ");
    int left = moves;
    for (var name : NAMES.entrySet()) {
      if ((left & name.getValue()) == name.getValue()) {
        words.add(name.getKey());
        left &= ~name.getValue();
      }
    }
    return words.toString();
  }
}

package org.crosswind.tools.render;

import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.tools.Failure;
import org.jspecify.annotations.Nullable;

/** A rectangle of squares, both corners included. */
public record Plot(int left, int top, int right, int bottom) {
  /** Reads {@code X,Y} or {@code X1,Y1,X2,Y2}, which may be any two opposite corners. */
  public static Plot parse(String text) {
    var numbers = new ArrayList<Integer>();
    for (String part : Splitter.on(',').trimResults().split(text)) {
      Integer number = Ints.tryParse(part);
      numbers.add(number == null || number >= MapHeader.MAX_SIDE ? -1 : number);
    }
    if ((numbers.size() != 2 && numbers.size() != 4) || Collections.min(numbers) < 0) {
      throw new Failure(
          "'"
              + text
              + "' is not X,Y or X1,Y1,X2,Y2, with numbers from 0 to "
              + (MapHeader.MAX_SIDE - 1)
              + ".");
    }
    int x = numbers.get(numbers.size() - 2);
    int y = numbers.get(numbers.size() - 1);
    return new Plot(
        Math.min(numbers.get(0), x),
        Math.min(numbers.get(1), y),
        Math.max(numbers.get(0), x),
        Math.max(numbers.get(1), y));
  }

  public static Plot sized(int width, int height) {
    return new Plot(0, 0, width - 1, height - 1);
  }

  public int width() {
    return right - left + 1;
  }

  public int height() {
    return bottom - top + 1;
  }

  public boolean contains(int x, int y) {
    return x >= left && x <= right && y >= top && y <= bottom;
  }

  /** The squares that both have; null if there are none. */
  public @Nullable Plot within(Plot other) {
    var shared =
        new Plot(
            Math.max(left, other.left),
            Math.max(top, other.top),
            Math.min(right, other.right),
            Math.min(bottom, other.bottom));
    return shared.width() > 0 && shared.height() > 0 ? shared : null;
  }
}

package org.crosswind.tools.edit;

import java.util.function.Predicate;
import org.crosswind.tools.Failure;
import org.crosswind.tools.render.Plot;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that keep an edit to some squares. */
final class AreaOptions {
  @Option(
      names = "--area",
      paramLabel = "X1,Y1,X2,Y2",
      description = "Only these squares of each map, or the one at X,Y.")
  private @Nullable String area;

  @Option(names = "--invert", description = "Every square but those of --area.")
  private boolean invert;

  boolean isGiven() {
    return area != null;
  }

  Predicate<MapDraft.Position> squares() {
    if (area == null) {
      if (invert) {
        throw new Failure("--invert needs an --area.");
      }
      return at -> true;
    }
    Plot plot = Plot.parse(area);
    return at -> plot.contains(at.x(), at.y()) != invert;
  }
}

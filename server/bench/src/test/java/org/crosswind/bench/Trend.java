package org.crosswind.bench;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.Quantiles;
import java.util.ArrayList;
import java.util.List;

/**
 * How a figure that is sampled under a repeating load moves.
 *
 * @param growth per sample
 * @param level what it is on average
 */
record Trend(double growth, double level) {
  /** Flat is less than a tenth more in an hour, which is 60 samples. */
  private static final double MOST_GROWTH = 0.1 / 60;

  /**
   * The first half of the run is warm-up. In the rest, samples are compared with those a whole
   * number of periods before, and the median slope is taken, so that neither the cycle nor one odd
   * sample counts.
   */
  static Trend of(List<Double> samples, int period) {
    checkArgument(samples.size() >= leastSamples(period), "too few samples");
    List<Double> late =
        samples.subList(Math.min(samples.size() / 2, samples.size() - 2 * period), samples.size());
    var slopes = new ArrayList<Double>();
    for (int from = 0; from < late.size(); from++) {
      for (int to = from + period; to < late.size(); to += period) {
        slopes.add((late.get(to) - late.get(from)) / (to - from));
      }
    }
    return new Trend(
        Quantiles.median().compute(slopes),
        late.stream().mapToDouble(x -> x).average().orElseThrow());
  }

  static int leastSamples(int period) {
    return 3 * period;
  }

  boolean isFlat() {
    return growth <= MOST_GROWTH * level;
  }
}

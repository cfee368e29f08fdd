package org.crosswind.content.text;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.crosswind.content.Internal;
import org.slf4j.Logger;

/** Collects faults so that one of them does not stop the rest from loading. */
public final class Problems {
  /** A binary file read by mistake would otherwise report every line. */
  private static final int MAX_PER_FILE = 200;

  private final List<Problem> all = new ArrayList<>();
  private final Map<String, Integer> perFile = new HashMap<>();

  public void error(Source source, String message) {
    add(new Problem(Problem.Severity.ERROR, source, message));
  }

  public void warning(Source source, String message) {
    add(new Problem(Problem.Severity.WARNING, source, message));
  }

  public void add(Problem problem) {
    String file = problem.source().file();
    int count = perFile.merge(file, 1, Integer::sum);
    if (count <= MAX_PER_FILE) {
      all.add(problem);
    } else if (count == MAX_PER_FILE + 1) {
      all.add(
          new Problem(
              Problem.Severity.ERROR,
              new Source(file, 0),
              "more than " + MAX_PER_FILE + " faults; the rest are not listed"));
    }
  }

  public List<Problem> all() {
    return List.copyOf(all);
  }

  /** The faults that an earlier version of the files did not have, on any line. */
  public List<Problem> beyond(List<Problem> earlier) {
    Multiset<Problem> known = HashMultiset.create(Lists.transform(earlier, Problems::onAnyLine));
    return all.stream().filter(problem -> !known.remove(onAnyLine(problem))).toList();
  }

  private static Problem onAnyLine(Problem problem) {
    return new Problem(
        problem.severity(), new Source(problem.source().file(), 0), problem.message());
  }

  public List<Problem> errors() {
    return all.stream().filter(p -> p.severity() == Problem.Severity.ERROR).toList();
  }

  /** Does some reading, logs what was wrong in it, and returns its result. */
  @Internal
  public static <T> T logging(Logger log, Function<Problems, T> reader) {
    var problems = new Problems();
    T result = reader.apply(problems);
    problems.log(log);
    return result;
  }

  public void log(Logger log) {
    all.forEach(problem -> log.warn("{}", problem));
  }
}

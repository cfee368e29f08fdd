package org.crosswind.python.bench;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.crosswind.python.runtime.Interpreter;
import org.crosswind.python.runtime.ScriptFault;
import org.python.core.PyFunction;
import org.python.core.PyObject;

/**
 * Runs each {@code test_} function of a file in a game of its own. One fails if it raises, or if
 * any script that it sets off does or logs an error.
 */
public final class TestRun {
  private final Supplier<HeadlessGame> games;
  private final Path file;
  private final PrintWriter out;

  public TestRun(Supplier<HeadlessGame> games, Path file, PrintWriter out) {
    this.games = games;
    this.file = file;
    this.out = out;
  }

  /** Tells whether there were tests, and all passed. */
  public boolean run() {
    var names = new ArrayList<String>();
    List<String> unreadable = inNewGame(defined -> names.addAll(testsAmong(defined)));
    unreadable.forEach(out::println);
    int failed = 0;
    for (String name : names) {
      List<String> faults = inNewGame(defined -> defined.__finditem__(name.intern()).__call__());
      out.println((faults.isEmpty() ? "ok    " : "FAIL  ") + name);
      faults.forEach(fault -> out.print(fault.indent(6)));
      failed += faults.isEmpty() ? 0 : 1;
    }
    out.println(
        names.isEmpty()
            ? "No test was run. A test is a function whose name starts with test_."
            : (names.size() - failed) + " passed, " + failed + " failed");
    out.flush();
    return failed == 0 && unreadable.isEmpty() && !names.isEmpty();
  }

  private static List<String> testsAmong(PyObject defined) {
    var byLine = new TreeMap<Integer, String>();
    for (PyObject name : defined.asIterable()) {
      if (name.toString().startsWith("test_")
          && defined.__getitem__(name) instanceof PyFunction function) {
        byLine.put(function.__code__.__getattr__("co_firstlineno").asInt(), name.toString());
      }
    }
    return List.copyOf(byLine.values());
  }

  private List<String> inNewGame(Consumer<PyObject> work) {
    try (HeadlessGame game = games.get()) {
      List<String> faults = game.watch();
      Interpreter interpreter = game.interpreter();
      ScriptFault fault = interpreter.runUnbounded(() -> work.accept(interpreter.define(file)));
      if (fault != null) {
        faults.add(fault.traceback());
      }
      return faults;
    }
  }
}

package org.crosswind.python.runtime;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.function.Function;
import org.crosswind.content.text.TextFiles;
import org.crosswind.python.limits.ScriptThread;
import org.crosswind.python.syntax.Python3;
import org.jspecify.annotations.Nullable;
import org.python.core.*;

/** One game's Python. It is built on any thread, and from then on belongs to the game's. */
public final class Interpreter {
  /** How deep scripts may set off other scripts. */
  public static final int MAX_DEPTH = 16;

  /** How many whole budgets the chores after one event may use up. */
  private static final int CHORE_BUDGETS = 3;

  private final CodeCache cache;
  private final TimeBudget budget;
  private final Importer importer;
  private final PyStringMap builtins = new PyStringMap();
  private final Deque<PyObject> chores = new ArrayDeque<>();
  private final Deque<Runnable> serverChores = new ArrayDeque<>();
  private int depth;

  /** Takes seconds the first time in a JVM. */
  public Interpreter(SourceTree tree, CodeCache cache, TimeBudget budget, Consumer<String> output)
      throws IOException {
    this.cache = cache;
    this.budget = budget;
    startJython();
    importer =
        new Importer(
            tree, cache, budget, (script, globals) -> execute(code(script), globals, globals));
    PyModule helpers = importer.define("builtins");
    builtins.__setitem__(Python3.HELPERS, helpers);
    Helpers.install(helpers, budget);
    importer.install(helpers);
    NativeFunction.defineAction(
        helpers, "exec", a -> executeHere(a, source -> code(cache.text(source))));
    NativeFunction.define(
        helpers,
        "eval",
        a ->
            executeHere(
                a,
                source ->
                    CodeCache.compiled("<string>", () -> Python3.expression(source, "<string>"))));
    NativeFunction.define(
        helpers,
        "compile",
        a ->
            CodeCache.compiled(
                a.text(1),
                () ->
                    a.text(2).equals("eval")
                        ? Python3.expression(a.text(0), a.text(1))
                        : Python3.module(a.text(0), a.text(1))));
    NativeFunction.defineAction(helpers, "log_output", a -> asGame(() -> output.accept(a.text(0))));
    NativeFunction.defineAction(helpers, "after_event", a -> chores.add(a.get(0)));
    execute(
        requireNonNull(Importer.bundled("builtins")).code(), helpers.getDict(), helpers.getDict());
    for (PyObject name : helpers.__getattr__("__all__").asIterable()) {
      builtins.__setitem__(name, helpers.getDict().__getitem__(name));
    }
  }

  /** Jython's own state is the JVM's. Games share its library, and nothing else. */
  public static void startJython() {
    var options = new Properties();
    options.setProperty("python.import.site", "false");
    options.setProperty("python.cachedir.skip", "true");
    options.setProperty("python.console.encoding", "UTF-8");
    PySystemState.initialize(System.getProperties(), options);
    LibraryConsole.install(Py.defaultSystemState);
    Finalizers.install();
    // They are about Python 2's rules, and would go to the console.
    imp.load("warnings").invoke("simplefilter", Py.newString("ignore"), Py.SyntaxWarning);
    // This one comes with each overflow of Java's stack, which is reported as the script's fault.
    imp.load("warnings")
        .invoke("filterwarnings", Py.newString("ignore"), Py.newString("PyTableCode"));
  }

  public Importer importer() {
    return importer;
  }

  /** Runs a script file with globals of its own, and returns what went wrong, if anything. */
  public @Nullable ScriptFault run(Path file) {
    return run(file.toString(), () -> define(file));
  }

  /**
   * The same for a file whose job is to exec others. A fault in one of those is reported, and does
   * not keep the rest from running.
   */
  public @Nullable ScriptFault runDispatcher(Path file, Consumer<ScriptFault> report) {
    PyObject exec = builtins.__finditem__("exec");
    var isolating =
        new NativeFunction(
            "exec",
            arguments -> {
              ScriptFault fault =
                  faultOf(() -> exec.__call__(arguments.all().toArray(PyObject[]::new)));
              budget.check();
              if (fault != null) {
                asGame(() -> report.accept(fault));
              }
              return null;
            });
    return run(
        file.toString(),
        () -> define(file, new PyStringMap(new PyObject[] {Py.newString("exec"), isolating})));
  }

  /**
   * Runs Python under the time budget. After the outermost run, open files and the like are put
   * away.
   */
  public @Nullable ScriptFault run(Runnable work) {
    return run("<unnamed>", work);
  }

  private @Nullable ScriptFault run(String script, Runnable work) {
    if (depth >= MAX_DEPTH) {
      String message = "not run, because scripts have set one another off " + MAX_DEPTH + " deep";
      return new ScriptFault(message, "", message, false);
    }
    ScriptFault fault = attempt(script, work);
    ScriptFault late = depth == 0 ? doChores(script) : null;
    return fault == null ? late : fault;
  }

  /** Returns the first fault. One chore that fails or overruns does not cost the others. */
  private @Nullable ScriptFault doChores(String script) {
    var faults = new ArrayList<ScriptFault>();
    for (int round = 0; round < CHORE_BUDGETS && !chores.isEmpty(); round++) {
      Optional.ofNullable(attempt(script, () -> doChoresInTime(faults))).ifPresent(faults::add);
    }
    chores.clear();
    while (!serverChores.isEmpty()) {
      serverChores.remove().run();
    }
    return faults.isEmpty() ? null : faults.get(0);
  }

  private void doChoresInTime(List<ScriptFault> faults) {
    while (!chores.isEmpty() && !budget.isSpent()) {
      ScriptFault fault = faultOf(chores.remove()::__call__);
      if (fault != null && faults.isEmpty()) {
        faults.add(fault);
      }
    }
  }

  private void asGame(Runnable work) {
    budget.during(
        TimeBudget.Activity.GAME,
        () -> {
          work.run();
          return work;
        });
  }

  /** Runs Python with no time budget, as a test that ticks the game must be. */
  public @Nullable ScriptFault runUnbounded(Runnable work) {
    return faultOf(work);
  }

  /** Runs a file, and returns the names that it defined. */
  public PyObject define(Path file) {
    return define(file, new PyStringMap());
  }

  private PyObject define(Path file, PyObject globals) {
    // Scripts keep what is meant for a shell under __main__, and the C server runs none of that.
    globals.__setitem__("__name__", Py.newString("builtins"));
    execute(code(read(file)), globals, globals);
    return globals;
  }

  /** Has a function called when the outermost script has ended, however it ends. */
  public void afterEvent(Runnable chore) {
    serverChores.add(chore);
  }

  private @Nullable ScriptFault attempt(String script, Runnable work) {
    ThreadState state = Py.getThreadState();
    PyFrame frame = state.frame;
    int callDepth = state.call_depth;
    if (depth++ == 0) {
      budget.open(script);
    }
    try {
      return budget.<@Nullable ScriptFault>during(TimeBudget.Activity.SCRIPT, () -> faultOf(work));
    } catch (RuntimeException | StackOverflowError broken) {
      return ScriptFault.ofBreak(broken, budget);
    } finally {
      // Jython loses count when it is broken off.
      state.frame = frame;
      state.call_depth = callDepth;
      if (--depth == 0) {
        budget.settle();
      }
    }
  }

  private @Nullable ScriptFault faultOf(Runnable work) {
    try {
      work.run();
      // The library may have swallowed the stop, and given the script a wrong answer instead.
      ScriptThread self = budget.isSpent() ? ScriptThread.current() : null;
      if (self != null && self.wasBroken()) {
        budget.check();
      }
      return null;
    } catch (PyException raised) {
      return !budget.isSpent() && raised.match(Py.SystemExit)
          ? null
          : ScriptFault.of(raised, budget);
    }
  }

  private CodeCache.Script read(Path file) {
    try {
      return cache.file(file);
    } catch (IOException e) {
      throw new PyException(Py.IOError, Python3.text(file + ": " + TextFiles.cannotRead(e)));
    }
  }

  /** Compiling a file is not the script's doing, but compiling a string of its own making is. */
  private PyCode code(CodeCache.Script script) {
    return script.isString()
        ? script.code()
        : budget.during(TimeBudget.Activity.OTHER, script::code);
  }

  private PyObject executeHere(PyArguments arguments, Function<String, PyCode> compiler) {
    PyFrame caller = Py.getFrame();
    PyObject globals = arguments.has(1) ? arguments.get(1) : caller.f_globals;
    PyObject locals =
        arguments.has(2) ? arguments.get(2) : arguments.has(1) ? globals : caller.getLocals();
    return execute(
        arguments.get(0) instanceof PyCode code ? code : compiler.apply(arguments.text(0)),
        globals,
        locals);
  }

  /**
   * Python 3's built-ins go among the globals, because Jython's library needs its own left as they
   * are.
   */
  private PyObject execute(PyCode code, PyObject globals, PyObject locals) {
    if (globals.__finditem__(Python3.HELPERS) == null) {
      builtins
          .getMap()
          .forEach(
              (key, value) -> {
                if (globals.__finditem__((String) key) == null) {
                  globals.__setitem__((String) key, value);
                }
              });
    }
    return Py.runCode(code, locals, globals);
  }
}

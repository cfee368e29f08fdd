package org.crosswind.python.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.crosswind.python.limits.Allocations;
import org.crosswind.python.limits.StopPoints;
import org.jspecify.annotations.Nullable;
import org.python.core.*;

/**
 * The helpers that compiled code calls most, or that need Jython's insides. The rest are in the
 * bundled builtins.py.
 */
@SuppressWarnings("ReferenceEquality") // Python's "is".
final class Helpers {
  /** Well below the depth at which the JVM's stack or Jython's own limit would be reached. */
  static final int MAX_CALL_DEPTH = 400;

  private Helpers() {}

  static void install(PyObject module, TimeBudget budget) {
    module.__setattr__("check", checker(budget));
    module.__setattr__("object", PyObject.TYPE);
    module.__setattr__("as_list", PyList.TYPE);
    module.__setattr__("as_tuple", PyTuple.TYPE);
    module.__setattr__("as_set", PySet.TYPE);
    NativeFunction.define(module, "as_dict", a -> dictionary(a.get(0)));
    NativeFunction.define(module, "text", a -> PyValues.text(a.get(0)));
    NativeFunction.define(module, "join", Helpers::join);
    NativeFunction.define(
        module, "cell", a -> new Cell((PyCell) ((PyFunction) a.get(0)).__closure__.__getitem__(0)));
    NativeFunction.define(module, "utf8", a -> a.text(0).getBytes(UTF_8));
    NativeFunction.define(module, "plain", a -> plain(a.get(0)));
    constructors(module);
    NativeFunction.define(module, "method", a -> method(module, a.get(0), a.text(1)));
  }

  /**
   * What calling str, bytes, dict and type does, unless the script has given the name to something
   * else.
   */
  private static void constructors(PyObject module) {
    Map<String, PyObject> constructors =
        Map.of(
            "str", constructor(module, "new_str", PyValues::text),
            "type",
                constructor(
                    module,
                    "new_type",
                    value ->
                        value instanceof PyUnicode
                            ? PyString.TYPE
                            : value instanceof PyLong ? PyInteger.TYPE : value.getType()),
            "bytes", constructor(module, "new_bytes", null),
            "dict", constructor(module, "new_dict", null));
    NativeFunction.define(
        module,
        "constructor",
        a ->
            a.get(1) == PySystemState.getDefaultBuiltins().__finditem__(a.text(0))
                ? constructors.get(a.text(0))
                : a.get(1));
  }

  /**
   * @param ofOne a quicker way for a call with one argument
   */
  private static PyObject constructor(
      PyObject module, String helper, @Nullable UnaryOperator<PyObject> ofOne) {
    return new PyBuiltinFunction(helper, helper) {
      @Override
      public PyObject __call__(PyObject[] arguments, String[] keywords) {
        return ofOne != null && arguments.length == 1 && keywords.length == 0
            ? ofOne.apply(arguments[0])
            : module.__getattr__(helper).__call__(arguments, keywords);
      }
    };
  }

  private static String join(PyArguments pieces) {
    var text = new StringBuilder();
    pieces.all().forEach(piece -> Allocations.append(text, piece.toString()));
    return text.toString();
  }

  /** Parsed JSON, with all its text as Python 3's. */
  private static PyObject plain(PyObject value) {
    StopPoints.poll();
    if (value instanceof PyList list) {
      return new PyList(
          Arrays.stream(list.getArray()).map(Helpers::plain).toArray(PyObject[]::new));
    } else if (value.getType() == PyDictionary.TYPE) {
      PyDictionary copy = PyValues.dictionary();
      ((PyDictionary) value)
          .getMap()
          .forEach((key, item) -> copy.__setitem__(plain(key), plain(item)));
      return copy;
    }
    return value instanceof PyUnicode ? PyValues.text(value) : value;
  }

  private static PyObject checker(TimeBudget budget) {
    return new PyBuiltinFunction("check", "check") {
      @Override
      public PyObject __call__(ThreadState state) {
        budget.check();
        if (state.call_depth > MAX_CALL_DEPTH) {
          throw Py.RuntimeError("maximum recursion depth exceeded");
        }
        return Py.True;
      }
    };
  }

  private static PyObject dictionary(PyObject entries) {
    PyDictionary dictionary = PyValues.dictionary();
    for (PyObject entry : entries.asIterable()) {
      PyObject[] pair = Py.unpackSequence(entry, 2);
      dictionary.__setitem__(pair[0], pair[1]);
    }
    return dictionary;
  }

  private static PyObject method(PyObject module, PyObject owner, String name) {
    PyType type = owner.getType();
    String kind =
        owner instanceof PyString
            ? "text_"
            : type == PyList.TYPE ? "list_" : type == PyDictionary.TYPE ? "dict_" : null;
    PyObject newer = kind == null ? null : module.__findattr__((kind + name).intern());
    return newer == null ? owner.__getattr__(name.intern()) : new PyMethod(newer, owner, type);
  }

  /** A variable of an outer function, as an item that can be read, set and deleted. */
  private static final class Cell extends PyObject {
    private final PyCell cell;

    Cell(PyCell cell) {
      super(PyObject.TYPE);
      this.cell = cell;
    }

    @Override
    public PyObject __finditem__(PyObject unused) {
      return cell.getCellContents();
    }

    @Override
    public void __setitem__(PyObject unused, PyObject value) {
      cell.ob_ref = value;
    }

    @Override
    public void __delitem__(PyObject unused) {
      cell.ob_ref = null;
    }
  }
}

package org.crosswind.python.runtime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.concurrent.ConcurrentMap;
import org.crosswind.python.syntax.Python3;
import org.jspecify.annotations.Nullable;
import org.python.core.*;

/** Carries values between Java and Python. */
public final class PyValues {
  /** Jython wants a concurrent map, but only one thread at a time runs a game's scripts. */
  private static final class InsertionOrdered extends LinkedHashMap<PyObject, PyObject>
      implements ConcurrentMap<PyObject, PyObject> {}

  private PyValues() {}

  /** A dictionary that keeps its keys in the order they came, as Python 3's does. */
  public static PyDictionary dictionary() {
    return new PyDictionary(new InsertionOrdered(), true);
  }

  public static PyObject of(@Nullable Object value) {
    if (value == null) {
      return Py.None;
    } else if (value instanceof PyObject same) {
      return same;
    } else if (value instanceof String text) {
      return Python3.text(text);
    } else if (value instanceof Boolean truth) {
      return Py.newBoolean(truth);
    } else if (value instanceof Integer || value instanceof Long) {
      return Py.newInteger(((Number) value).longValue());
    } else if (value instanceof Number real) {
      return Py.newFloat(real.doubleValue());
    } else if (value instanceof byte[] bytes) {
      return Py.newString(new String(bytes, ISO_8859_1));
    } else if (value instanceof Collection<?> items) {
      return new PyList(items.stream().map(PyValues::of).toArray(PyObject[]::new));
    }
    throw new IllegalStateException("no Python form for " + value.getClass());
  }

  /** What Python 3's str() gives. */
  public static PyString text(PyObject value) {
    if (value instanceof PyUnicode) {
      return Python3.text(value.toString());
    } else if (value instanceof PyString text) {
      return text;
    } else if (value instanceof PyFloat) {
      return value.__repr__();
    } else if (value instanceof PyBaseException fault
        && fault.args.__len__() == 1
        && fault.args.__getitem__(0) instanceof PyUnicode message
        && value.__findattr__("__py3_str__") == null) {
      return text(message);
    }
    PyObject own = value.getType().lookup("__py3_str__");
    return own == null ? value.__str__() : text(own.__call__(value));
  }
}

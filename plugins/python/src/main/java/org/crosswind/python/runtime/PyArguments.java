package org.crosswind.python.runtime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import org.python.core.*;

/**
 * What a script passed to a function written in Java. A value of the wrong type raises TypeError.
 */
public final class PyArguments {
  private final String function;
  private final PyObject[] values;

  public PyArguments(String function, PyObject... values) {
    this.function = function;
    this.values = values;
  }

  public int count() {
    return values.length;
  }

  /** Whether the argument was given and is not None. */
  public boolean has(int index) {
    return index < values.length && !(values[index] instanceof PyNone);
  }

  public PyObject get(int index) {
    if (index >= values.length) {
      throw Py.TypeError(function + " needs more arguments");
    }
    return values[index];
  }

  public List<PyObject> all() {
    return List.of(values);
  }

  /** The arguments after the first. */
  public PyArguments rest() {
    return new PyArguments(function, Arrays.copyOfRange(values, 1, values.length));
  }

  public String text(int index) {
    if (get(index) instanceof PyString text) {
      return text.getString();
    }
    throw wrong(index, "text");
  }

  public byte[] bytes(int index) {
    return text(index).getBytes(ISO_8859_1);
  }

  /** A fraction is cut off, as the Python that the stock scripts were written for did. */
  public long whole(int index) {
    return get(index) instanceof PyFloat ? (long) real(index) : number(index).asLong();
  }

  public int integer(int index) {
    return Ints.saturatedCast(whole(index));
  }

  public int integer(int index, int otherwise) {
    return has(index) ? integer(index) : otherwise;
  }

  public double real(int index) {
    double value = number(index).asDouble();
    if (!Double.isFinite(value)) {
      throw Py.ValueError(function + " needs a finite number");
    }
    return value;
  }

  private PyObject number(int index) {
    PyObject value = get(index);
    if (value instanceof PyInteger || value instanceof PyLong || value instanceof PyFloat) {
      return value;
    }
    throw wrong(index, "a number");
  }

  public PyException wrong(int index, String wanted) {
    return Py.TypeError(function + " needs " + wanted + ", not " + get(index).getType().getName());
  }
}

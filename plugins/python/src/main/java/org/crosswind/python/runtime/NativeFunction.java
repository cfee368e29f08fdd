package org.crosswind.python.runtime;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.python.core.*;

/** A Python function whose body is Java. */
public class NativeFunction extends PyBuiltinFunction {
  /** Returns anything that {@link PyValues#of} takes. */
  public interface Body {
    @Nullable Object call(PyArguments arguments) throws IOException;
  }

  /** A body with nothing to return. */
  public interface Action {
    void run(PyArguments arguments) throws IOException;
  }

  private final transient Body body;

  public NativeFunction(String name, Body body) {
    super(name, name);
    this.body = body;
  }

  /** A function that, as an attribute of a class, is given the instance first. */
  public static NativeFunction method(String name, Body body) {
    return new NativeFunction(name, body) {
      @Override
      public PyObject __get__(@Nullable PyObject instance, PyObject type) {
        return instance == null ? this : new PyMethod(this, instance, type);
      }

      @Override
      public boolean implementsDescrGet() {
        return true;
      }
    };
  }

  public static void define(PyObject module, String name, Body body) {
    module.__setattr__(name.intern(), new NativeFunction(name, body));
  }

  public static void defineAction(PyObject module, String name, Action action) {
    define(
        module,
        name,
        arguments -> {
          action.run(arguments);
          return null;
        });
  }

  @Override
  public PyObject __call__(PyObject[] arguments, String[] keywords) {
    if (keywords.length > 0) {
      throw Py.TypeError(info.getName() + " takes no keyword arguments");
    }
    try {
      return PyValues.of(body.call(new PyArguments(info.getName(), arguments)));
    } catch (IOException e) {
      throw Py.IOError(e.toString());
    }
  }
}

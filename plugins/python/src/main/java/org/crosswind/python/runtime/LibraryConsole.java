package org.crosswind.python.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.function.Supplier;
import org.crosswind.python.limits.ScriptThread;
import org.python.core.*;

/**
 * The standard streams of Jython's library. Its own are channels, which an interrupt would close
 * together with the server's log, and its input would wait for a console.
 */
final class LibraryConsole {
  private LibraryConsole() {}

  static void install(PySystemState system) {
    system.stdin = system.__stdin__ = new PyFile(InputStream.nullInputStream());
    system.stdout = system.__stdout__ = output("stdout", () -> System.out);
    system.stderr = system.__stderr__ = output("stderr", () -> System.err);
  }

  private static PyObject output(String name, Supplier<PrintStream> stream) {
    var file = new PyModule(name, new PyStringMap());
    NativeFunction.Action write =
        a -> {
          byte[] bytes = a.get(0) instanceof PyUnicode ? a.text(0).getBytes(UTF_8) : a.bytes(0);
          ScriptThread.unbroken(
              () -> {
                stream.get().writeBytes(bytes);
                return stream.get().checkError();
              });
        };
    NativeFunction.defineAction(file, "write", write);
    NativeFunction.defineAction(
        file,
        "writelines",
        a -> {
          for (PyObject line : a.get(0).asIterable()) {
            write.run(new PyArguments("writelines", line));
          }
        });
    NativeFunction.defineAction(file, "flush", a -> {});
    NativeFunction.defineAction(file, "close", a -> {});
    NativeFunction.define(file, "isatty", a -> false);
    file.__setattr__("encoding", Py.newString("UTF-8"));
    return file;
  }
}

package org.crosswind.python.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.io.Resources;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.crosswind.python.syntax.Python3;
import org.jspecify.annotations.Nullable;
import org.python.core.*;

/**
 * One game's modules. A name is looked for along sys.path, then among the modules bundled with the
 * server, then in Jython's library. {@code jython.NAME} is always Jython's own, so that a bundled
 * module can build on the one it stands in for.
 */
public final class Importer {
  private static final String JYTHON = "jython.";
  private static final ImmutableMap<String, String> RENAMED =
      ImmutableMap.<String, String>builder()
          .put("configparser", "ConfigParser")
          .put("queue", "Queue")
          .put("copyreg", "copy_reg")
          .put("reprlib", "repr")
          .put("socketserver", "SocketServer")
          .put("_thread", "thread")
          .put("collections.abc", "_abcoll")
          .put("html.parser", "HTMLParser")
          .put("html.entities", "htmlentitydefs")
          .put("http.client", "httplib")
          .put("http.cookies", "Cookie")
          .put("urllib.request", "urllib2")
          .put("urllib.error", "urllib2")
          .buildOrThrow();

  private record Origin(Path file, CodeCache.Script version) {}

  private final PyDictionary modules = PyValues.dictionary();
  private final PyList searchPath = new PyList();
  private final Map<String, Origin> origins = new HashMap<>();
  private final Map<String, PyObject> library = new HashMap<>();
  private final SourceTree tree;
  private final CodeCache cache;
  private final TimeBudget budget;
  private final BiConsumer<CodeCache.Script, PyObject> runner;

  /**
   * @param runner runs a script in a module's dictionary
   */
  Importer(
      SourceTree tree,
      CodeCache cache,
      TimeBudget budget,
      BiConsumer<CodeCache.Script, PyObject> runner) {
    this.tree = tree;
    this.cache = cache;
    this.budget = budget;
    this.runner = runner;
  }

  void install(PyObject helpers) {
    helpers.__setattr__("modules", modules);
    helpers.__setattr__("search_path", searchPath);
    NativeFunction.define(helpers, "import_module", a -> load(a.text(0)));
    NativeFunction.define(helpers, "import_top", a -> top(a.text(0)));
    NativeFunction.define(helpers, "import_from", a -> member(absolute(a.text(0)), a.text(1)));
    NativeFunction.defineAction(helpers, "import_all", a -> importAll(load(absolute(a.text(0)))));
  }

  /** A new empty module, which scripts can import from now on. */
  public PyModule define(String name) {
    var module = new PyModule(name, new PyStringMap());
    modules.__setitem__(Python3.text(name), module);
    return module;
  }

  public void search(String folder) {
    searchPath.append(Python3.text(folder));
  }

  /** A module whose file has changed is run again. */
  public PyObject load(String name) throws IOException {
    if (name.startsWith(JYTHON)) {
      return requireNonNull(fromJython(name.substring(JYTHON.length())), name);
    }
    PyObject module = modules.__finditem__(Python3.text(name));
    Origin origin = origins.get(name);
    if (module == null) {
      module = find(name);
      if (module == null) {
        throw new PyException(Py.ImportError, Python3.text("No module named '" + name + "'"));
      }
    } else if (origin != null
        && Files.exists(origin.file)
        && cache.file(origin.file) != origin.version) {
      run(name, module, origin.file);
    }
    return module;
  }

  private PyObject top(String name) throws IOException {
    PyObject module = load(name);
    return name.contains(".") ? load(name.substring(0, name.indexOf('.'))) : module;
  }

  private PyObject member(String module, String name) throws IOException {
    PyObject found = load(module).__findattr__(name.intern());
    found = found != null ? found : find(module + "." + name);
    if (found == null) {
      throw new PyException(
          Py.ImportError, Python3.text("cannot import name '" + name + "' from '" + module + "'"));
    }
    return found;
  }

  private static void importAll(PyObject module) {
    PyObject listed = module.__findattr__("__all__");
    PyObject locals = Py.getFrame().getLocals();
    for (PyObject name : (listed != null ? listed : module.__dir__()).asIterable()) {
      PyObject value =
          listed != null || !name.toString().startsWith("_")
              ? module.__findattr__(name.toString().intern())
              : null;
      if (value != null) {
        locals.__setitem__(name, value);
      }
    }
  }

  private static String absolute(String name) {
    String rest = CharMatcher.is('.').trimLeadingFrom(name);
    int levels = name.length() - rest.length();
    if (levels == 0) {
      return name;
    }
    PyObject own = Py.getFrame().f_globals.__finditem__("__package__");
    List<String> parts =
        Splitter.on('.')
            .omitEmptyStrings()
            .splitToList(own instanceof PyString ? own.toString() : "");
    if (levels > parts.size()) {
      throw Py.ImportError("a relative import reaches outside its package");
    }
    return String.join(".", parts.subList(0, parts.size() - levels + 1))
        + (rest.isEmpty() ? "" : "." + rest);
  }

  private @Nullable PyObject find(String name) throws IOException {
    int dot = name.lastIndexOf('.');
    PyObject parent = dot < 0 ? null : load(name.substring(0, dot));
    // Running the parent may have imported this one.
    PyObject module = modules.__finditem__(Python3.text(name));
    module = module != null ? module : create(name);
    if (module != null) {
      modules.__setitem__(Python3.text(name), module);
      if (parent != null && !library.containsValue(parent)) {
        parent.__setattr__(name.substring(dot + 1).intern(), module);
      }
    }
    return module;
  }

  private @Nullable PyObject create(String name) throws IOException {
    boolean isFolder = false;
    for (PyObject folder : searchPath.asIterable()) {
      String stem = folder + "/" + name.replace('.', '/');
      isFolder |= Files.isDirectory(tree.locate(stem));
      for (Path file : List.of(tree.locate(stem + "/__init__.py"), tree.locate(stem + ".py"))) {
        if (Files.isRegularFile(file)) {
          return run(name, define(name), file);
        }
      }
    }
    CodeCache.Script bundled = bundled(name);
    if (bundled != null) {
      return budget.during(TimeBudget.Activity.OTHER, () -> run(name, define(name), bundled));
    }
    PyObject standard = fromJython(RENAMED.getOrDefault(name, name));
    return standard == null
            && (isFolder
                || RENAMED.keySet().stream().anyMatch(known -> known.startsWith(name + ".")))
        ? define(name)
        : standard;
  }

  static CodeCache.@Nullable Script bundled(String name) throws IOException {
    URL source = Importer.class.getResource("/org/crosswind/python/lib/" + name + ".py");
    return source == null
        ? null
        : new CodeCache.Script("<" + name + ">", Resources.toString(source, UTF_8));
  }

  private PyObject run(String name, PyObject module, Path file) throws IOException {
    CodeCache.Script script = cache.file(file);
    origins.put(name, new Origin(file, script));
    module.__setattr__("__file__", Python3.text(file.toString()));
    module.__setattr__(
        "__package__",
        Python3.text(
            file.endsWith("__init__.py")
                ? name
                : name.substring(0, Math.max(0, name.lastIndexOf('.')))));
    return run(name, module, script);
  }

  private PyObject run(String name, PyObject module, CodeCache.Script script) {
    try {
      runner.accept(script, module.getDict());
      return module;
    } catch (PyException e) {
      modules.pop(Python3.text(name), Py.None);
      throw e;
    }
  }

  private @Nullable PyObject fromJython(String name) {
    return library.computeIfAbsent(
        name, unused -> budget.during(TimeBudget.Activity.OTHER, () -> importLibrary(name)));
  }

  /** Any thread may call this, to have a module of Jython's ready before a script wants it. */
  public static @Nullable PyObject importLibrary(String name) {
    try {
      return imp.importName(name.intern(), false);
    } catch (PyException e) {
      if (e.match(Py.ImportError)) {
        return null;
      }
      throw e;
    }
  }
}

package org.crosswind.python.runtime;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.crosswind.content.FileStamp;
import org.crosswind.content.text.TextFiles;
import org.crosswind.python.syntax.Python3;
import org.crosswind.python.syntax.SyntaxFault;
import org.jspecify.annotations.Nullable;
import org.python.core.Py;
import org.python.core.PyCode;
import org.python.core.PyException;

/** Source files and their compiled code, read again when they change. Any thread may use it. */
public final class CodeCache {
  /** How many characters of source are remembered by their text. */
  private static final int MAX_TEXT = 8 << 20;

  /** What a source counts for at least, since its class takes room too. */
  private static final int MIN_WEIGHT = MAX_TEXT / 1000;

  private static final String STRING = "<string>";

  /** One version of a source. */
  public static final class Script {
    private final String file;
    private final String source;
    private volatile @Nullable PyCode code;

    Script(String file, String source) {
      this.file = file;
      this.source = source;
    }

    public String source() {
      return source;
    }

    boolean isString() {
      return file.equals(STRING);
    }

    /** Raises SyntaxError if it does not compile. */
    public PyCode code() {
      PyCode known = code;
      if (known == null) {
        known = compiled(file, () -> Python3.module(source, file));
        code = known;
      }
      return known;
    }
  }

  private record Stamped(FileStamp stamp, Script script) {}

  private final Map<Path, Stamped> files = new ConcurrentHashMap<>();
  private final Cache<String, Script> byText =
      CacheBuilder.newBuilder()
          .concurrencyLevel(1)
          .maximumWeight(MAX_TEXT)
          .<String, Script>weigher((text, script) -> Math.max(MIN_WEIGHT, text.length()))
          .build();

  public Script file(Path path) throws IOException {
    FileStamp now = FileStamp.of(path);
    Stamped known = files.get(path);
    if (known == null || !known.stamp.equals(now)) {
      known =
          new Stamped(
              now, new Script(path.toString(), TextFiles.decode(TextFiles.readBytes(path))));
      files.put(path, known);
    }
    return known.script;
  }

  /**
   * A source file's text. If it is then given to exec, it is not compiled again, and keeps its
   * file's name.
   */
  public String textOf(Path path) throws IOException {
    Script script = file(path);
    byText.put(script.source, script);
    return script.source;
  }

  Script text(String source) {
    return byText.asMap().computeIfAbsent(source, unused -> new Script(STRING, source));
  }

  static PyCode compiled(String file, Supplier<PyCode> compiler) {
    try {
      return compiler.get();
    } catch (SyntaxFault fault) {
      throw new PyException(
          Py.SyntaxError, Python3.text(file + ":" + fault.line() + ": " + fault.getMessage()));
    }
  }
}

package org.crosswind.python.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InterpreterTest {
  @TempDir Path folder;
  private BarePython python;

  @BeforeEach
  void start() throws IOException {
    python = new BarePython(folder, new TimeBudget(Duration.ofMinutes(1)));
  }

  @AfterEach
  void stop() {
    python.close();
  }

  private ScriptFault run(String source) throws IOException {
    return python.run(source);
  }

  @TestFactory
  Stream<DynamicTest> theLanguageIsPython3() throws IOException {
    String source =
        Resources.toString(getClass().getResource("/org/crosswind/python/language.py"), UTF_8);
    Files.writeString(folder.resolve("language.py"), source);
    return Pattern.compile("def (test_\\w+)")
        .matcher(source)
        .results()
        .map(found -> found.group(1))
        .map(
            name ->
                DynamicTest.dynamicTest(
                    name,
                    () -> assertThat(run("import language\nlanguage." + name + "()")).isNull()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      if (n := 1): pass             | an assignment expression (:=) is not supported
      async def f(): pass           | 'async' is not supported
      match x:                      | a match statement is not supported
      y = a @ b                     | matrix multiplication (@) is not supported
      def f[T](): pass              | a list of type parameters is not supported
      x = lambda: (yield from y)    | 'yield from' inside an expression is not supported
      print 'hello'                 | print is a function
      x = 'open                     | the string is never closed
      x = (1,                       | '(' is never closed
      x = 017                       | an octal one starts with 0o
      x = 1__e                      | expected the end of the line
      x = f'{a'                     | never closed
      f() = 1                       | only a name, attribute or item
      break                         | 'break' outside loop
      x = “curly”                   | U+201C
      """)
  void aFaultNamesItsFileLineAndConstruct(String line, String message) throws IOException {
    assertThat(run("'''two\nlines'''\n" + line + "\n").message())
        .contains("SyntaxError", ".py:3: ", message);
  }

  @Test
  void nestingHasALimit() throws IOException {
    assertThat(run("x = " + "(".repeat(90) + "1" + ")".repeat(90))).isNull();
    assertThat(run("x = " + "(".repeat(5000) + "1" + ")".repeat(5000)).message())
        .contains("more than 100 deep");
  }

  @Test
  void whatWouldTakeTooLongToCompileIsRefused() throws IOException {
    var nested = new StringBuilder();
    for (int depth = 0; depth < 60; depth++) {
      nested.append("try: pass\nfinally:".indent(depth));
    }
    assertThat(run(nested + "pass".indent(60)).message()).contains("SyntaxError", "too large");
    assertThat(run("\nx = " + "9".repeat(1_000_000)).message()).contains(":2: ", "100000 digits");
    assertThat(run("x = 1\n".repeat(200_000)).message()).contains("500000 words");
  }

  @Test
  void aTracebackHasTheLinesAsWritten() throws IOException {
    ScriptFault fault =
        run("def f(*, k):\n    a, *b = f'''\n{k}'''\n    return (a +\n        b)\n\nf(k=1)\n");
    assertThat(fault.traceback())
        .containsSubsequence("line 7, in <module>", "line 4, in f", "TypeError");
    assertThat(fault.place()).endsWith(".py:4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void aFileReadsTheSameHoweverItWasSaved(String encoding) throws IOException {
    Files.writeString(
        folder.resolve("saved.py"),
        (encoding.equals("UTF-8") ? "\uFEFF" : "") + "if True:\r\n\tprint('café', \\\r\n 1)",
        Charset.forName(encoding));
    assertThat(run("import saved")).isNull();
    assertThat(python.printed).containsExactly("café 1");
  }

  @Test
  void aModuleRunsOnceUntilItsFileChanges() throws IOException {
    Files.createDirectories(folder.resolve("town"));
    Files.writeString(folder.resolve("town/names.py"), "MAYOR = 'Ann'");
    Files.writeString(folder.resolve("town/hall.py"), "from .names import *\nprint(MAYOR)");
    run("import town.hall");
    run("from town import hall");
    Files.writeString(folder.resolve("town/hall.py"), "print('closed')");
    run("import town.hall");
    assertThat(python.printed).containsExactly("Ann", "closed");
  }
}

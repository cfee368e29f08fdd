package org.crosswind.python.syntax;

import com.google.common.base.CharMatcher;
import java.util.function.Supplier;
import org.crosswind.python.limits.CodeSize;
import org.python.antlr.ParseException;
import org.python.antlr.ast.Expression;
import org.python.antlr.base.mod;
import org.python.core.*;

/** Compiles Python 3. Any thread may call it, once Jython is initialised. */
public final class Python3 {
  /** The global through which compiled code finds its helpers. */
  public static final String HELPERS = "__py3__";

  private Python3() {}

  /**
   * Text is a Python 2 str while it is ASCII, so that it prints without a u, and otherwise a
   * unicode.
   */
  public static PyString text(String text) {
    return CharMatcher.ascii().matchesAllOf(text) ? new PyString(text) : new PyUnicode(text);
  }

  /**
   * @throws SyntaxFault naming the line and what is wrong with it
   */
  public static PyCode module(String source, String file) {
    return compile(
        file,
        () -> {
          var in = new Lexemes(source, 1);
          return new org.python.antlr.ast.Module(
              in.peek().place(),
              new Blocks(new Expressions(in, EnclosingScope.module()), file)
                  .until(Lexeme.Kind.END));
        });
  }

  /**
   * @throws SyntaxFault naming the line and what is wrong with it
   */
  public static PyCode expression(String source, String file) {
    return compile(
        file,
        () -> {
          var in = new Lexemes(source.strip(), 1);
          var tree =
              new Expression(
                  in.peek().place(), new Expressions(in, EnclosingScope.module()).several());
          if (!in.take(Lexeme.Kind.NEWLINE) || !in.at(Lexeme.Kind.END)) {
            throw in.expected("the end of the expression");
          }
          return tree;
        });
  }

  private static PyCode compile(String file, Supplier<mod> parser) {
    var flags = new CompilerFlags();
    flags.setFlag(CodeFlag.CO_FUTURE_DIVISION);
    try {
      return CodeSize.bounded(() -> Py.compile_flags(parser.get(), file, CompileMode.exec, flags));
    } catch (PySyntaxError e) {
      throw new SyntaxFault(
          e.value.__getitem__(1).__getitem__(1).asInt(), e.value.__getitem__(0).toString());
    } catch (ParseException e) {
      throw new SyntaxFault(e.line, String.valueOf(e.getMessage()));
    } catch (PyException | StackOverflowError e) {
      throw new SyntaxFault(
          1, "a function, the top level or an expression is too large for the JVM; split it up");
    }
  }
}

package org.crosswind.python.syntax;

import java.util.List;
import java.util.function.Supplier;

/** A cursor over lexemes. */
final class Lexemes {
  /** How deep blocks and expressions may lie in one another. */
  static final int MAX_NESTING = 100;

  private final List<Lexeme> all;
  private int index;
  private int depth;

  Lexemes(String source, int firstLine) {
    all = Tokenizer.read(source, firstLine);
  }

  Lexeme peek() {
    return peek(0);
  }

  Lexeme peek(int ahead) {
    return all.get(Math.min(index + ahead, all.size() - 1));
  }

  Lexeme next() {
    Lexeme lexeme = peek();
    index++;
    return lexeme;
  }

  boolean at(String text) {
    return peek().is(text);
  }

  boolean at(Lexeme.Kind kind) {
    return peek().kind() == kind;
  }

  boolean take(String text) {
    boolean there = at(text);
    index += there ? 1 : 0;
    return there;
  }

  boolean take(Lexeme.Kind kind) {
    boolean there = at(kind);
    index += there ? 1 : 0;
    return there;
  }

  void expect(String text) {
    if (!take(text)) {
      throw expected("'" + text + "'");
    }
  }

  String name() {
    if (!at(Lexeme.Kind.NAME)) {
      throw expected("a name");
    }
    return next().text();
  }

  /** Reads items between commas, up to and including the closing lexeme. */
  void list(String closing, Runnable item) {
    while (!take(closing)) {
      item.run();
      if (!at(closing) && !take(",")) {
        throw expected("',' or '" + closing + "'");
      }
    }
  }

  /** The last lexeme of the logical line. */
  Lexeme lastOfLine() {
    int ahead = 0;
    while (peek(ahead + 1).kind() != Lexeme.Kind.NEWLINE
        && peek(ahead + 1).kind() != Lexeme.Kind.END) {
      ahead++;
    }
    return peek(ahead);
  }

  <T> T nested(Supplier<T> rule) {
    if (++depth > MAX_NESTING) {
      throw new SyntaxFault(peek().line(), "code is nested more than " + MAX_NESTING + " deep");
    }
    T result = rule.get();
    depth--;
    return result;
  }

  SyntaxFault expected(String wanted) {
    Lexeme found = peek();
    return switch (found.kind() == Lexeme.Kind.STRING ? "" : found.text()) {
      case ":=" -> SyntaxFault.unsupported(found, "an assignment expression (:=)");
      case "async", "await" -> SyntaxFault.unsupported(found, "'" + found.text() + "'");
      case "@", "@=" -> SyntaxFault.unsupported(found, "matrix multiplication (@)");
      default ->
          new SyntaxFault(found.line(), "expected " + wanted + " but found " + found.describe());
    };
  }
}

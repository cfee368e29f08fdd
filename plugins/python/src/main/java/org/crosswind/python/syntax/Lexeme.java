package org.crosswind.python.syntax;

import org.python.antlr.runtime.CommonToken;
import org.python.antlr.runtime.Token;

/** A token. The text of a string is all of it as written, with prefix and quotes. */
record Lexeme(Kind kind, String text, int line, int offset) {
  enum Kind {
    NAME,
    KEYWORD,
    NUMBER,
    STRING,
    OPERATOR,
    NEWLINE,
    INDENT,
    DEDENT,
    END
  }

  boolean is(String wanted) {
    return (kind == Kind.OPERATOR || kind == Kind.KEYWORD) && text.equals(wanted);
  }

  /**
   * Gives a node this lexeme's line. Jython names a comprehension after its column, so that must be
   * unique.
   */
  Token place() {
    var token = new CommonToken(0, text);
    token.setLine(line);
    token.setCharPositionInLine(offset);
    return token;
  }

  String describe() {
    return switch (kind) {
      case NEWLINE -> "the end of the line";
      case INDENT -> "an indent";
      case DEDENT -> "the end of the block";
      case END -> "the end of the file";
      case STRING -> "a string";
      default -> "'" + text + "'";
    };
  }
}

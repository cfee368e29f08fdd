package org.crosswind.python.syntax;

/** Source that is not Python 3, or that uses a part of it that is not supported. */
public final class SyntaxFault extends RuntimeException {
  private final int line;

  public SyntaxFault(int line, String message) {
    super(message, null, false, false);
    this.line = line;
  }

  static SyntaxFault unsupported(Lexeme at, String construct) {
    return new SyntaxFault(at.line(), construct + " is not supported");
  }

  public int line() {
    return line;
  }
}

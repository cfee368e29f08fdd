package org.crosswind.python.syntax;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosswind.python.limits.StopPoints;

/** Cuts source, whose lines end in LF, into lexemes. */
final class Tokenizer {
  private static final ImmutableSet<String> KEYWORDS =
      ImmutableSet.copyOf(
          Splitter.on(' ')
              .split(
                  "and as assert async await break class continue def del elif else except finally for from global if import in is lambda nonlocal not or pass raise return try while with yield"));
  private static final Pattern STRING_START =
      Pattern.compile("(?i)(?:[rubf]|[bf]r|r[bf])?('''|\"\"\"|'|\")");
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*");
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)0x[0-9a-f_]+|0o[0-7_]+|0b[01_]+|(?:\\d[\\d_]*(?:\\.[\\d_]*)?|\\.\\d[\\d_]*)(?:e[-+]?\\d[\\d_]*)?j?");
  private static final Pattern OPERATOR =
      Pattern.compile("\\.\\.\\.|->|(?:\\*\\*|//|<<|>>|[-+*/%&|^@<>=:])=?|!=|[~()\\[\\]{},;.]");
  private static final int TAB = 8;

  /** More than would fit the one class that a source becomes. */
  private static final int MAX_LEXEMES = 500_000;

  private final String source;
  private final Matcher matcher;
  private final List<Lexeme> lexemes = new ArrayList<>();
  private final Deque<Integer> indents = new ArrayDeque<>(List.of(0));
  private final Deque<Lexeme> brackets = new ArrayDeque<>();
  private int position;
  private int line;

  private Tokenizer(String source, int firstLine) {
    this.source = source;
    this.line = firstLine;
    matcher = NAME.matcher(source);
  }

  static List<Lexeme> read(String source, int firstLine) {
    return new Tokenizer(source + "\n", firstLine).all();
  }

  private List<Lexeme> all() {
    while (position < source.length()) {
      int indent = skipBlanks();
      if (source.charAt(position) != '\n') {
        indentTo(indent);
        logicalLine();
      }
      position++;
      line++;
    }
    line--;
    indentTo(0);
    add(Lexeme.Kind.END, "");
    return lexemes;
  }

  /** Passes over spaces and a comment, and returns the width of the spaces. */
  private int skipBlanks() {
    int width = 0;
    for (char c; (c = source.charAt(position)) == ' ' || c == '\t' || c == '\f'; position++) {
      width = c == ' ' ? width + 1 : c == '\t' ? (width / TAB + 1) * TAB : 0;
    }
    if (source.charAt(position) == '#') {
      position = source.indexOf('\n', position);
    }
    return width;
  }

  private void indentTo(int width) {
    if (width > indents.element()) {
      indents.push(width);
      add(Lexeme.Kind.INDENT, "");
    }
    while (width < indents.element()) {
      indents.pop();
      add(Lexeme.Kind.DEDENT, "");
    }
    if (width != indents.element()) {
      throw new SyntaxFault(line, "the indent matches no enclosing block");
    }
  }

  private void logicalLine() {
    while (source.charAt(position) != '\n' || !brackets.isEmpty()) {
      if (source.charAt(position) == '\n' || source.startsWith("\\\n", position)) {
        position = source.indexOf('\n', position) + 1;
        if (position == source.length()) {
          throw brackets.isEmpty()
              ? new SyntaxFault(line, "the file ends after a backslash")
              : new SyntaxFault(
                  brackets.element().line(), brackets.element().describe() + " is never closed");
        }
        line++;
      } else {
        lexeme();
      }
      skipBlanks();
    }
    add(Lexeme.Kind.NEWLINE, "");
  }

  private void lexeme() {
    if (sees(STRING_START)) {
      string(matcher.group(1));
    } else if (sees(NAME)) {
      add(
          KEYWORDS.contains(matcher.group()) ? Lexeme.Kind.KEYWORD : Lexeme.Kind.NAME,
          matcher.group());
    } else if (sees(NUMBER)) {
      add(Lexeme.Kind.NUMBER, matcher.group());
    } else if (sees(OPERATOR)) {
      Lexeme operator = add(Lexeme.Kind.OPERATOR, matcher.group());
      if ("([{".contains(operator.text())) {
        brackets.push(operator);
      } else if (")]}".contains(operator.text())) {
        brackets.poll();
      }
    } else {
      throw new SyntaxFault(
          line,
          String.format(
              Locale.ROOT, "the character U+%04X cannot stand here", source.codePointAt(position)));
    }
  }

  private void string(String quote) {
    int end = matcher.end();
    while (!source.startsWith(quote, end)) {
      if (end >= source.length() || (quote.length() == 1 && source.charAt(end) == '\n')) {
        throw new SyntaxFault(line, "the string is never closed");
      }
      end += source.charAt(end) == '\\' ? 2 : 1;
    }
    String text = source.substring(position, end + quote.length());
    add(Lexeme.Kind.STRING, text);
    line += CharMatcher.is('\n').countIn(text);
  }

  private boolean sees(Pattern pattern) {
    return matcher.usePattern(pattern).region(position, source.length()).lookingAt();
  }

  private Lexeme add(Lexeme.Kind kind, String text) {
    StopPoints.poll();
    if (lexemes.size() == MAX_LEXEMES) {
      throw new SyntaxFault(
          line, "a source may have " + MAX_LEXEMES + " words and signs; split it up");
    }
    var lexeme = new Lexeme(kind, text, line, position);
    lexemes.add(lexeme);
    position += text.length();
    return lexeme;
  }
}

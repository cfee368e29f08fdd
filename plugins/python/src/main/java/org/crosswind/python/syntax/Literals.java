package org.crosswind.python.syntax;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosswind.python.limits.IntegerLimits;
import org.python.antlr.ast.Num;
import org.python.antlr.ast.Str;
import org.python.antlr.base.expr;
import org.python.core.Py;
import org.python.core.PyObject;

/** Numbers, strings and f-strings. */
final class Literals {
  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\\\(?:([0-7]{1,3})|x(\\p{XDigit}{2})|u(\\p{XDigit}{4})|U(\\p{XDigit}{8})|N\\{([^}]*)}|(.))",
          Pattern.DOTALL);
  private static final Pattern WHOLE = Pattern.compile("0([xob])(.+)|0+|[1-9]\\d*");

  private final Lexeme at;
  private final Function<String, expr> reader;
  private final List<expr> parts = new ArrayList<>();
  private final StringBuilder pending = new StringBuilder();

  private Literals(Lexeme at, Function<String, expr> reader) {
    this.at = at;
    this.reader = reader;
  }

  static expr number(Lexeme at) {
    String digits = Ascii.toLowerCase(at.text()).replace("_", "");
    Matcher whole = WHOLE.matcher(digits);
    PyObject value;
    if (digits.length() > IntegerLimits.MAX_DIGITS) {
      throw new SyntaxFault(at.line(), "a number may have " + IntegerLimits.MAX_DIGITS + " digits");
    } else if (whole.matches()) {
      var number =
          whole.group(1) == null
              ? new BigInteger(digits)
              : new BigInteger(
                  whole.group(2),
                  whole.group(1).equals("x") ? 16 : whole.group(1).equals("o") ? 8 : 2);
      value =
          number.bitLength() < Integer.SIZE ? Py.newInteger(number.intValue()) : Py.newLong(number);
    } else if (digits.matches("0[\\dxob]+")) {
      throw new SyntaxFault(at.line(), at.text() + " is not a number; an octal one starts with 0o");
    } else {
      double real = Double.parseDouble(digits.replace("j", ""));
      value = digits.endsWith("j") ? Py.newImaginary(real) : Py.newFloat(real);
    }
    return new Num(at.place(), value);
  }

  /**
   * Reads strings that follow one another as one.
   *
   * @param reader parses the expression of a field in an f-string, given the line it is on
   */
  static expr strings(Lexemes in, BiFunction<String, Integer, expr> reader) {
    Lexeme first = in.peek();
    var literal = new Literals(first, source -> reader.apply(source, in.peek().line()));
    boolean bytes = false;
    for (; in.at(Lexeme.Kind.STRING); in.next()) {
      String text = in.peek().text();
      int opening = CharMatcher.anyOf("'\"").indexIn(text);
      String prefix = Ascii.toLowerCase(text.substring(0, opening));
      int quotes = text.startsWith(text.substring(opening, opening + 1).repeat(3), opening) ? 3 : 1;
      String body = text.substring(opening + quotes, text.length() - quotes);
      bytes |= prefix.contains("b");
      if (prefix.contains("f")) {
        literal.template(body, prefix.contains("r"));
      } else {
        literal.append(body, prefix.contains("r"), bytes);
      }
    }
    if (bytes && !(literal.parts.isEmpty() && literal.pending.chars().allMatch(c -> c < 256))) {
      throw new SyntaxFault(first.line(), "bytes cannot hold or be joined to text");
    }
    return bytes
        ? new Str(first.place(), Py.newString(literal.pending.toString()))
        : literal.finish();
  }

  private expr finish() {
    if (parts.isEmpty()) {
      return Nodes.text(at, pending.toString());
    }
    flush();
    return Nodes.call(at, Nodes.helper(at, "join"), parts);
  }

  private void flush() {
    parts.add(Nodes.text(at, pending.toString()));
    pending.setLength(0);
  }

  private void append(String body, boolean raw, boolean bytes) {
    pending.append(
        raw
            ? body
            : ESCAPE
                .matcher(body)
                .replaceAll(escape -> Matcher.quoteReplacement(unescape(escape, bytes))));
  }

  private String unescape(MatchResult escape, boolean bytes) {
    char kind = escape.group().charAt(1);
    if (bytes && "uUN".indexOf(kind) >= 0) {
      return escape.group();
    }
    try {
      return switch (kind) {
        case '\n' -> "";
        case 'x', 'u', 'U' -> Character.toString(Integer.parseInt(escape.group().substring(2), 16));
        case 'N' -> Character.toString(Character.codePointOf(Strings.nullToEmpty(escape.group(5))));
        default -> {
          int known = "\\'\"abfnrtv".indexOf(kind);
          yield escape.group(1) != null
              ? Character.toString(Integer.parseInt(escape.group(1), 8))
              : known < 0 ? escape.group() : "\\'\"\007\b\f\n\r\t\013".substring(known, known + 1);
        }
      };
    } catch (IllegalArgumentException e) {
      throw new SyntaxFault(at.line(), "the escape " + escape.group() + " names no character");
    }
  }

  private void template(String body, boolean raw) {
    int start = 0;
    int i = 0;
    while (i < body.length()) {
      char c = body.charAt(i);
      if (!raw && body.startsWith("\\\\", i)) {
        i += 2;
      } else if (!raw && body.startsWith("\\N{", i)) {
        i = Math.max(i, body.indexOf('}', i)) + 1;
      } else if (c != '{' && c != '}') {
        i++;
      } else if (body.startsWith("" + c + c, i)) {
        append(body.substring(start, i + 1), raw, false);
        i += 2;
        start = i;
      } else if (c == '}') {
        throw new SyntaxFault(at.line(), "a single '}' in an f-string must be written '}}'");
      } else {
        append(body.substring(start, i), raw, false);
        i = field(body, i + 1, raw);
        start = i;
      }
    }
    append(body.substring(start), raw, false);
  }

  /** Reads {@code expression=!r:spec} and its closing brace, and returns where the text goes on. */
  private int field(String body, int start, boolean raw) {
    int end = find(body, start, "!:}", true);
    String source = body.substring(start, end);
    boolean labelled = source.stripTrailing().endsWith("=");
    pending.append(labelled ? source : "");
    expr value = reader.apply(labelled ? source.substring(0, source.lastIndexOf('=')) : source);
    int colon = find(body, end, ":}", false);
    int closing = find(body, colon, "}", false);
    String conversion =
        end < colon ? body.substring(end + 1, colon) : labelled && colon == closing ? "r" : "";
    if (!conversion.matches("[rsa]?")) {
      throw new SyntaxFault(at.line(), "a conversion in an f-string is !r, !s or !a");
    }
    var spec = new Literals(at, reader);
    spec.template(body.substring(Math.min(colon + 1, closing), closing), raw);
    flush();
    parts.add(
        Nodes.help(
            at,
            "format",
            conversion.isEmpty()
                ? value
                : Nodes.help(at, conversion.equals("s") ? "text" : "repr", value),
            spec.finish()));
    return closing + 1;
  }

  /** The first of the characters that is outside all brackets and, in code, outside all strings. */
  private int find(String body, int from, String wanted, boolean inCode) {
    int depth = 0;
    char quote = 0;
    for (int i = from; i < body.length(); i++) {
      char c = body.charAt(i);
      if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (depth == 0 && wanted.indexOf(c) >= 0 && !body.startsWith("!=", i)) {
        return i;
      } else if (inCode && (c == '"' || c == '\'')) {
        quote = c;
      } else {
        depth +=
            (inCode ? "([{" : "{").indexOf(c) >= 0
                ? 1
                : (inCode ? ")]}" : "}").indexOf(c) >= 0 ? -1 : 0;
      }
    }
    throw new SyntaxFault(at.line(), "a '{' in an f-string is never closed");
  }
}

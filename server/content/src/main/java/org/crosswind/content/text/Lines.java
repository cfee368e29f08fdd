package org.crosswind.content.text;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosswind.content.Internal;
import org.jspecify.annotations.Nullable;

/** A cursor over a file's lines, which passes over indents, blank lines and {@code #} comments. */
public final class Lines {
  private static final CharMatcher SPACE = CharMatcher.whitespace();

  private static final Pattern NEXT_OBJECT =
      Pattern.compile("(?im)^\\h*end\\n(?:\\h*(?:more|#.*)?\\n){0,20}\\h*(?:arch|object) \\S+$");

  private record Word(String written, String key) {}

  /** A file starts its lines with the same few words over and over. */
  private final @Nullable Word[] recent = new Word[64];

  private final String file;
  private final String text;
  private final Problems problems;
  private int position;
  private int number;
  private int indent;
  private int lineStart;
  private int lineEnd;
  private @Nullable Line pushedBack;
  private boolean fromFile;
  private boolean swallowed;

  public Lines(String file, String text, Problems problems) {
    this.file = file;
    this.text = text;
    this.problems = problems;
  }

  /**
   * The lines of a file, in which a block of text may have run on over the objects after it. Text
   * that the server wrote itself is closed properly, whatever a player has put in it.
   */
  static Lines ofFile(String file, String text, Problems problems) {
    var lines = new Lines(file, text, problems);
    lines.fromFile = true;
    return lines;
  }

  public static List<String> words(String text) {
    return Splitter.on(SPACE).omitEmptyStrings().splitToList(text);
  }

  /** The next line that says something, or null at the end of the file. */
  public @Nullable Line next() {
    if (pushedBack != null) {
      Line again = pushedBack;
      pushedBack = null;
      return again;
    }
    while (position < text.length()) {
      int start = position;
      int end = advance();
      int from = skip(start, end, true);
      if (from < end && text.charAt(from) != '#') {
        indent = from - start;
        while (isSpace(text.charAt(end - 1))) {
          end--;
        }
        lineStart = from;
        lineEnd = end;
        int gap = skip(from, end, false);
        Word word = word(from, gap);
        return new Line(
            word.written,
            word.key,
            text.substring(skip(gap, end, true), end),
            new Source(file, number));
      }
    }
    return null;
  }

  /** The line that {@link #next} last gave, with the spaces inside it as they were written. */
  public String written() {
    return text.substring(lineStart, lineEnd);
  }

  /** Passes one line, and returns where it ends. */
  private int advance() {
    int newline = text.indexOf('\n', position);
    int end = newline < 0 ? text.length() : newline;
    position = end + 1;
    number++;
    return end;
  }

  /** Passes over spaces, or over all but spaces. */
  private int skip(int from, int end, boolean spaces) {
    int at = from;
    while (at < end && isSpace(text.charAt(at)) == spaces) {
      at++;
    }
    return at;
  }

  private static boolean isSpace(char letter) {
    return (letter <= ' ' || letter > '~') && SPACE.matches(letter);
  }

  private Word word(int from, int to) {
    int slot = (text.charAt(from) + 7 * text.charAt(to - 1) + 13 * (to - from)) % recent.length;
    Word word = recent[slot];
    if (word == null
        || word.written.length() != to - from
        || !text.startsWith(word.written, from)) {
      String written = text.substring(from, to);
      word = new Word(written, Ascii.toLowerCase(written));
      recent[slot] = word;
    }
    return word;
  }

  /**
   * The next line of a definition, or null at its closing word.
   *
   * @param strangers words that cannot be in the definition, and so show that its closing word was
   *     forgotten
   */
  public @Nullable Line nextBefore(String closing, Line opening, String... strangers) {
    Line line = nextUntil(strangers);
    if (line == null) {
      warning(opening, "'" + opening.text() + "' is never closed with '" + closing + "'");
    }
    return line == null || line.is(closing) ? null : line;
  }

  /** The next line of a definition that has no closing word, or null where the next one opens. */
  public @Nullable Line nextUntil(String... openings) {
    Line line = next();
    for (String opening : openings) {
      if (line != null && line.is(opening)) {
        pushedBack = line;
        return null;
      }
    }
    return line;
  }

  /** The next line exactly as written. */
  public @Nullable String raw() {
    if (position >= text.length()) {
      return null;
    }
    int start = position;
    return text.substring(start, advance());
  }

  /** Free text up to its closing word, less the indent of the line that opened it. */
  public String block(Line opening, String closing) {
    var block = new StringBuilder();
    for (String raw = raw(); raw != null; raw = raw()) {
      if (SPACE.trimFrom(raw).equalsIgnoreCase(closing)) {
        if (fromFile && holdsNextObject(opening, block)) {
          neverClosed(opening, closing, "everything up to line " + number);
        }
        return block.toString();
      }
      String line = SPACE.trimTrailingFrom(raw);
      line = line.substring(Math.min(indent, line.length() - SPACE.trimLeadingFrom(line).length()));
      block.append(looksLike(closing, line) ? line.replaceFirst("\\\\", "") : line).append('\n');
    }
    neverClosed(opening, closing, "the rest of the file");
    return block.toString();
  }

  /**
   * Whether the closing word belongs to a later object: the text has the end of one object, the
   * start of the next, and after that the block's own opening word again.
   */
  private static boolean holdsNextObject(Line opening, CharSequence block) {
    Matcher next = NEXT_OBJECT.matcher(block);
    return next.find()
        && block
            .subSequence(next.end(), block.length())
            .toString()
            .lines()
            .anyMatch(line -> SPACE.trimFrom(line).equalsIgnoreCase(opening.word()));
  }

  /**
   * Reports a block or object that lacks its closing word, and so has swallowed what follows it.
   *
   * @param taken what it has swallowed
   */
  @Internal
  public void neverClosed(Line opening, String closing, String taken) {
    swallowed = true;
    error(
        opening,
        "'" + opening.text() + "' is never closed with '" + closing + "', so it takes " + taken);
  }

  /** Whether anything that has been read so far has swallowed what follows it. */
  @Internal
  public boolean hasSwallowed() {
    return swallowed;
  }

  /** Whether the file has no more to say. */
  @Internal
  public boolean atEnd() {
    pushedBack = next();
    return pushedBack == null;
  }

  /** Whether a line of free text is the closing word, with or without escaping backslashes. */
  static boolean looksLike(String closing, String line) {
    return CharMatcher.is('\\').trimLeadingFrom(SPACE.trimFrom(line)).equalsIgnoreCase(closing);
  }

  public int integer(Line line, int min, int max) {
    return (int) Numbers.whole(line, min, max, problems);
  }

  public List<Integer> integers(Line line, int min, int max) {
    return line.list().stream()
        .map(item -> integer(new Line(line.word(), line.key(), item, line.source()), min, max))
        .toList();
  }

  public void error(Line line, String message) {
    problems.error(line.source(), message);
  }

  public void warning(Line line, String message) {
    problems.warning(line.source(), message);
  }

  public void unknown(Line line, String where) {
    warning(line, "'" + line.word() + "' means nothing " + where);
  }

  public Source start() {
    return new Source(file, 0);
  }

  public Problems problems() {
    return problems;
  }
}

package org.crosswind.tools.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.crosswind.content.text.TextFiles;
import org.crosswind.tools.Failure;

/**
 * A file's bytes, cut into the lines that the server reads, so that any of them can be written back
 * unchanged.
 */
final class Original {
  private static final ImmutableList<String> WIDE =
      ImmutableList.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");
  private static final Charset LEGACY = Charset.forName("windows-1252");

  private final byte[] bytes;
  private final String text;
  private final Charset charset;
  private final byte[] cr;
  private final byte[] lf;
  private final List<Row> rows = new ArrayList<>();

  /** Where each line starts, and then where the last one ends. */
  private final List<Integer> starts = new ArrayList<>();

  private String lineEnd = "";

  Original(String name, byte[] bytes) {
    this.bytes = bytes;
    text = TextFiles.decode(bytes);
    charset = charset();
    cr = "\r".getBytes(charset);
    lf = "\n".getBytes(charset);
    byte[] mark = "\uFEFF".getBytes(charset.equals(LEGACY) ? UTF_8 : charset);
    starts.add(has(0, mark) ? mark.length : 0);
    for (int at = starts.get(0); at < bytes.length; ) {
      String ending = endingAt(at);
      at += Math.max(1, ending.length()) * lf.length;
      if (!ending.isEmpty()) {
        starts.add(at);
        lineEnd = lineEnd.isEmpty() ? ending : lineEnd;
      }
    }
    lineEnd = lineEnd.isEmpty() ? "\n" : lineEnd;
    List<String> lines = Splitter.on('\n').splitToList(text);
    if (lines.size() != starts.size()) {
      throw new Failure(
          name
              + ": error: a control character splits a line end, so the file cannot be edited safely");
    }
    // What follows the last line end is a line only if it has text; a DOS end-of-file mark has
    // none.
    boolean unfinished = !lines.get(lines.size() - 1).isEmpty();
    if (unfinished) {
      starts.add(bytes.length);
    }
    for (int i = 0; i < starts.size() - 1; i++) {
      rows.add(new Row(i + 1, lines.get(i)));
    }
  }

  /** The encoding that gives the text that the server's reader found. */
  private Charset charset() {
    String narrow = new String(bytes, UTF_8);
    if (narrow.indexOf(0) >= 0) {
      for (String name : WIDE) {
        Charset wide = Charset.forName(name);
        if (TextFiles.decode(new String(bytes, wide).getBytes(UTF_8)).equals(text)) {
          return wide;
        }
      }
    }
    return Arrays.equals(narrow.getBytes(UTF_8), bytes) ? UTF_8 : LEGACY;
  }

  private String endingAt(int at) {
    if (!has(at, cr)) {
      return has(at, lf) ? "\n" : "";
    }
    return has(at + cr.length, lf)
        ? "\r\n"
        : has(at + cr.length, cr) && has(at + 2 * cr.length, lf) ? "\r\r\n" : "\r";
  }

  private boolean has(int at, byte[] wanted) {
    return at + wanted.length <= bytes.length
        && bytes[at] == wanted[0]
        && Arrays.equals(bytes, at, at + wanted.length, wanted, 0, wanted.length);
  }

  String text() {
    return text;
  }

  List<Row> rows() {
    return rows;
  }

  /** Old lines keep their bytes. New ones take the file's encoding and its first line end. */
  byte[] write(List<Row> edited) {
    var out = new ByteArrayOutputStream(bytes.length);
    out.write(bytes, 0, starts.get(0));
    for (int i = 0; i < edited.size(); i++) {
      Row row = edited.get(i);
      if (row.number() == 0) {
        out.writeBytes(encode(row.text() + lineEnd));
      } else {
        out.write(
            bytes,
            starts.get(row.number() - 1),
            starts.get(row.number()) - starts.get(row.number() - 1));
        if (row.number() == rows.size() && i < edited.size() - 1 && !text.endsWith("\n")) {
          out.writeBytes(encode(lineEnd));
        }
      }
    }
    int end = starts.get(starts.size() - 1);
    out.write(bytes, end, bytes.length - end);
    return out.toByteArray();
  }

  /**
   * The reader takes UTF-8 among legacy text, so that is the way out for letters that the code page
   * lacks.
   */
  private byte[] encode(String line) {
    byte[] encoded = line.getBytes(charset);
    return charset.equals(LEGACY) && !TextFiles.decode(encoded).strip().equals(line.strip())
        ? line.getBytes(UTF_8)
        : encoded;
  }
}

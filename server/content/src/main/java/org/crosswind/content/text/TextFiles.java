package org.crosswind.content.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The one place where bytes become text. */
public final class TextFiles {
  public static final int MAX_BYTES = 64 << 20;
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private TextFiles() {}

  public static byte[] readBytes(Path file) throws IOException {
    if (Files.size(file) > MAX_BYTES) {
      throw new IOException("the file is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
    }
    return Files.readAllBytes(file);
  }

  /** Opens a file for parsing. One that cannot be read is reported, and reads as empty. */
  public static Lines lines(Path file, Problems problems) {
    String text = "";
    try {
      text =
          decode(
              readBytes(file),
              line ->
                  problems.warning(
                      new Source(file.toString(), line),
                      "this is not UTF-8, so it is read as Windows-1252; if that is wrong, save the file as UTF-8"));
    } catch (IOException e) {
      problems.error(new Source(file.toString(), 0), cannotRead(e));
    }
    return Lines.ofFile(file.toString(), text, problems);
  }

  public static String cannotRead(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file";
    }
    return "cannot be read: "
        + (cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage());
  }

  /** Decodes UTF-8, UTF-16, UTF-32 or Windows-1252, and ends every line with a single LF. */
  public static String decode(byte[] bytes) {
    return decode(bytes, line -> {});
  }

  /**
   * @param guessed is told the first line for which Windows-1252 had to be assumed
   */
  private static String decode(byte[] bytes, IntConsumer guessed) {
    Charset wide = wideCharset(bytes);
    String text = wide == null ? narrow(bytes, guessed) : new String(bytes, wide);
    // Joined files have a byte-order mark in the middle; DOS editors close with Ctrl-Z.
    text = text.replace("\uFEFF", "").replace("\u001A", "");
    return text.indexOf('\r') < 0
        ? text
        : text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
  }

  private static @Nullable Charset wideCharset(byte[] b) {
    if (b.length < 2) {
      return null;
    }
    boolean littleMark = b[0] == (byte) 0xFF && b[1] == (byte) 0xFE;
    boolean bigMark = b[0] == (byte) 0xFE && b[1] == (byte) 0xFF;
    if (b.length >= 4 && b[0] == 0 && b[1] == 0) {
      return Charset.forName("UTF-32BE");
    }
    if (littleMark || b[1] == 0) {
      return b.length >= 4 && b[2] == 0 && b[3] == 0
          ? Charset.forName("UTF-32LE")
          : StandardCharsets.UTF_16LE;
    }
    return bigMark || b[0] == 0 ? StandardCharsets.UTF_16BE : null;
  }

  /** Decides byte by byte, because old maps were edited in both encodings over the years. */
  private static String narrow(byte[] bytes, IntConsumer guessed) {
    String whole = new String(bytes, UTF_8);
    if (whole.indexOf('\uFFFD') < 0) {
      return whole;
    }
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CharsetDecoder utf8 = UTF_8.newDecoder();
    for (boolean first = true; utf8.decode(in, out, true).isError(); first = false) {
      if (first) {
        guessed.accept(1 + CharMatcher.is('\n').countIn(out.duplicate().flip()));
      }
      out.put(new String(new byte[] {in.get()}, WINDOWS_1252));
    }
    return out.flip().toString();
  }
}

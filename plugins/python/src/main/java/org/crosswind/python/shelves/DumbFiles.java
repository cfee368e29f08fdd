package org.crosswind.python.shelves;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The pair of files of dbm.dumb, the one kind of shelf that every Python can open. */
public final class DumbFiles {
  public static final String INDEX = ".dir";
  public static final String DATA = ".dat";
  private static final int BLOCK = 512;
  private static final Pattern ENTRY =
      Pattern.compile("(['\"])(.*)\\1, \\((\\d{1,9}), (\\d{1,9})\\)");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(x\\p{XDigit}{2}|.)");
  private static final Pattern UNUSUAL = Pattern.compile("[^\\w ]");

  private DumbFiles() {}

  static Map<String, byte[]> read(byte[] index, byte[] data) throws IOException {
    var entries = new TreeMap<String, byte[]>();
    List<String> lines = new String(index, ISO_8859_1).lines().toList();
    long unread = data.length;
    for (int number = 1; number <= lines.size(); number++) {
      Matcher entry = ENTRY.matcher(lines.get(number - 1));
      int length = entry.matches() ? Integer.parseInt(entry.group(4)) : -1;
      unread -= length;
      if (length < 0 || unread < 0 || Integer.parseInt(entry.group(3)) + length > data.length) {
        throw new IOException("line " + number + " is not a key with its place in the data file");
      }
      entries.put(
          ESCAPE.matcher(entry.group(2)).replaceAll(DumbFiles::unescape),
          ShelfFiles.bytes(ByteBuffer.wrap(data), Integer.parseInt(entry.group(3)), length));
    }
    return entries;
  }

  private static String unescape(MatchResult escape) {
    String code = escape.group(1);
    return Matcher.quoteReplacement(
        switch (code) {
          case "n" -> "\n";
          case "r" -> "\r";
          case "t" -> "\t";
          default ->
              code.length() == 1 ? code : Character.toString(HexFormat.fromHexDigits(code, 1, 3));
        });
  }

  /** The two files of a shelf, by their endings. */
  public static Map<String, byte[]> write(Map<String, byte[]> entries) {
    var index = new StringBuilder();
    var data = new ByteArrayOutputStream();
    entries.forEach(
        (key, pickle) -> {
          byte[] value = Pickles.forPython3(pickle);
          // Python rewrites a value in place while it needs no more blocks.
          data.writeBytes(new byte[Math.floorMod(-data.size(), BLOCK)]);
          String literal =
              UNUSUAL
                  .matcher(key)
                  .replaceAll(
                      found ->
                          "\\\\x" + HexFormat.of().toHexDigits((byte) found.group().charAt(0)));
          index.append("'" + literal + "', (" + data.size() + ", " + value.length + ")\n");
          data.writeBytes(value);
        });
    return Map.of(INDEX, index.toString().getBytes(ISO_8859_1), DATA, data.toByteArray());
  }
}

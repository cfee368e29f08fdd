package org.crosswind.python.shelves;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * One instruction of a pickle. Text here has a character for each byte.
 *
 * @param argument without its length
 * @param whole as it was written
 */
record PickleStep(char code, String argument, String whole) {
  private static final String BARE =
      "().012NQRabdelostu]}\u0081\u0085\u0086\u0087\u0088\u0089\u008f\u0090\u0091\u0092\u0093\u0094";

  /** The instructions up to the one that ends the pickle. */
  static List<PickleStep> of(byte[] pickle) throws IOException {
    String text = new String(pickle, ISO_8859_1);
    var steps = new ArrayList<PickleStep>();
    try {
      for (int at = 0; at == 0 || steps.get(steps.size() - 1).code != '.'; ) {
        PickleStep step = read(text, at);
        steps.add(step);
        at += step.whole.length();
      }
    } catch (IndexOutOfBoundsException | ArithmeticException e) {
      throw new IOException("its value is cut short", e);
    }
    return steps;
  }

  private static PickleStep read(String text, int at) throws IOException {
    char code = text.charAt(at);
    int counter =
        switch (code) {
          case 'C', 'U', 0x8a, 0x8c -> 1;
          case 'B', 'T', 'X', 0x8b -> 4;
          case 0x8d, 0x8e, 0x96 -> 8;
          default -> 0;
        };
    int start = at + 1 + counter;
    int end =
        counter > 0
            ? Math.addExact(start, Math.toIntExact(number(text.substring(at + 1, start))))
            : switch (code) {
              case 'K', 'h', 'q', 0x80 -> start + 1;
              case 'M' -> start + 2;
              case 'J', 'j', 'r' -> start + 4;
              case 'G', 0x95 -> start + 8;
              case 'F', 'I', 'L', 'P', 'S', 'V', 'g', 'p' -> text.indexOf('\n', start) + 1;
              case 'c', 'i' -> text.indexOf('\n', text.indexOf('\n', start) + 1) + 1;
              default -> {
                if (BARE.indexOf(code) < 0) {
                  throw new IOException("its value is not a pickle");
                }
                yield start;
              }
            };
    return new PickleStep(code, text.substring(start, end), text.substring(at, end));
  }

  static long number(String littleEndian) {
    long number = 0;
    for (int i = littleEndian.length() - 1; i >= 0; i--) {
      number = number << 8 | littleEndian.charAt(i);
    }
    return number;
  }
}

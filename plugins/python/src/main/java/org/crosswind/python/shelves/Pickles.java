package org.crosswind.python.shelves;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Rewrites pickles between Python 3 and Jython, which knows protocol 2 at most. It goes instruction
 * by instruction, and runs none.
 */
public final class Pickles {
  private static final String PUT_SPARE = "r" + number(Integer.MAX_VALUE);
  private static final String GET_SPARE = "j" + number(Integer.MAX_VALUE);
  private static final String PUT_SET = "r" + number(Integer.MAX_VALUE - 1);
  private static final String GET_SET = "j" + number(Integer.MAX_VALUE - 1);

  /** Moves the items above the mark into the spare slot of the memo. */
  private static final String SET_ASIDE = "t" + PUT_SPARE + "0";

  private static final String CALL_WITH_SPARE = GET_SPARE + "\u0085R";
  private static final Map<String, String> OLD_MODULES =
      Map.of("builtins", "__builtin__", "copyreg", "copy_reg");

  /** What each slot of the memo holds if that is text, which may go on to name a class. */
  private final Map<Long, String> memo = new HashMap<>();

  private String top = "";
  private String belowTop = "";

  private Pickles() {}

  public static byte[] forJython(byte[] pickle) throws IOException {
    List<PickleStep> steps = PickleStep.of(pickle);
    var rewriter = new Pickles();
    var out = new StringBuilder();
    for (PickleStep step : steps) {
      out.append(rewriter.rewrite(step));
    }
    return out.toString().getBytes(ISO_8859_1);
  }

  private String rewrite(PickleStep step) throws IOException {
    String argument = step.argument();
    return switch (step.code()) {
      case 0x80 -> "\u0080\2"; // the protocol
      case 0x95 -> ""; // a frame
      case 0x94 -> remember(memo.size());
      case 'q', 'r' -> remember(PickleStep.number(argument));
      case 'h', 'j' -> push(memo.getOrDefault(PickleStep.number(argument), ""), step.whole());
      // Scripts here hold ASCII text as they hold bytes.
      case 'X', 0x8c, 0x8d ->
          push(argument, counted(CharMatcher.ascii().matchesAllOf(argument) ? 'T' : 'X', argument));
      default -> push("", value(step));
    };
  }

  private String value(PickleStep step) throws IOException {
    String argument = step.argument();
    return switch (step.code()) {
      case 'B', 'C', 0x8e -> counted('T', argument);
      case 0x96 -> global("builtins", "bytearray") + counted('T', argument) + "\u0085R";
      case 'c' -> {
        List<String> names = List.of(argument.split("\n", -1));
        yield global(names.get(0), names.get(1));
      }
      case 0x93 -> "00" + global(belowTop, top);
      case 0x8f -> global("builtins", "set") + ")R";
      case 0x90 -> // adds items to a set
          SET_ASIDE
              + PUT_SET
              + global("builtins", "getattr")
              + GET_SET
              + counted('T', "update")
              + "\u0086R"
              + CALL_WITH_SPARE
              + "0";
      case 0x91 -> SET_ASIDE + global("builtins", "frozenset") + CALL_WITH_SPARE;
      case 0x92 -> throw new IOException("its value is an object that is made with keywords");
      default -> step.whole();
    };
  }

  private String push(String text, String instructions) {
    belowTop = top;
    top = text;
    return instructions;
  }

  private String remember(long slot) {
    memo.put(slot, top);
    return "r" + number((int) slot);
  }

  private static String global(String module, String name) {
    return "c" + OLD_MODULES.getOrDefault(module, module) + "\n" + name + "\n";
  }

  private static String counted(char code, String bytes) {
    return code + number(bytes.length()) + bytes;
  }

  private static String number(int value) {
    return new String(Ints.toByteArray(Integer.reverseBytes(value)), ISO_8859_1);
  }

  /** Python 3 reads Jython's bytes as text, and fails unless they are ASCII. Others are marked. */
  static byte[] forPython3(byte[] pickle) {
    var out = new StringBuilder();
    try {
      for (PickleStep step : PickleStep.of(pickle)) {
        boolean bytes =
            (step.code() == 'T' || step.code() == 'U')
                && !CharMatcher.ascii().matchesAllOf(step.argument());
        out.append(bytes ? counted('B', step.argument()) : step.whole());
      }
    } catch (IOException notAPickle) {
      return pickle;
    }
    return out.toString().getBytes(ISO_8859_1);
  }
}

package org.crosswind.python.runtime;

import com.google.common.base.Ascii;
import com.google.common.base.Throwables;
import java.util.ArrayList;
import org.crosswind.python.syntax.Python3;
import org.python.core.*;

/**
 * Why a script did not run to its end.
 *
 * @param place the file and line of the script's own code that it had reached
 * @param overran whether it was stopped for taking too long
 */
public record ScriptFault(String message, String place, String traceback, boolean overran) {
  /** The middle of a deeper traceback is left out. */
  private static final int MAX_FRAMES = 20;

  private static final int MAX_MESSAGE = 10_000;

  static ScriptFault of(PyException raised, TimeBudget budget) {
    String message = "";
    String cause = "";
    if (!budget.isSpent()) {
      raised.normalize();
      message = describe(raised.value);
      if (raised.value.__findattr__("__cause__") instanceof PyBaseException earlier) {
        cause = "\ncaused by " + describe(earlier);
      }
    }
    // Describing it runs the script's own code, so the time may have run out since.
    String overrun = budget.overrun();
    var frames = new ArrayList<String>();
    String place = "";
    for (PyObject link = raised.traceback; link instanceof PyTraceback step; link = step.tb_next) {
      PyBaseCode code = step.tb_frame.f_code;
      frames.add(
          "  File \""
              + code.co_filename
              + "\", line "
              + step.tb_lineno
              + ", in "
              + code.co_name
              + "\n");
      place = isScriptsOwn(step.tb_frame) ? code.co_filename + ":" + step.tb_lineno : place;
    }
    if (frames.size() > MAX_FRAMES) {
      frames.subList(MAX_FRAMES / 2, frames.size() - MAX_FRAMES / 2).clear();
      frames.add(MAX_FRAMES / 2, "  ...\n");
    }
    String calls = "Traceback (most recent call last):\n" + String.join("", frames);
    return overrun != null
        ? new ScriptFault(overrun, place, calls + overrun, true)
        : new ScriptFault(message, place, calls + message + cause, false);
  }

  /** For a fault that has no Python traceback. Even printing it could run the script's code. */
  static ScriptFault ofBreak(Throwable broken, TimeBudget budget) {
    String overrun = budget.overrun();
    if (overrun != null) {
      return new ScriptFault(overrun, "", overrun, true);
    } else if (broken instanceof PyException) {
      String message = "raised an exception that cannot be described";
      return new ScriptFault(message, "", message, false);
    }
    return new ScriptFault(broken.toString(), "", Throwables.getStackTraceAsString(broken), false);
  }

  /** Whether a frame runs a file of the world's, as against the library or a string. */
  static boolean isScriptsOwn(PyFrame frame) {
    return !frame.f_code.co_filename.startsWith("<")
        && (!(frame.f_globals instanceof PyStringMap globals)
            || globals.getMap().containsKey(Python3.HELPERS));
  }

  private static String describe(PyObject exception) {
    String kind = exception.getType().getName();
    try {
      return kind + ": " + Ascii.truncate(PyValues.text(exception).getString(), MAX_MESSAGE, "...");
    } catch (PyException unprintable) {
      return kind;
    }
  }
}

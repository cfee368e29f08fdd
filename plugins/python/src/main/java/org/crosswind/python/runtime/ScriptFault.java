package org.crosswind.python.runtime;

import java.util.ArrayList;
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

  static ScriptFault of(PyException raised, TimeBudget budget) {
    raised.normalize();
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
      place = code.co_filename.startsWith("<") ? place : code.co_filename + ":" + step.tb_lineno;
    }
    if (frames.size() > MAX_FRAMES) {
      frames.subList(MAX_FRAMES / 2, frames.size() - MAX_FRAMES / 2).clear();
      frames.add(MAX_FRAMES / 2, "  ...\n");
    }
    String message = budget.isSpent() ? budget.overrun() : describe(raised.value);
    PyObject cause = budget.isSpent() ? null : raised.value.__findattr__("__cause__");
    return new ScriptFault(
        message,
        place,
        "Traceback (most recent call last):\n"
            + String.join("", frames)
            + message
            + (cause instanceof PyBaseException ? "\ncaused by " + describe(cause) : ""),
        budget.isSpent());
  }

  private static String describe(PyObject exception) {
    String kind = exception.getType().getName();
    try {
      return kind + ": " + PyValues.text(exception);
    } catch (PyException unprintable) {
      return kind;
    }
  }
}

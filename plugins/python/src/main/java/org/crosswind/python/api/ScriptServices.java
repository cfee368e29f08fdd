package org.crosswind.python.api;

import org.crosswind.game.commands.Command;

/** What the module needs from whatever runs the scripts. */
public interface ScriptServices {
  /** The innermost script that is running. */
  ScriptCall current();

  /** Refuses if the name is taken. */
  void registerCommand(String name, String script, double time, Command.Group group);

  void subscribe(GlobalEvent event, boolean wanted);

  /**
   * @param level from 0 for an error to 3 for the finest detail
   */
  void log(int level, String message);
}

package org.crosswind.game.containers;

import org.crosswind.game.items.PreferenceCommand;

/** The command {@code usekeys}, which sets the containers that keys are taken from. */
public final class UseKeysCommand extends PreferenceCommand {
  public UseKeysCommand() {
    super(
        Keys.SEARCH,
        "Sets where keys are taken from: only your inventory, readied key rings as well, or any readied container.");
  }
}

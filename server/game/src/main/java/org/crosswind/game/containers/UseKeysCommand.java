package org.crosswind.game.containers;

import org.crosswind.game.items.PreferenceCommand;

public final class UseKeysCommand extends PreferenceCommand {
  public UseKeysCommand() {
    super(
        Keys.SEARCH,
        "Sets where keys are taken from: only your inventory, readied key rings as well, or any readied container.");
  }
}

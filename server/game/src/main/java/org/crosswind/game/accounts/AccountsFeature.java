package org.crosswind.game.accounts;

import org.crosswind.content.Internal;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;

/** Installs accounts and their passwords. */
@Internal
public final class AccountsFeature implements Feature {

  @Override
  public void install(Setup setup) {
    setup.share(
        new Accounts(
            setup.store, setup.get(Passwords.class), setup.mailbox, setup.config, setup.wallClock));
  }
}

package org.crosswind.protocol.login;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.crosswind.game.engine.LogLimit;
import org.crosswind.game.engine.Mailbox;
import org.crosswind.game.engine.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs one connection's steps towards playing, one at a time, so that a client cannot queue up
 * password hashes.
 */
final class LoginSteps {
  private static final Logger LOG = LoggerFactory.getLogger(LoginSteps.class);

  private final Mailbox mailbox;
  private final LogLimit logLimit;
  private boolean busy;

  LoginSteps(Mailbox mailbox, LogLimit logLimit) {
    this.mailbox = mailbox;
    this.logLimit = logLimit;
  }

  boolean isBusy() {
    return busy;
  }

  /**
   * @param refused is given a reason fit to show the player
   */
  <T> void run(
      Supplier<CompletableFuture<T>> step, Consumer<T> succeeded, Consumer<String> refused) {
    busy = true;
    mailbox.then(
        CompletableFuture.allOf().thenCompose(start -> step.get()),
        result -> {
          busy = false;
          succeeded.accept(result);
        },
        failure -> {
          busy = false;
          if (failure instanceof Refusal refusal) {
            refused.accept(refusal.reason());
          } else {
            if (logLimit.allows()) {
              LOG.error("A login failed", failure);
            }
            refused.accept("The server could not do that. The cause is in its log.");
          }
        });
  }
}

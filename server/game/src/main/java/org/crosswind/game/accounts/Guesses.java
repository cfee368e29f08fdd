package org.crosswind.game.accounts;

import java.time.Duration;
import java.time.InstantSource;
import java.util.function.BooleanSupplier;
import org.crosswind.content.Internal;
import org.crosswind.content.config.Settings;
import org.crosswind.content.text.Printable;
import org.crosswind.game.engine.LogLimit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The one limit on wrong passwords from an address, which every place that checks a password
 * shares.
 */
@Internal
public final class Guesses {
  private static final Logger LOG = LoggerFactory.getLogger(Guesses.class);

  private final RateLimit allowance;
  private final LogLimit logLimit = new LogLimit(LOG);

  public Guesses(Settings settings, InstantSource wallClock) {
    allowance = new RateLimit(new Households(settings), wallClock, 10, Duration.ofSeconds(15));
  }

  /**
   * Checks a password, and tells whether it is right. Refuses without checking if the address has
   * no guess left.
   *
   * @param what whose password it is, for the log
   */
  public boolean check(String address, String what, BooleanSupplier isRight) {
    begin(address);
    return settle(address, what, isRight.getAsBoolean());
  }

  /** A guess is paid for before it is checked, so that many connections gain nothing over one. */
  void begin(String address) {
    allowance.spend(address, "Too many logins or passwords from your address have failed.");
  }

  /** Gives the guess back if it was right, and returns whether it was. */
  boolean settle(String address, String what, boolean right) {
    if (right) {
      allowance.refund(address);
    } else if (logLimit.allows()) {
      LOG.info("Wrong name or password for {} from {}", Printable.of(what), address);
    }
    return right;
  }
}

package org.crosswind.game.wiring;

import java.time.Instant;
import java.time.InstantSource;
import java.util.concurrent.Executor;
import org.crosswind.content.Content;
import org.crosswind.content.config.Config;
import org.crosswind.game.accounts.Passwords;
import org.crosswind.game.saves.MemoryStore;
import org.crosswind.game.saves.Store;

/**
 * The content, store, threads and clock that a game is given.
 *
 * @param background for reading maps and characters
 * @param seed the same seed and inputs give the same game
 */
public record Surroundings(
    Content content,
    Config config,
    Store store,
    Passwords passwords,
    Executor background,
    InstantSource wallClock,
    long seed) {

  /** For a game with no threads, whose clock stands still and whose saves are forgotten. */
  public static Surroundings headless(Content content, Config config) {
    return new Surroundings(
        content,
        config,
        new MemoryStore(),
        new Passwords(Runnable::run, Passwords.MEMORY_KIB),
        Runnable::run,
        () -> Instant.EPOCH,
        1);
  }
}

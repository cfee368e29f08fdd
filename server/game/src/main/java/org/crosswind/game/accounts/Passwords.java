package org.crosswind.game.accounts;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Argon2id hashes in the PHC text format, worked out away from the game's thread. It also checks
 * imported {@link CryptHashes}.
 */
public final class Passwords {
  /** OWASP's first recommendation: 19 MiB, two passes, one lane. */
  public static final int MEMORY_KIB = 19_456;

  private static final int PASSES = 2;
  private static final int SALT_BYTES = 16;

  private static final Pattern FORMAT =
      Pattern.compile(
          "\\$argon2id\\$v=19\\$m=(\\d{1,7}),t=(\\d{1,2}),p=1\\$([A-Za-z0-9+/]+)\\$([A-Za-z0-9+/]+)");

  private final Executor executor;
  private final int memoryKib;
  private final SecureRandom random = new SecureRandom();

  /** A hash records its own cost, so changing the memory leaves old ones valid. */
  public Passwords(Executor executor, int memoryKib) {
    this.executor = executor;
    this.memoryKib = memoryKib;
  }

  public CompletableFuture<String> hash(String password) {
    return CompletableFuture.supplyAsync(
        () -> {
          byte[] salt = new byte[SALT_BYTES];
          random.nextBytes(salt);
          Base64.Encoder base64 = Base64.getEncoder().withoutPadding();
          return "$argon2id$v=19$m="
              + memoryKib
              + ",t="
              + PASSES
              + ",p=1$"
              + base64.encodeToString(salt)
              + "$"
              + base64.encodeToString(Argon2.derive(password, salt, memoryKib, PASSES));
        },
        executor);
  }

  /** Whether a hash is of an older kind, to be replaced once its password is known. */
  public static boolean isOutdated(String stored) {
    return CryptHashes.isHash(stored.strip());
  }

  public CompletableFuture<Boolean> matches(String password, String stored) {
    return CompletableFuture.supplyAsync(
        () -> {
          if (isOutdated(stored)) {
            return CryptHashes.matches(password, stored.strip());
          }
          Matcher parts = FORMAT.matcher(stored.strip());
          Base64.Decoder base64 = Base64.getDecoder();
          return parts.matches()
              && MessageDigest.isEqual(
                  base64.decode(parts.group(4)),
                  Argon2.derive(
                      password,
                      base64.decode(parts.group(3)),
                      Integer.parseInt(parts.group(1)),
                      Integer.parseInt(parts.group(2))));
        },
        executor);
  }
}

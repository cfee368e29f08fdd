package org.crosswind.game.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.params.Argon2Parameters;

/**
 * Hashes a password with Argon2id. Its library's jar is signed and slow to open, so nothing loads
 * this before a login.
 */
final class Argon2 {
  private static final int HASH_BYTES = 32;

  /**
   * Each thread keeps its memory for the next hash. As garbage, a burst of logins would fill the
   * heap and stall the game.
   */
  private static final ThreadLocal<Argon2BytesGenerator.BlockPool> BLOCKS =
      ThreadLocal.withInitial(
          () -> new Argon2BytesGenerator.FixedBlockPool(Passwords.MEMORY_KIB + 8));

  private Argon2() {}

  static byte[] derive(String password, byte[] salt, int memory, int passes) {
    var generator = new Argon2BytesGenerator();
    generator.init(
        new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
            .withVersion(Argon2Parameters.ARGON2_VERSION_13)
            .withMemoryAsKB(memory)
            .withIterations(passes)
            .withParallelism(1)
            .withSalt(salt)
            .withBlockPool(BLOCKS.get())
            .build());
    byte[] hash = new byte[HASH_BYTES];
    generator.generateBytes(password.getBytes(UTF_8), hash);
    return hash;
  }
}

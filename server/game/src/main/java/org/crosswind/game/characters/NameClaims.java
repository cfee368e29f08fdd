package org.crosswind.game.characters;

import com.google.common.base.Ascii;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/**
 * The characters that are in use. A name is claimed before its character is read or made, and
 * released only once its last save is with the store, so there are never two of it and nobody reads
 * a stale one.
 */
public final class NameClaims {
  private final Map<String, CompletableFuture<Void>> claims = new HashMap<>();

  public boolean isClaimed(String name) {
    return claims.containsKey(Ascii.toLowerCase(name));
  }

  boolean tryClaim(String name) {
    return claims.putIfAbsent(Ascii.toLowerCase(name), new CompletableFuture<>()) == null;
  }

  CompletableFuture<Void> whenReleased(String name) {
    return claims.getOrDefault(Ascii.toLowerCase(name), CompletableFuture.allOf());
  }

  void release(String name) {
    CompletableFuture<Void> claim = claims.remove(Ascii.toLowerCase(name));
    if (claim != null) {
      claim.complete(null);
    }
  }
}

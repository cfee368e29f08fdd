package org.crosswind.game.fields;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.MutableAttributes;
import org.crosswind.content.fields.TextField;
import org.jspecify.annotations.Nullable;

/** A view of a special key, and of the locked door or container that it opens. */
@Internal
public final class KeyFields {
  private KeyFields() {}

  /** A key fits a lock that has the same code. */
  public static @Nullable String code(Attributes keyOrLock) {
    return keyOrLock.get(TextField.SLAYING);
  }

  public static void setCode(MutableAttributes keyOrLock, @Nullable String code) {
    keyOrLock.set(TextField.SLAYING, code);
  }
}

package org.crosswind.world;

import com.google.common.base.CharMatcher;
import java.util.Map;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.ObjectText;
import org.jspecify.annotations.Nullable;

/**
 * The limits on nesting and size that keep every object fit to be saved and loaded again. They are
 * checked when an object is put into another or given a text.
 */
final class SaveLimits {
  /** In characters, for one field or key. */
  static final int MAX_TEXT = 1_000_000;

  /** In characters, for an object with everything in it. */
  static final long MAX_SIZE = 32_000_000;

  /** What an object counts for, apart from its own texts. */
  private static final int OBJECT_SIZE = 200;

  private SaveLimits() {}

  /** Why the object cannot be put into the holder, or null if it can. */
  static @Nullable String objection(GameObject holder, GameObject object) {
    if (depth(holder) + height(object) > ObjectText.MAX_DEPTH) {
      return "inventories cannot nest deeper than " + ObjectText.MAX_DEPTH;
    }
    GameObject outermost = holder.outermost();
    return object.isInside(outermost) || outermost.inventory().reserve(size(object))
        ? null
        : tooLarge();
  }

  /** Throws if the object may not have the one text in the place of the other. */
  static void checkText(GameObject object, @Nullable String before, @Nullable String after) {
    if (length(after) <= length(before)) {
      return;
    }
    if (length(after) > MAX_TEXT) {
      throw new IllegalArgumentException(
          "a text of an object cannot be longer than " + MAX_TEXT + " characters");
    }
    GameObject outermost = object.outermost();
    // Most objects on a map hold nothing, and are spared an inventory for their short texts.
    if ((outermost.firstItem() != null || !object.extras().isEmpty())
        && !outermost.inventory().reserve(length(after) - length(before))) {
      throw new IllegalArgumentException(tooLarge());
    }
  }

  static void checkExtra(GameObject object, String key, @Nullable String value) {
    if (key.isEmpty() || CharMatcher.whitespace().matchesAnyOf(key)) {
      throw new IllegalArgumentException("a key of an object must be one word");
    }
    String before = object.extra(key);
    checkText(object, before, before == null && value != null ? key + value : value);
  }

  private static String tooLarge() {
    return "an object and its contents cannot come to more than " + MAX_SIZE + " characters";
  }

  /** How deep the holder's contents lie in a save. A player's belongings are saved on their own. */
  private static int depth(GameObject holder) {
    GameObject next = holder.holder();
    return holder.type() == ObjectType.PLAYER ? 0 : next == null ? 1 : 1 + depth(next);
  }

  private static int height(GameObject object) {
    int height = 0;
    for (GameObject item = object.firstItem(); item != null; item = item.above) {
      height = Math.max(height, 1 + height(item));
    }
    return height;
  }

  /** About as many characters as the object and its contents take in a save. */
  @SuppressWarnings("ReferenceEquality") // A text that is its archetype's is the same string.
  static long size(GameObject object) {
    long size = OBJECT_SIZE;
    if (object.values() != object.archetype().values()) {
      for (TextField field : TextField.ALL) {
        size += object.get(field) == object.archetype().get(field) ? 0 : length(object.get(field));
      }
      for (Map.Entry<String, String> extra : object.extras().entrySet()) {
        size += extra.getKey().length() + extra.getValue().length();
      }
    }
    for (GameObject item = object.firstItem(); item != null; item = item.above) {
      size += size(item);
    }
    return size;
  }

  private static int length(@Nullable String text) {
    return text == null ? 0 : text.length();
  }
}

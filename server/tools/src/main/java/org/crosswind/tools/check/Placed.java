package org.crosswind.tools.check;

import com.google.common.collect.Lists;
import java.util.function.Consumer;
import org.crosswind.content.Content;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.objects.ObjectText;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * An object together with its text, in an archetype file or on a map.
 *
 * @param map null in an archetype file
 * @param x with y, the square of the object or of whatever holds it
 * @param holder the object that it is inside, if any
 */
record Placed(
    Attributes object,
    ObjectText text,
    @Nullable String map,
    int x,
    int y,
    @Nullable Placed holder) {
  boolean sets(String key) {
    return text.fields().stream().anyMatch(line -> line.is(key));
  }

  /** The line that sets the field, or else the object's first. */
  Source at(String key) {
    return Lists.reverse(text.fields()).stream()
        .filter(line -> line.is(key))
        .findFirst()
        .orElse(text.opening())
        .source();
  }

  Finding error(String kind, String key, String message) {
    return here(Finding.error(kind, at(key), message));
  }

  Finding warning(String kind, String key, String message) {
    return here(Finding.warning(kind, at(key), message));
  }

  Finding here(Finding finding) {
    return map == null ? finding : finding.on(map, x, y);
  }

  /**
   * Hands over this object and everything inside it. Faults are not reported, since reading it has
   * done that.
   */
  void withContents(Content content, Consumer<Placed> each) {
    each.accept(this);
    for (ObjectText inner : text.inventory()) {
      Blueprint item = content.binder(new Problems()).bind(inner);
      if (item != null) {
        new Placed(item, inner, map, x, y, this).withContents(content, each);
      }
    }
  }

  @Override
  public String toString() {
    return text.name() + (map == null ? "" : " at " + x + "," + y);
  }
}

package org.crosswind.python.limits;

import static org.crosswind.python.limits.Patch.Place.AFTER;
import static org.crosswind.python.limits.Patch.Place.BEFORE;
import static org.crosswind.python.limits.Patch.Place.INSTEAD;
import static org.crosswind.python.limits.Patch.Place.NEW_ARRAY;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.crosswind.content.Internal;
import org.jspecify.annotations.Nullable;

/** Asks the {@link Heap} before Jython makes a large array, or has Java make or grow one. */
@Internal
public final class Allocations {
  private static final int REFERENCE_BYTES = 4;

  /** A growing list is looked at whenever its size is a multiple of this. */
  private static final int LIST_STRIDE = 1 << 18;

  private Allocations() {}

  @Patch(at = NEW_ARRAY)
  public static void beforeArray(int length, int elementBytes) {
    Heap.require((long) length * elementBytes);
  }

  @Patch(at = BEFORE, of = "java/lang/reflect/Array.newInstance")
  public static void beforeArray(Class<?> element, int length) {
    beforeArray(length, element == byte.class ? Byte.BYTES : Long.BYTES);
  }

  @Patch(
      at = BEFORE,
      of = {
        "java/nio/ByteBuffer.allocate",
        "java/io/ByteArrayOutputStream.<init>",
        "java/lang/StringBuffer.<init>",
        "java/lang/StringBuilder.<init>",
        "java/lang/StringBuilder.ensureCapacity",
        "java/lang/StringBuilder.setLength"
      })
  public static void beforeBuffer(int length) {
    Heap.require(length);
  }

  @Patch(
      at = BEFORE,
      of = {"java/util/ArrayList.<init>", "java/util/ArrayList.ensureCapacity"})
  public static void beforeList(int length) {
    beforeArray(length, REFERENCE_BYTES);
  }

  @Patch(
      at = INSTEAD,
      of = {"java/util/List.add", "java/util/ArrayList.add"})
  public static <T> boolean add(List<T> list, T item) {
    if (list instanceof ArrayList<T> array && array.size() % LIST_STRIDE == 0) {
      beforeArray(array.size(), REFERENCE_BYTES);
    }
    return list.add(item);
  }

  @Patch(
      at = INSTEAD,
      of = {"java/util/List.addAll", "java/util/ArrayList.addAll"})
  public static <T> boolean addAll(List<T> list, Collection<? extends T> items) {
    Heap.require(((long) list.size() + items.size()) * REFERENCE_BYTES);
    return list.addAll(items);
  }

  @Patch(at = INSTEAD, of = "java/util/List.addAll")
  public static <T> boolean addAll(List<T> list, int index, Collection<? extends T> items) {
    Heap.require(((long) list.size() + items.size()) * REFERENCE_BYTES);
    return list.addAll(index, items);
  }

  @Patch(at = BEFORE, of = "java/util/ArrayList.<init>")
  public static void beforeCopy(Collection<?> items) {
    beforeList(items.size());
  }

  /** These copy a value that passed already, so they ask afterwards, for room to do it again. */
  @Patch(
      at = AFTER,
      of = {
        "java/lang/String.substring",
        "java/lang/String.toLowerCase",
        "java/lang/String.toUpperCase",
        "java/lang/String.<init>"
      })
  public static void afterCopy(String copy) {
    Heap.require(copy.length());
  }

  @Patch(at = INSTEAD, of = "java/lang/String.concat")
  public static String concat(String left, String right) {
    Heap.require((long) left.length() + right.length());
    return left.concat(right);
  }

  @Patch(at = INSTEAD, of = "java/lang/StringBuilder.append")
  public static StringBuilder append(StringBuilder text, @Nullable String more) {
    grow(text, more == null ? 0 : more.length());
    return text.append(more);
  }

  @Patch(at = INSTEAD, of = "java/lang/StringBuilder.append")
  public static StringBuilder append(StringBuilder text, CharSequence more) {
    grow(text, more.length());
    return text.append(more);
  }

  @Patch(at = INSTEAD, of = "java/lang/StringBuilder.append")
  public static StringBuilder append(StringBuilder text, char more) {
    grow(text, 1);
    return text.append(more);
  }

  @Patch(at = INSTEAD, of = "java/lang/StringBuilder.appendCodePoint")
  public static StringBuilder appendCodePoint(StringBuilder text, int more) {
    grow(text, 2);
    return text.appendCodePoint(more);
  }

  /** A full collection stops the watchdog too, so its time is charged here. */
  @Patch(at = INSTEAD, of = "java/lang/System.gc")
  public static void collectGarbage() {
    ScriptThread self = ScriptThread.current();
    if (self == null) {
      System.gc();
    } else {
      Heap.roomAfterCollecting(self.run());
    }
  }

  /** A builder that is full doubles. */
  private static void grow(StringBuilder text, int more) {
    if (more > text.capacity() - text.length()) {
      Heap.require(Math.max(2L * text.capacity(), (long) text.length() + more));
    }
  }
}

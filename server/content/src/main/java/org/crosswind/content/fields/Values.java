package org.crosswind.content.fields;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.Objects;
import java.util.TreeMap;
import org.crosswind.content.faces.Animation;
import org.crosswind.content.faces.Face;
import org.jspecify.annotations.Nullable;

/**
 * A value for every field. A copy shares each group of fields with its original until it writes to
 * that group, and frozen values may be shared between objects and threads.
 */
public final class Values implements MutableAttributes {
  private static final int INTS = 1;
  private static final int LONGS = 2;
  private static final int REALS = 4;
  private static final int TEXTS = 8;

  /** Every field at its default. */
  public static final Values DEFAULTS = new Values().freeze();

  int[] ints;
  long[] longs;
  double[] reals;
  @Nullable String[] texts;
  Face face = Face.BLANK;
  @Nullable Animation animation;
  ImmutableMap<String, String> extras = ImmutableMap.of();
  private long lowFlags;
  private long highFlags;
  private byte owned;
  private boolean frozen;

  private Values() {
    checkState(Flag.ALL.size() <= 2 * Long.SIZE, "the flags no longer fit");
    ints = new int[IntField.ALL.size()];
    longs = new long[LongField.ALL.size()];
    reals = RealField.ALL.stream().mapToDouble(RealField::initial).toArray();
    texts = new String[TextField.ALL.size()];
  }

  private Values(Values original) {
    ints = original.ints;
    longs = original.longs;
    reals = original.reals;
    texts = original.texts;
    face = original.face;
    animation = original.animation;
    extras = original.extras;
    lowFlags = original.lowFlags;
    highFlags = original.highFlags;
  }

  /** A writable copy. */
  public Values copy() {
    if (!frozen) {
      owned = 0;
    }
    return new Values(this);
  }

  public Values freeze() {
    frozen = true;
    return this;
  }

  public boolean isFrozen() {
    return frozen;
  }

  @Override
  public Values values() {
    return this;
  }

  @Override
  public Values writable() {
    checkState(!frozen, "these values are shared; write to a copy");
    return this;
  }

  @Override
  public int get(IntField field) {
    return ints[field.ordinal()];
  }

  @Override
  public double get(RealField field) {
    return reals[field.ordinal()];
  }

  @Override
  public boolean is(Flag flag) {
    int bit = flag.ordinal();
    return ((bit < Long.SIZE ? lowFlags >>> bit : highFlags >>> (bit - Long.SIZE)) & 1) != 0;
  }

  void toggle(Flag flag) {
    int bit = flag.ordinal();
    if (bit < Long.SIZE) {
      lowFlags ^= 1L << bit;
    } else {
      highFlags ^= 1L << (bit - Long.SIZE);
    }
  }

  private boolean claim(int group) {
    boolean shared = (owned & group) == 0;
    owned = (byte) (owned | group);
    return shared;
  }

  int[] ownInts() {
    ints = claim(INTS) ? ints.clone() : ints;
    return ints;
  }

  long[] ownLongs() {
    longs = claim(LONGS) ? longs.clone() : longs;
    return longs;
  }

  double[] ownReals() {
    reals = claim(REALS) ? reals.clone() : reals;
    return reals;
  }

  @Nullable String[] ownTexts() {
    texts = claim(TEXTS) ? texts.clone() : texts;
    return texts;
  }

  void putExtra(String key, @Nullable String value) {
    var changed = new TreeMap<>(extras);
    if (value == null) {
      changed.remove(key);
    } else {
      changed.put(key, value);
    }
    extras = ImmutableMap.copyOf(changed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Values that
            && lowFlags == that.lowFlags
            && highFlags == that.highFlags
            && Arrays.equals(ints, that.ints)
            && Arrays.equals(longs, that.longs)
            && Arrays.equals(reals, that.reals)
            && Arrays.equals(texts, that.texts)
            && face.equals(that.face)
            && Objects.equals(animation, that.animation)
            && extras.equals(that.extras));
  }

  @Override
  public int hashCode() {
    return Objects.hash(
        lowFlags,
        highFlags,
        Arrays.hashCode(ints),
        Arrays.hashCode(longs),
        Arrays.hashCode(texts),
        extras);
  }

  @Override
  public String toString() {
    return name();
  }
}

package org.crosswind.content.fields;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Strings;
import com.google.common.math.LongMath;
import java.util.Objects;
import org.crosswind.content.faces.Animation;
import org.crosswind.content.faces.Face;
import org.jspecify.annotations.Nullable;

/** Attributes that can be written. Writing the value a field already has changes nothing. */
public interface MutableAttributes extends Attributes {
  /** The values to write to. The owner takes each call as notice of a change. */
  Values writable();

  default void set(Flag flag, boolean on) {
    if (is(flag) != on) {
      writable().toggle(flag);
    }
  }

  /** A value beyond the field's range is held at its edge, so sums never wrap round. */
  default void set(IntField field, long value) {
    int clamped = field.clamp(value);
    if (get(field) != clamped) {
      writable().ownInts()[field.ordinal()] = clamped;
    }
  }

  default void set(LongField field, long value) {
    if (get(field) != value) {
      writable().ownLongs()[field.ordinal()] = value;
    }
  }

  default void set(RealField field, double value) {
    checkArgument(Double.isFinite(value), "%s must be finite", field);
    if (get(field) != value) {
      writable().ownReals()[field.ordinal()] = value + 0.0; // turns -0.0 into 0.0
    }
  }

  default void set(TextField field, @Nullable String value) {
    if (!Objects.equals(get(field), value)) {
      writable().ownTexts()[field.ordinal()] = field.normalise(value);
    }
  }

  default void add(IntField field, long amount) {
    set(field, get(field) + amount);
  }

  default void add(LongField field, long amount) {
    set(field, LongMath.saturatedAdd(get(field), amount));
  }

  default void setBits(IntField field, int bits) {
    set(field, get(field) | bits);
  }

  default void setFace(Face face) {
    if (!face().equals(face)) {
      writable().face = face;
    }
  }

  default void setAnimation(@Nullable Animation animation) {
    if (!Objects.equals(animation(), animation)) {
      writable().animation = animation;
    }
  }

  /** Sets a key that is not in the table of fields. Null or empty text removes it. */
  default void setExtra(String key, @Nullable String value) {
    String text = value == null ? null : Strings.emptyToNull(TextField.oneLine(value));
    if (!Objects.equals(extra(key), text)) {
      writable().putExtra(key, text);
    }
  }

  default void rename(String singular, String plural) {
    set(TextField.NAME, singular);
    set(TextField.NAME_PL, plural);
  }
}

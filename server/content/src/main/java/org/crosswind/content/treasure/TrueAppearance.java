package org.crosswind.content.treasure;

import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Ints;
import java.util.function.Consumer;
import org.crosswind.content.faces.Animation;
import org.crosswind.content.faces.Face;
import org.crosswind.content.faces.Faces;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.MutableAttributes;
import org.crosswind.content.fields.TextField;
import org.jspecify.annotations.Nullable;

/**
 * The name and picture that an object shows only once identified. They wait in its {@code
 * identified_} keys.
 */
public final class TrueAppearance {
  private static final String FACE = "identified_face";
  private static final String ANIMATION = "identified_animation";
  private static final String SPEED = "identified_anim_speed";
  private static final String RANDOM = "identified_anim_random";

  private TrueAppearance() {}

  static void hide(
      MutableAttributes object,
      @Nullable Face face,
      @Nullable Animation animation,
      int speed,
      boolean random) {
    if (face != null) {
      object.setExtra(FACE, face.name());
    }
    if (animation != null) {
      object.setExtra(ANIMATION, animation.name());
    }
    if (speed > 0) {
      object.setExtra(SPEED, Integer.toString(speed));
    }
    if (random) {
      object.setExtra(RANDOM, "1");
    }
  }

  public static void reveal(MutableAttributes object, Faces faces) {
    take(
        object,
        FACE,
        name -> {
          object.setFace(requireNonNullElse(faces.find(name), object.face()));
          object.setAnimation(null);
          object.set(Flag.CLIENT_ANIM_RANDOM, false);
          object.set(Flag.CLIENT_ANIM_SYNC, false);
          object.set(IntField.ANIM_SPEED, 0);
        });
    take(object, RANDOM, unused -> object.set(Flag.CLIENT_ANIM_RANDOM, true));
    take(
        object,
        SPEED,
        speed -> object.set(IntField.ANIM_SPEED, requireNonNullElse(Ints.tryParse(speed), 0)));
    take(
        object,
        ANIMATION,
        name -> {
          Animation animation = faces.animation(name);
          object.setAnimation(animation);
          object.set(Flag.IS_ANIMATED, object.is(Flag.IS_ANIMATED) || !object.is(Flag.IS_TURNABLE));
          object.setFace(animation.frames().isEmpty() ? object.face() : animation.frames().get(0));
        });
    take(object, "identified_name", name -> object.set(TextField.NAME, name));
    take(object, "identified_name_pl", name -> object.set(TextField.NAME_PL, name));
  }

  private static void take(MutableAttributes object, String key, Consumer<String> use) {
    String value = object.extra(key);
    if (value != null) {
      object.setExtra(key, null);
      use.accept(value);
    }
  }
}

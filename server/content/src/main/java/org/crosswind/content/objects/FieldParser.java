package org.crosswind.content.objects;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import org.crosswind.content.faces.Faces;
import org.crosswind.content.fields.Field;
import org.crosswind.content.fields.Fields;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.MutableAttributes;
import org.crosswind.content.fields.RealField;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.Numbers;
import org.crosswind.content.text.Problems;

/**
 * Applies one {@code key value} line to an object. Loading and dungeon masters' patches both go
 * through here.
 */
public final class FieldParser {
  private static final ImmutableMap<String, Integer> LAYERS =
      ImmutableMap.of("floor", 0, "no_pick", 1, "item", 3, "living", 6, "fly", 8);

  private final Faces faces;
  private final Problems problems;

  public FieldParser(Faces faces, Problems problems) {
    this.faces = faces;
    this.problems = problems;
  }

  public void apply(Line line, MutableAttributes target) {
    Field field = Fields.find(line.key());
    if (field instanceof IntField number) {
      target.set(number, whole(number, line));
      if (number == IntField.WEIGHT && target.get(number) == 0) {
        target.set(Flag.NO_PICK, true);
      }
    } else if (field instanceof Flag flag) {
      target.set(flag, Numbers.truth(line, problems));
    } else if (field instanceof TextField text) {
      boolean none = text == TextField.RANDOMITEMS && line.value().equalsIgnoreCase("none");
      target.set(text, none ? null : line.value());
    } else if (field instanceof RealField real) {
      target.set(real, Numbers.real(line, problems));
    } else if (field instanceof LongField large) {
      target.set(large, Numbers.whole(line, Long.MIN_VALUE, Long.MAX_VALUE, problems));
    } else {
      applyOther(line, target);
    }
  }

  private void applyOther(Line line, MutableAttributes target) {
    switch (line.key()) {
      case "face" -> {
        warnIf(
            faces.find(line.value()) == null, line, "no picture for face '" + line.value() + "'");
        target.setFace(faces.face(line.value()));
      }
      case "animation" -> {
        boolean none = line.value().isEmpty() || line.value().equalsIgnoreCase("none");
        warnIf(
            !none && faces.findAnimation(line.value()) == null,
            line,
            "no animation '" + line.value() + "'");
        target.setAnimation(none ? null : faces.animation(line.value()));
        target.set(Flag.IS_ANIMATED, !none);
      }
      case "slow_move" -> {
        target.setBits(IntField.MOVE_SLOW, Moves.WALK);
        target.set(RealField.MOVE_SLOW_PENALTY, Numbers.real(line, problems));
      }
      // The first is for the map editor; the second is always worked out afresh.
      case "editor_folder", "carrying" -> {}
      default -> target.setExtra(ExtraKeys.read(line.word()), line.value());
    }
  }

  private long whole(IntField field, Line line) {
    IntField.Range range = field.range();
    boolean named = !line.value().isEmpty() && !Character.isDigit(line.value().charAt(0));
    if (named && range == IntField.Range.MOVES) {
      return Moves.parse(
          line.value(), word -> warnIf(true, line, "'" + word + "' is not a way of moving"));
    }
    Integer layer =
        named && range == IntField.Range.LAYER ? LAYERS.get(Ascii.toLowerCase(line.value())) : null;
    return layer != null ? layer : Numbers.whole(line, range.min, range.max, problems);
  }

  private void warnIf(boolean wrong, Line line, String message) {
    if (wrong) {
      problems.warning(line.source(), message);
    }
  }
}

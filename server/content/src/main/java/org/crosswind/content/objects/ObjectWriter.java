package org.crosswind.content.objects;

import com.google.common.base.Strings;
import java.util.List;
import java.util.Objects;
import org.crosswind.content.faces.Animation;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.RealField;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.fields.Values;
import org.crosswind.content.text.LineWriter;
import org.crosswind.content.text.Numbers;

/**
 * Writes objects as their differences from their archetypes, so that reading gives back the same
 * object.
 */
public final class ObjectWriter {
  private ObjectWriter() {}

  public static String text(List<Blueprint> objects) {
    var out = new LineWriter();
    objects.forEach(object -> write(object, out));
    return out.toString();
  }

  public static void write(Blueprint object, LineWriter out) {
    out.line("arch", object.archetype().id());
    differences(object.archetype(), object, out);
    out.unless(0, "x", object.x())
        .unless(0, "y", object.y())
        .unless(0, "elevation", object.elevation());
    if (object.speedLeft() != Blueprint.DEFAULT_SPEED_LEFT) {
      out.line("speed_left", Numbers.plain(object.speedLeft()));
    }
    object.inventory().forEach(item -> write(item, out));
    out.word("end");
  }

  /** Writes an archetype and its further parts. */
  public static void write(Archetype archetype, LineWriter out) {
    define(archetype, 0, 0, out);
    for (Archetype.Part part : archetype.parts()) {
      define(part.archetype(), part.dx(), part.dy(), out.word("More"));
    }
  }

  private static void define(Archetype archetype, int x, int y, LineWriter out) {
    out.line("Object", archetype.id());
    differences(Archetype.missing(archetype.id(), archetype.source()), archetype, out);
    out.unless(0, "x", x).unless(0, "y", y);
    archetype.inventory().forEach(item -> write(item, out));
    out.word("end");
  }

  /**
   * Writes the lines that turn one set of values into another, allowing for lines that set a second
   * field.
   */
  public static void differences(Attributes from, Attributes to, LineWriter out) {
    if (from.values().equals(to.values())) {
      return;
    }
    texts(from, to, out);
    Values implied = from.values().copy();
    if (!from.face().equals(to.face())) {
      out.line("face", oneLine(to.face().name()));
    }
    Animation animation = to.animation();
    if (!Objects.equals(from.animation(), animation)) {
      out.line("animation", animation == null ? "NONE" : oneLine(animation.name()));
      implied.set(Flag.IS_ANIMATED, animation != null);
    }
    numbers(from, to, out);
    if (from.get(IntField.WEIGHT) != 0 && to.get(IntField.WEIGHT) == 0) {
      implied.set(Flag.NO_PICK, true);
    }
    for (Flag flag : Flag.ALL) {
      if (implied.is(flag) != to.is(flag)) {
        out.line(flag.key(), to.is(flag) ? 1 : 0);
      }
    }
    from.extras().keySet().stream()
        .filter(key -> to.extra(key) == null)
        .map(ExtraKeys::write)
        .forEach(out::word);
    to.extras()
        .forEach(
            (key, value) ->
                out.unless(Strings.nullToEmpty(from.extra(key)), ExtraKeys.write(key), value));
  }

  /** A script can give a face or an animation any name. */
  private static String oneLine(String name) {
    return name.replace('\n', ' ');
  }

  private static void texts(Attributes from, Attributes to, LineWriter out) {
    boolean renamed = !from.name().equals(to.name());
    for (TextField field : TextField.ALL) {
      String assumed =
          field == TextField.NAME_PL && renamed ? to.get(TextField.NAME) : from.get(field);
      if (!Objects.equals(assumed, to.get(field))) {
        String text = Strings.nullToEmpty(to.get(field));
        if (field.isBlock()) {
          out.block(field.key(), text, "end" + field.key());
        } else {
          out.line(field.key(), text);
        }
      }
    }
  }

  private static void numbers(Attributes from, Attributes to, LineWriter out) {
    for (IntField field : IntField.ALL) {
      int value = to.get(field);
      if (from.get(field) != value) {
        out.line(
            field.key(),
            field.range() == IntField.Range.MOVES ? Moves.format(value) : Integer.toString(value));
      }
    }
    for (LongField field : LongField.ALL) {
      out.unless(from.get(field), field.key(), to.get(field));
    }
    for (RealField field : RealField.ALL) {
      if (from.get(field) != to.get(field)) {
        out.line(field.key(), Numbers.plain(to.get(field)));
      }
    }
  }
}

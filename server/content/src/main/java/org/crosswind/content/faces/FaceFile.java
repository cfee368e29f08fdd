package org.crosswind.content.faces;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.LineWriter;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Numbers;
import org.crosswind.content.text.Source;

/** What a .face file says, or the packed layout's faces, animations or smooth file. */
public record FaceFile(
    List<Traits> faces, List<Sequence> animations, Map<String, String> smoothing) {
  /** What is known of a face apart from its pictures. */
  public record Traits(String name, int visibility, String magicMap, boolean floor) {}

  /** An animation whose frames are still names. */
  public record Sequence(String name, int facings, List<String> frames, Source source) {}

  public static FaceFile read(Lines lines) {
    var file = new FaceFile(new ArrayList<>(), new ArrayList<>(), new LinkedHashMap<>());
    for (Line line = lines.next(); line != null; line = lines.next()) {
      switch (line.key()) {
        case "face" -> file.readFace(lines, line);
        case "anim", "animation" -> file.animations.add(readSequence(lines, line, line.value()));
        case "smoothface" -> file.readSmoothing(lines, line, line.value());
        default -> {
          if (line.word().contains(".")) {
            file.readSmoothing(lines, line, line.text());
          } else if (!line.is("end")) {
            lines.unknown(line, "outside a face");
          }
        }
      }
    }
    return file;
  }

  private void readSmoothing(Lines lines, Line line, String names) {
    List<String> pair = Lines.words(names);
    if (pair.size() == 2) {
      smoothing.put(pair.get(0), pair.get(1));
    } else {
      lines.warning(
          line, "smoothing takes a face and the face that it blends with; this line is left out");
    }
  }

  private void readFace(Lines lines, Line opening) {
    int visibility = 0;
    String magicMap = "";
    boolean floor = false;
    for (Line line; (line = lines.nextBefore("end", opening, "face")) != null; ) {
      switch (line.key()) {
        case "visibility" -> visibility = lines.integer(line, 0, 255);
        case "magicmap" -> magicMap = Ascii.toLowerCase(line.value());
        case "is_floor" -> floor = Numbers.truth(line, lines.problems());
        case "smoothface" ->
            readSmoothing(
                lines,
                line,
                Lines.words(line.value()).size() == 1
                    ? opening.value() + " " + line.value()
                    : line.value());
        case "anim", "animation" -> animations.add(readSequence(lines, line, line.value()));
        default -> lines.unknown(line, "in a face");
      }
    }
    faces.add(new Traits(opening.value(), visibility, magicMap, floor));
  }

  /** Reads frames up to {@code mina}. */
  public static Sequence readSequence(Lines lines, Line opening, String name) {
    int facings = 1;
    var frames = new ArrayList<String>();
    for (Line line; (line = lines.nextBefore("mina", opening)) != null; ) {
      if (line.is("facings")) {
        facings = lines.integer(line, 1, 8);
      } else {
        frames.add(line.word());
      }
    }
    return new Sequence(name, facings, List.copyOf(frames), opening.source());
  }

  public void write(LineWriter out) {
    for (Traits face : faces) {
      out.line("face", face.name)
          .unless(0, "visibility", face.visibility)
          .unless("", "magicmap", face.magicMap)
          .unless(0, "is_floor", face.floor ? 1 : 0)
          .word("end");
    }
    for (Sequence animation : animations) {
      out.line("animation", animation.name).unless(1, "facings", animation.facings);
      animation.frames.forEach(out::word);
      out.word("mina");
    }
    smoothing.forEach((face, smooth) -> out.line("smoothface", face + " " + smooth));
  }
}

package org.crosswind.content.faces;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.crosswind.content.text.Catalogue;
import org.jspecify.annotations.Nullable;

/** Every face, animation and picture of a world. */
public final class Faces {
  /** Shown in place of a face that has no picture. */
  static final String MISSING = "bug.111";

  /** A transparent picture. */
  static final String EMPTY = "empty.111";

  private record Tables(
      List<Face> numbered,
      Catalogue<Face> faces,
      List<FaceFile.Sequence> sequences,
      List<Animation> numberedAnimations,
      Catalogue<Animation> animations,
      List<FaceSet> sets,
      List<Map<String, Picture>> pictures) {}

  private final Supplier<Tables> tables;

  /** What a reload has removed keeps its number, but is no longer defined, so not found by name. */
  Faces(
      List<Face> numbered,
      Predicate<String> isFace,
      List<FaceFile.Sequence> sequences,
      Predicate<String> isAnimation,
      List<FaceSet> sets,
      List<Map<String, Picture>> pictures) {
    var faces =
        new Catalogue<>(
            numbered.stream().filter(face -> isFace.test(face.name())).toList(), Face::name);
    var resolved = new ArrayList<Animation>();
    for (var sequence : sequences) {
      List<Face> frames = sequence.frames().stream().map(frame -> face(faces, frame)).toList();
      resolved.add(new Animation(sequence.name(), resolved.size() + 1, sequence.facings(), frames));
    }
    var animations =
        new Catalogue<>(
            resolved.stream().filter(each -> isAnimation.test(each.name())).toList(),
            Animation::name);
    var fixed =
        new Tables(numbered, faces, sequences, List.copyOf(resolved), animations, sets, pictures);
    tables = () -> fixed;
  }

  private Faces(Supplier<Tables> tables) {
    this.tables = tables;
  }

  /** Faces that answer from whichever are current when they are asked. */
  public static Faces following(Supplier<Faces> current) {
    return new Faces(() -> current.get().tables.get());
  }

  /** The faces as they are now, whatever is reloaded later. */
  public Faces snapshot() {
    Tables now = tables.get();
    return new Faces(() -> now);
  }

  /** Whether no reload lies between these and the others. */
  @SuppressWarnings("ReferenceEquality") // each load makes its own tables
  public boolean isSameEdition(Faces other) {
    return tables.get() == other.tables.get();
  }

  /** Whether these are the same faces, animations and pictures as those of an earlier edition. */
  public boolean looksLike(Faces earlier) {
    return numbered().equals(earlier.numbered())
        && animations().equals(earlier.animations())
        && tables.get().pictures.equals(earlier.tables.get().pictures);
  }

  List<Face> numbered() {
    return tables.get().numbered;
  }

  List<FaceFile.Sequence> sequences() {
    return tables.get().sequences;
  }

  public @Nullable Face find(@Nullable String name) {
    return tables.get().faces.find(name);
  }

  /** An unknown face keeps its name, so that it is saved as it came, and looks like a fault. */
  public Face face(String name) {
    return face(tables.get().faces, name);
  }

  private static Face face(Catalogue<Face> faces, String name) {
    Face known = faces.find(name);
    return known != null
        ? known
        : new Face(name, requireNonNull(faces.find(MISSING)).number(), 0, "", false, "");
  }

  public Face empty() {
    return face(EMPTY);
  }

  public @Nullable Face byNumber(int number) {
    return number >= 1 && number <= count() ? numbered().get(number - 1) : null;
  }

  /** The highest face number. They start at 1. */
  public int count() {
    return numbered().size();
  }

  public @Nullable Animation findAnimation(@Nullable String name) {
    return tables.get().animations.find(name);
  }

  /** An unknown animation keeps its name and has no frames. */
  public Animation animation(String name) {
    return requireNonNullElse(findAnimation(name), new Animation(name, 0, 1, List.of()));
  }

  /** In order of number, from 1. */
  public List<Animation> animations() {
    return tables.get().numberedAnimations;
  }

  /** The face sets; a set's number is its place in the list. */
  public List<FaceSet> sets() {
    return tables.get().sets;
  }

  public int fallbackOf(int set) {
    String fallback = sets().get(set).fallback();
    return Math.max(0, Iterables.indexOf(sets(), other -> other.prefix().equals(fallback)));
  }

  /** The face's picture in the set or along its fallbacks, or else the one that marks a fault. */
  public Picture picture(Face face, int set) {
    List<Map<String, Picture>> pictures = tables.get().pictures;
    int current = set;
    for (int step = 0; step < pictures.size(); step++) {
      Picture picture = pictures.get(current).get(face.name());
      if (picture != null) {
        return picture;
      }
      current = fallbackOf(current);
    }
    return requireNonNull(pictures.get(0).getOrDefault(face.name(), pictures.get(0).get(MISSING)));
  }
}

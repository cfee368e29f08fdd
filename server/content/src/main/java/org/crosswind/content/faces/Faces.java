package org.crosswind.content.faces;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.crosswind.content.text.Catalogue;
import org.jspecify.annotations.Nullable;

/** Every face, animation and picture of a world. */
public final class Faces {
  /** Shown in place of a face that has no picture. */
  static final String MISSING = "bug.111";

  /** A transparent picture. */
  static final String EMPTY = "empty.111";

  private final List<Face> numbered;
  private final Catalogue<Face> faces;
  private final Catalogue<Animation> animations;
  private final List<Animation> numberedAnimations;
  private final List<FaceSet> sets;
  private final List<Map<String, Picture>> pictures;

  Faces(
      List<Face> numbered,
      Collection<FaceFile.Sequence> sequences,
      List<FaceSet> sets,
      List<Map<String, Picture>> pictures) {
    this.numbered = numbered;
    this.faces = new Catalogue<>(numbered, Face::name);
    this.sets = sets;
    this.pictures = pictures;
    var resolved = new ArrayList<Animation>();
    for (var sequence : sequences) {
      List<Face> frames = sequence.frames().stream().map(this::face).toList();
      resolved.add(new Animation(sequence.name(), resolved.size() + 1, sequence.facings(), frames));
    }
    this.numberedAnimations = resolved;
    this.animations = new Catalogue<>(resolved, Animation::name);
  }

  public @Nullable Face find(@Nullable String name) {
    return faces.find(name);
  }

  /** An unknown face keeps its name, so that it is saved as it came, and looks like a fault. */
  public Face face(String name) {
    Face known = faces.find(name);
    return known != null
        ? known
        : new Face(name, requireNonNull(faces.find(MISSING)).number(), 0, "", false, "");
  }

  public Face empty() {
    return face(EMPTY);
  }

  public @Nullable Face byNumber(int number) {
    return number >= 1 && number <= numbered.size() ? numbered.get(number - 1) : null;
  }

  /** The highest face number. They start at 1. */
  public int count() {
    return numbered.size();
  }

  public @Nullable Animation findAnimation(@Nullable String name) {
    return animations.find(name);
  }

  /** An unknown animation keeps its name and has no frames. */
  public Animation animation(String name) {
    return requireNonNullElse(animations.find(name), new Animation(name, 0, 1, List.of()));
  }

  /** In order of number, from 1. */
  public List<Animation> animations() {
    return Collections.unmodifiableList(numberedAnimations);
  }

  /** The face sets; a set's number is its place in the list. */
  public List<FaceSet> sets() {
    return sets;
  }

  public int fallbackOf(int set) {
    String fallback = sets.get(set).fallback();
    return Math.max(0, Iterables.indexOf(sets, other -> other.prefix().equals(fallback)));
  }

  /** The face's picture in the set or along its fallbacks, or else the one that marks a fault. */
  public Picture picture(Face face, int set) {
    int current = set;
    for (int step = 0; step < sets.size(); step++) {
      Picture picture = pictures.get(current).get(face.name());
      if (picture != null) {
        return picture;
      }
      current = fallbackOf(current);
    }
    return requireNonNull(pictures.get(0).getOrDefault(face.name(), pictures.get(0).get(MISSING)));
  }
}

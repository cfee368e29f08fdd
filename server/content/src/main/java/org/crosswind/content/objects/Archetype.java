package org.crosswind.content.objects;

import java.util.List;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Values;
import org.crosswind.content.text.Source;

/**
 * An archetype, which is the template of a kind of object. Objects are compared by archetype, so
 * this class has identity, which lasts through a reload: a {@link Succession} gives it its new
 * definition.
 */
public final class Archetype implements Attributes {
  /** One more square of a multi-square archetype, placed relative to the first. */
  public record Part(Archetype archetype, int dx, int dy) {}

  /** What is known of the archetype of a saved object that the content no longer defines. */
  public static Archetype missing(String name, Source source) {
    Values values = Values.DEFAULTS.copy();
    values.rename(name, name);
    return new Archetype(name, values.freeze(), List.of(), List.of(), source);
  }

  record Definition(
      Values values,
      List<Blueprint> inventory,
      List<Part> parts,
      Source source,
      int imageWidth,
      int imageHeight) {}

  private final String id;
  private volatile Definition definition;

  Archetype(String id, Values values, List<Blueprint> inventory, List<Part> parts, Source source) {
    this.id = id;
    int right = 0;
    int bottom = 0;
    for (Part part : parts) {
      boolean sameImage = part.archetype.face().equals(values.face());
      right = sameImage ? Math.max(right, part.dx) : 0;
      bottom = sameImage ? Math.max(bottom, part.dy) : 0;
    }
    definition =
        new Definition(
            values, List.copyOf(inventory), List.copyOf(parts), source, right + 1, bottom + 1);
  }

  void define(Definition next) {
    definition = next;
  }

  /** The name that files refer to it by, which players do not see. */
  public String id() {
    return id;
  }

  @Override
  public Values values() {
    return definition.values;
  }

  public List<Blueprint> inventory() {
    return definition.inventory;
  }

  public List<Part> parts() {
    return definition.parts;
  }

  public Source source() {
    return definition.source;
  }

  /** The squares covered by one big picture; 1 when each part has a picture of its own. */
  public int imageWidth() {
    return definition.imageWidth;
  }

  public int imageHeight() {
    return definition.imageHeight;
  }

  @Override
  public String toString() {
    return id;
  }
}

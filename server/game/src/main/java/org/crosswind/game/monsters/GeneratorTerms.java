package org.crosswind.game.monsters;

import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Ints;
import org.crosswind.content.fields.IntField;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * A view of a monster generator, which names its reused fields and keys for what they mean.
 *
 * @param radius how far from its own squares a product may be put
 * @param limit it crumbles on making one more than this
 * @param mostOnMap it waits while so many of its products are on the map
 * @param code the mark of its products, which generators may share
 */
record GeneratorTerms(
    int radius, @Nullable Integer limit, int made, @Nullable Integer mostOnMap, String code) {
  static final String MADE = "generator_generated";
  static final String CODE = "generator_code";
  static final int MAX_RADIUS = 25;

  static GeneratorTerms of(GameObject generator) {
    return new GeneratorTerms(
        Ints.constrainToRange(
            requireNonNullElse(generator.extraInt("generator_radius"), 1), 1, MAX_RADIUS),
        generator.extraInt("generator_limit"),
        requireNonNullElse(generator.extraInt(MADE), 0),
        generator.extraInt("generator_max_map"),
        requireNonNullElse(
            generator.extra(CODE),
            requireNonNullElse(generator.extra("generator_name"), generator.name())));
  }

  /** The generator makes something on one turn in so many. */
  static int odds(GameObject generator) {
    return generator.get(IntField.MAXSP);
  }
}

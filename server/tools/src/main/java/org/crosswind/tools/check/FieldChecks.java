package org.crosswind.tools.check;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableSet;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.fields.Field;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.RealField;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.text.Catalogue;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.Problem;
import org.crosswind.game.hooks.HookKind;
import org.crosswind.tools.Spelling;

/**
 * Looks at the lines of one object: the names they use, their spelling, and whether the engine
 * knows the type.
 */
final class FieldChecks {
  /** Keys that the loader reads and the table of fields does not list. */
  private static final ImmutableSet<String> LOADER_KEYS =
      ImmutableSet.of(
          "face",
          "animation",
          "artifact",
          "elevation",
          "speed_left",
          "slow_move",
          "carrying",
          "editor_folder");

  private static final int SHORTEST = 3;
  private static final int LONG = 9;

  /** A further key that so many archetypes have is taken to be spelt right. */
  private static final int CUSTOMARY = 3;

  private final Content content;
  private final Hints hints;
  private final EngineSupport engine;
  private final Set<String> keys = new LinkedHashSet<>(LOADER_KEYS);
  private final Map<String, Optional<String>> meant = new ConcurrentHashMap<>();

  FieldChecks(Content content, Hints hints, EngineSupport engine) {
    this.content = content;
    this.hints = hints;
    this.engine = engine;
    Stream.<Field[]>of(
            TextField.values(),
            IntField.values(),
            LongField.values(),
            RealField.values(),
            Flag.values())
        .flatMap(Arrays::stream)
        .forEach(field -> keys.add(Ascii.toLowerCase(field.key())));
    Arrays.stream(HookKind.values())
        .forEach(
            kind ->
                keys.addAll(
                    List.of(kind.field(), kind.field() + "_plugin", kind.field() + "_options")));
    content.archetypes().all().stream()
        .flatMap(archetype -> archetype.extras().keySet().stream())
        .collect(Collectors.groupingBy(Ascii::toLowerCase, TreeMap::new, Collectors.counting()))
        .forEach(
            (key, uses) -> {
              if (uses >= CUSTOMARY) {
                keys.add(key);
              }
            });
  }

  void check(Placed placed, Consumer<Finding> report) {
    // The loader has looked up the names that an archetype itself uses.
    boolean archetype = placed.map() == null && placed.holder() == null;
    boolean retyped = archetype;
    for (Line line : placed.text().fields()) {
      switch (line.key()) {
        case "x", "y", "elevation" -> {}
        case "type", "subtype" -> retyped = true;
        case "other_arch" -> {
          // A teleporter may name what it takes by its name.
          if (!archetype && placed.object().type() != ObjectType.TELEPORTER) {
            need(placed, TextField.OTHER_ARCH, content.archetypes(), "archetype", report);
          }
        }
        case "randomitems" -> {
          if (!archetype) {
            need(placed, TextField.RANDOMITEMS, content.treasures(), "treasure list", report);
          }
        }
        default -> spelling(placed, line, report);
      }
    }
    String lacking = retyped ? engine.lacking(placed.object()) : null;
    if (lacking != null) {
      report.accept(
          placed.warning(
              "unsupported",
              lacking.startsWith("type") ? "type" : "subtype",
              placed + " has " + lacking + ", which the engine does not implement"));
    }
  }

  private void need(
      Placed placed,
      TextField field,
      Catalogue<?> catalogue,
      String what,
      Consumer<Finding> report) {
    String name = placed.object().get(field);
    if (name != null && catalogue.find(name) == null) {
      report.accept(
          placed.here(
              hints.of(
                  new Problem(
                      Problem.Severity.ERROR,
                      placed.at(field.key()),
                      "no " + what + " '" + name + "'"))));
    }
  }

  /**
   * Scripts may read any key, so an unknown one is a mistake only if it is close to a known one.
   */
  private void spelling(Placed placed, Line line, Consumer<Finding> report) {
    if (!keys.contains(line.key()) && line.key().length() >= SHORTEST) {
      meant
          .computeIfAbsent(
              line.key(),
              key ->
                  Optional.ofNullable(Spelling.nearest(key, keys, key.length() < LONG ? 1 : 2))
                      .filter(near -> !isSeries(key, near)))
          .ifPresent(
              near ->
                  report.accept(
                      placed
                          .warning(
                              "field",
                              line.key(),
                              "'" + line.word() + "' is not a field, so no rule reads it")
                          .suggesting(near)));
    }
  }

  /** Such as {@code choice_1} and {@code choice_2}. */
  private static boolean isSeries(String key, String other) {
    CharMatcher digits = CharMatcher.inRange('0', '9');
    return digits.matchesAnyOf(other) && digits.removeFrom(key).equals(digits.removeFrom(other));
  }
}

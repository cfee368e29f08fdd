package org.crosswind.tools.check;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.faces.Animation;
import org.crosswind.content.faces.Face;
import org.crosswind.content.lore.Quest;
import org.crosswind.content.maps.Region;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.text.Problem;
import org.crosswind.content.treasure.Artifact;
import org.crosswind.content.treasure.TreasureList;
import org.crosswind.tools.Spelling;
import org.jspecify.annotations.Nullable;

/** Offers the nearest name of the right kind for one that is unknown. Any thread may call it. */
final class Hints {
  private static final Pattern UNKNOWN =
      Pattern.compile(
          "no (?:picture for )?(archetype|face|animation|treasure list|region|quest|artifact) '(.*)'");

  private static final CharMatcher DIGITS = CharMatcher.inRange('0', '9');

  private final Content content;
  private final Set<String> files;
  private final Map<String, Optional<String>> known = new ConcurrentHashMap<>();

  /**
   * @param files the map path of everything in the folders of maps
   */
  Hints(Content content, Set<String> files) {
    this.content = content;
    this.files = files;
  }

  /** What a loader reported, as a finding. */
  Finding of(Problem problem) {
    Matcher unknown = UNKNOWN.matcher(problem.message());
    boolean named = unknown.lookingAt();
    String kind = named ? unknown.group(1).replace(" list", "") : "syntax";
    Finding finding =
        problem.severity() == Problem.Severity.ERROR
            ? Finding.error(kind, problem.source(), problem.message())
            : Finding.warning(kind, problem.source(), problem.message());
    return named ? finding.suggesting(near(kind, unknown.group(2))) : finding;
  }

  @Nullable String near(String kind, String name) {
    return known
        .computeIfAbsent(
            kind + " " + name,
            unused -> Optional.ofNullable(Spelling.nearest(name, names(kind).toList())))
        .orElse(null);
  }

  /** A file whose path is spelt nearly the same, or else the only one of that name elsewhere. */
  @Nullable String nearFile(String path) {
    String name = path.substring(path.lastIndexOf('/'));
    return known
        .computeIfAbsent(
            path,
            unused -> {
              List<String> moved = files.stream().filter(file -> file.endsWith(name)).toList();
              // A map with another number is another map.
              String number = DIGITS.retainFrom(path);
              Iterable<String> alike =
                  Iterables.filter(
                      files,
                      file ->
                          Math.abs(file.length() - path.length()) <= 2
                              && DIGITS.retainFrom(file).equals(number));
              return Optional.ofNullable(Spelling.nearest(path, alike, name.length() < 7 ? 1 : 2))
                  .or(() -> moved.size() == 1 ? Optional.of(moved.get(0)) : Optional.empty());
            })
        .orElse(null);
  }

  private Stream<String> names(String kind) {
    return switch (kind) {
      case "archetype" -> content.archetypes().all().stream().map(Archetype::id);
      case "face" ->
          IntStream.rangeClosed(1, content.faces().count())
              .mapToObj(content.faces()::byNumber)
              .filter(Objects::nonNull)
              .map(Face::name);
      case "animation" -> content.faces().animations().stream().map(Animation::name);
      case "treasure" -> content.treasures().all().stream().map(TreasureList::name);
      case "region" -> content.regions().all().stream().map(Region::name);
      case "quest" -> content.quests().all().stream().map(Quest::code);
      case "artifact" -> content.artifacts().all().stream().map(Artifact::name);
      default -> throw new IllegalArgumentException(kind);
    };
  }
}

package org.crosswind.tools.edit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.crosswind.content.Content;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.objects.ObjectText;
import org.crosswind.content.text.Line;
import org.crosswind.content.text.Problems;
import org.jspecify.annotations.Nullable;

/** Chooses the objects of a map that an edit applies to. */
final class Selector {
  private final Content content;
  private final Predicate<String> archetypes;
  private final @Nullable Predicate<String> holders;
  private final List<Line> conditions;
  private final Predicate<MapDraft.Position> area;

  /**
   * @param names archetypes, as {@link #matching} reads them
   * @param inside the archetypes in whose inventories to look, at any depth; null to look on the
   *     ground
   */
  Selector(
      Content content,
      String names,
      @Nullable String inside,
      List<Line> conditions,
      Predicate<MapDraft.Position> area) {
    this.content = content;
    this.archetypes = matching(names);
    this.holders = inside == null ? null : matching(inside);
    this.conditions = conditions;
    this.area = area;
  }

  /** Names between commas, in any case, where {@code *} stands for any letters. */
  private static Predicate<String> matching(String names) {
    String regex =
        Splitter.on(',')
            .trimResults()
            .splitToStream(names)
            .map(
                name ->
                    Splitter.on(Pattern.compile("\\*+"))
                        .splitToStream(name)
                        .map(Pattern::quote)
                        .collect(joining(".*")))
            .collect(joining("|"));
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE).asMatchPredicate();
  }

  List<Passage> in(MapDraft draft) {
    var found = new ArrayList<Passage>();
    draft.used().stream()
        .filter(area)
        .forEach(at -> collect(draft.objectsAt(at), holders == null, found));
    return found;
  }

  private void collect(List<Passage> objects, boolean eligible, List<Passage> found) {
    for (Passage object : objects) {
      if (eligible
          && archetypes.test(object.archetype())
          && conditions.stream().allMatch(condition -> holds(condition, object))) {
        found.add(object);
      }
      if (holders != null) {
        collect(object.inventory(), eligible || holders.test(object.archetype()), found);
      }
    }
  }

  /**
   * A field has a value if saying so again changes nothing. That takes in the archetype's values
   * and every way to spell one.
   */
  private boolean holds(Line condition, Passage object) {
    var again = new ArrayList<>(object.fields());
    again.add(condition);
    return Objects.equals(
        bind(content, object.archetype(), object.fields(), new Problems()),
        bind(content, object.archetype(), again, new Problems()));
  }

  /** The object as the server would load it, without its inventory. */
  static Blueprint bind(Content content, String archetype, List<Line> fields, Problems problems) {
    Line opening = Passage.line("arch", archetype);
    return requireNonNull(
        content
            .savedBinder(problems)
            .bind(new ObjectText(opening, fields, List.of(), List.of(), false)));
  }
}

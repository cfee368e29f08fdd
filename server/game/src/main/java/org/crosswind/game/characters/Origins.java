package org.crosswind.game.characters;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.Internal;
import org.crosswind.content.config.Setting;
import org.crosswind.content.config.Settings;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.text.Lines;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.maps.ExitTerms;
import org.crosswind.game.players.Destination;
import org.jspecify.annotations.Nullable;

/** The races, classes and starting maps of character creation, and the rules for choosing them. */
public final class Origins {
  /**
   * A question that a race or class asks, answered with an archetype that the character is then
   * given.
   */
  public record Choice(String key, String question, List<Archetype> options) {}

  private static final int LEGACY_START = 1;
  private static final int DEFAULT_START = 2;
  private static final int OFFERED_START = 3;
  private static final int MAX_ROLLS = 100_000;

  /** The order in which rolled values are handed out, best first. */
  public static final ImmutableList<IntField> ROLL_ORDER =
      ImmutableList.of(
          IntField.STR,
          IntField.DEX,
          IntField.CON,
          IntField.INT,
          IntField.WIS,
          IntField.POW,
          IntField.CHA);

  private final Content content;
  private final Settings settings;
  private final Dice dice;
  private final List<Archetype> races;
  private final List<Archetype> classes;
  private final List<Archetype> maps;

  public Origins(Content content, Settings settings, Dice dice) {
    this.content = content;
    this.settings = settings;
    this.dice = dice;
    races = content.archetypesOf(ObjectType.PLAYER);
    classes = content.archetypesOf(ObjectType.CLASS);
    maps =
        content.deriveList(
            () ->
                content.archetypesOf(ObjectType.MAP).stream()
                    .filter(map -> new ExitTerms(map).path() != null)
                    .toList());
  }

  public List<Archetype> races() {
    return races;
  }

  public List<Archetype> classes() {
    return classes;
  }

  public List<Archetype> starts() {
    return starts(OFFERED_START).toList();
  }

  private Stream<Archetype> starts(int subtype) {
    return maps.stream().filter(map -> map.get(IntField.SUBTYPE) == subtype);
  }

  /**
   * Where a character goes that has chosen no place, or whose own places are gone; the best first.
   */
  public List<Archetype> fallbackStarts() {
    return Stream.of(DEFAULT_START, OFFERED_START, LEGACY_START).flatMap(this::starts).toList();
  }

  /** Whether characters that are made by prompts go to the Hall of Selection for their class. */
  @Internal
  public boolean usesHallOfSelection() {
    return settings.isOn(Setting.HALL_OF_SELECTION)
        && starts(LEGACY_START)
            .anyMatch(
                hall -> content.findMapFile(requireNonNull(new ExitTerms(hall).path())) != null);
  }

  /**
   * The Hall of Selection, after the race's own hall if it has one. The start's race field names
   * the folder of those, and each is named after the race's archetype.
   */
  List<Destination> hallsFor(Archetype race) {
    return starts(LEGACY_START)
        .flatMap(
            hall ->
                Stream.of(
                    hall.get(TextField.RACE) == null
                        ? null
                        : hall.get(TextField.RACE) + "/" + race.id(),
                    new ExitTerms(hall).path()))
        .filter(path -> path != null && content.findMapFile(path) != null)
        .map(Destination::entranceOf)
        .toList();
  }

  /** What the content lacks for anyone to play; empty if nothing. */
  public List<String> shortfalls() {
    boolean startExists =
        fallbackStarts().stream()
            .anyMatch(
                start -> content.findMapFile(requireNonNull(new ExitTerms(start).path())) != null);
    return Stream.of(
            races.isEmpty() ? "no race (an archetype of type 1)" : "",
            classes.isEmpty() ? "no class (an archetype of type 37)" : "",
            startExists
                ? ""
                : "no starting map (an archetype of type 22 whose slaying is a map that exists)")
        .filter(lack -> !lack.isEmpty())
        .toList();
  }

  public static @Nullable Archetype pick(List<Archetype> offered, @Nullable String id) {
    return offered.stream().filter(archetype -> archetype.id().equals(id)).findFirst().orElse(null);
  }

  public List<Choice> choices(Archetype raceOrClass) {
    String prefix = raceOrClass.type() == ObjectType.PLAYER ? "race_choice_" : "class_choice_";
    var choices = new ArrayList<Choice>();
    for (int number = 1; ; number++) {
      String options = raceOrClass.extra(prefix + number);
      String question = raceOrClass.extra(prefix + "description_" + number);
      if (options == null || question == null) {
        return choices;
      }
      choices.add(
          new Choice(
              prefix + number,
              question,
              Lines.words(options).stream()
                  .map(content.archetypes()::find)
                  .filter(Objects::nonNull)
                  .toList()));
    }
  }

  public List<Choice> choices(Archetype race, Archetype calling) {
    return Stream.concat(choices(race).stream(), choices(calling).stream())
        .filter(choice -> !choice.options.isEmpty())
        .toList();
  }

  /** Refuses statistics that break the limits on buying them. */
  public void checkBought(Map<IntField, Integer> stats) {
    int least = settings.number(Setting.STARTING_STAT_MIN);
    int most = settings.number(Setting.STARTING_STAT_MAX);
    int points = settings.number(Setting.STARTING_STAT_POINTS);
    for (IntField stat : IntField.STATS) {
      int value = stats.getOrDefault(stat, 0);
      Refusal.unless(
          value >= least && value <= most,
          stat.key() + " must be from " + least + " to " + most + ".");
    }
    Refusal.unless(
        stats.values().stream().mapToInt(n -> n).sum() <= points,
        "You have only " + points + " points to spend.");
  }

  /** Each is the best three of four dice, and together they come to roll_stat_points. */
  public Map<IntField, Integer> roll() {
    int target = settings.number(Setting.ROLL_STAT_POINTS);
    int[] values = new int[ROLL_ORDER.size()];
    for (int attempt = 0; attempt < MAX_ROLLS && IntStream.of(values).sum() != target; attempt++) {
      Arrays.setAll(
          values,
          unused -> IntStream.range(0, 4).map(die -> dice.between(1, 6)).sorted().skip(1).sum());
    }
    if (IntStream.of(values).sum()
        != target) { // a total that dice hardly ever reach is shared out evenly
      Arrays.setAll(values, i -> (target + i) / values.length);
    }
    Arrays.sort(values);
    var stats = new EnumMap<IntField, Integer>(IntField.class);
    ROLL_ORDER.forEach(stat -> stats.put(stat, values[values.length - 1 - stats.size()]));
    return stats;
  }
}

package org.crosswind.protocol.login;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import java.util.stream.IntStream;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.characters.Origins;

/** A new character's rolled stats, which the player may roll again, or swap by their numbers. */
final class RolledStats {
  private final Origins origins;
  private Map<IntField, Integer> values;

  RolledStats(Origins origins) {
    this.origins = origins;
    values = origins.roll();
  }

  Map<IntField, Integer> values() {
    return values;
  }

  void roll() {
    values = origins.roll();
  }

  /** Each stat is named by a digit from 1 to 7. */
  void swap(char firstDigit, char secondDigit) {
    IntField first = Origins.ROLL_ORDER.get(firstDigit - '1');
    IntField second = Origins.ROLL_ORDER.get(secondDigit - '1');
    values.put(first, values.put(second, values.get(first)));
  }

  /** Whether every stat would be at least 1 with the race's own added. */
  boolean allow(Archetype race) {
    return values.entrySet().stream()
        .allMatch(stat -> stat.getValue() + race.get(stat.getKey()) > 0);
  }

  String describe() {
    return IntStream.range(0, Origins.ROLL_ORDER.size())
        .mapToObj(
            i ->
                (i + 1)
                    + ". "
                    + Origins.ROLL_ORDER.get(i).key()
                    + " "
                    + values.get(Origins.ROLL_ORDER.get(i)))
        .collect(joining("  "));
  }
}

package org.crosswind.game.dungeons;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.fields.KeyFields;

/** Places a random map's treasure chests, and the doors that guard them. */
final class TreasureChests {
  private static final int CONCENTRATED = 1;
  private static final int HIDDEN = 2;
  private static final int CHEST_NEEDS_KEY = 4;
  private static final int LOCKED = 8;
  private static final int TRAPPED = 16;
  private static final int SPARSE = 32;
  private static final int RICH = 64;
  private static final int MAX_TREASURES = 1000;

  private final MapInProgress site;
  private final FloorPlan plan;
  private final Dice dice;
  private final LockedDoors lockedDoors;
  private final int options;

  TreasureChests(MapInProgress site, LockedDoors lockedDoors) {
    this.site = site;
    this.lockedDoors = lockedDoors;
    plan = site.plan;
    dice = site.dice;
    int given = site.parameters.get(RandomMapParameters.Figure.TREASUREOPTIONS);
    options = given > 0 ? given : dice.below(2 * RICH);
  }

  private boolean has(int option) {
    return (options & option) != 0;
  }

  /**
   * @param hitPoints of all the level's monsters
   */
  void place(long hitPoints) {
    long usual = hitPoints / 300 + site.parameters.difficulty();
    int treasures =
        rollNearHalf(
            (int) Math.min(MAX_TREASURES, has(SPARSE) ? usual / 2 : has(RICH) ? 2 * usual : usual)
                + 1);
    StyleMaps.Style chests =
        treasures > 0 && site.parameters.wants(RandomMapParameters.Word.TREASURESTYLE)
            ? site.style("cheststyles", RandomMapParameters.Word.CHESTSTYLE).orElse(null)
            : null;
    if (chests == null) {
      return;
    }
    List<Spot> centres =
        site.layout.hasTreasureAtCentre() ? plan.all(FloorPlan.Cell.CENTRE) : List.of();
    if (!has(CONCENTRATED)) {
      for (int i = 0; i < treasures; i++) {
        site.scatter(chest(chests, 1));
      }
    } else if (centres.isEmpty()) {
      inDeadEnd(chest(chests, treasures));
    } else {
      centres.forEach(
          centre -> atCentre(centre, chest(chests, Math.max(1, treasures / centres.size()))));
    }
  }

  /** Below the bound, and most often near half of it. */
  private int rollNearHalf(int bound) {
    return (dice.below(bound) + dice.below(bound) + dice.below(bound)) / 3;
  }

  private Blueprint chest(StyleMaps.Style style, int treasures) {
    int difficulty = site.parameters.difficulty();
    Optional<Blueprint> mimic =
        difficulty > 5 && dice.below(1_000_000) < Math.pow(difficulty, 3)
            ? site.archetype(StockName.MIMIC.id())
            : Optional.empty();
    if (mimic.isPresent()) {
      return mimic.get();
    }
    String code = has(CHEST_NEEDS_KEY) && treasures > 1 ? lockedDoors.looseKey() : null;
    Blueprint chest =
        MapInProgress.altered(
            site.pick(style),
            values -> {
              values.set(IntField.HP, treasures);
              values.set(TextField.RANDOMITEMS, StockName.CHEST_TREASURE.id());
              KeyFields.setCode(values, code);
            });
    return !has(TRAPPED)
        ? chest
        : site.style(StockName.TRAP_STYLE.id())
            .map(
                traps ->
                    MapInProgress.alsoHolding(
                        chest,
                        MapInProgress.altered(
                            site.pick(traps),
                            values -> {
                              values.set(IntField.CHA, 10 + difficulty);
                              values.set(
                                  IntField.LEVEL, Math.max(1, rollNearHalf(3 * difficulty / 2)));
                            })))
            .orElse(chest);
  }

  private void atCentre(Spot centre, Blueprint chest) {
    site.putNear(centre, chest);
    guard(
        plan.reach(centre, spot -> plan.is(spot, FloorPlan.Cell.DOOR)).stream()
            .flatMap(spot -> Spot.STRAIGHT.stream().map(spot::next))
            .filter(spot -> plan.is(spot, FloorPlan.Cell.DOOR))
            .distinct()
            .toList());
  }

  /** In one of the spots with the fewest ways to it. */
  private void inDeadEnd(Blueprint chest) {
    var byWays = new TreeMap<Integer, List<Spot>>();
    for (Spot spot : plan.inside().spots()) {
      if (site.isFree(spot)
          && waysTo(spot).stream()
              .allMatch(way -> site.isFree(way) || plan.is(way, FloorPlan.Cell.DOOR))) {
        byWays.computeIfAbsent(waysTo(spot).size(), unused -> new ArrayList<>()).add(spot);
      }
    }
    if (!byWays.isEmpty()) {
      Spot deadEnd = dice.pick(byWays.firstEntry().getValue());
      if (site.tryPut(deadEnd, chest) && has(LOCKED | HIDDEN)) {
        plan.fill(waysTo(deadEnd), FloorPlan.Cell.DOOR);
        guard(waysTo(deadEnd));
      }
    }
  }

  private List<Spot> waysTo(Spot spot) {
    return spot.ring().stream().filter(next -> plan.at(next).isPassable()).toList();
  }

  private void guard(List<Spot> doors) {
    if (has(LOCKED)) {
      doors.forEach(lockedDoors::lock);
    }
    if (has(HIDDEN)) {
      site.hidden.addAll(doors);
    }
  }
}

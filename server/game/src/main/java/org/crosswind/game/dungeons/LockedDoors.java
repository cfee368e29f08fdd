package org.crosswind.game.dungeons;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.game.fields.KeyFields;
import org.jspecify.annotations.Nullable;

/** Locks a random map's doors, and leaves each key where it can be reached before its door. */
final class LockedDoors {
  private static final List<String> KEYS =
      Stream.concat(
              Stream.of(StockName.KEY.id()),
              Stream.of(
                      "blue",
                      "brown",
                      "darkgray",
                      "darkgreen",
                      "gray",
                      "green",
                      "magenta",
                      "red",
                      "white")
                  .map(StockName.COLOURED_KEY::id))
          .toList();

  private final MapInProgress site;
  private final List<Blueprint> keyArchetypes;
  private final List<String> looseCodes = new ArrayList<>();

  LockedDoors(MapInProgress site) {
    this.site = site;
    keyArchetypes = KEYS.stream().map(site::archetype).flatMap(Optional::stream).toList();
  }

  private @Nullable String newCode() {
    if (keyArchetypes.isEmpty()) {
      site.lacks("archetype '" + KEYS.get(0) + "'");
      return null;
    }
    return Integer.toString(site.dice.below(Integer.MAX_VALUE));
  }

  /** The door stays unlocked in a world that has no keys or no locked doors. */
  void lock(Spot door) {
    String code = site.needed(StockName.LOCKED_DOOR.id()).isPresent() ? newCode() : null;
    if (code != null) {
      site.locked.putIfAbsent(door, code);
    }
  }

  /** The code of a key that may be anywhere on the level; null in a world that has no keys. */
  @Nullable String looseKey() {
    String code = newCode();
    if (code != null) {
      looseCodes.add(code);
    }
    return code;
  }

  /**
   * Goes through the level as a player would, opening one door at a time. Call it when nothing more
   * can block a way.
   */
  void hideKeys(Spot entrance) {
    var shut = new LinkedHashMap<>(site.locked);
    while (!shut.isEmpty()) {
      List<Spot> reach = site.plan.reach(entrance, shut::containsKey);
      Set<Spot> near = new HashSet<>(reach);
      Spot door =
          shut.keySet().stream()
              .filter(spot -> Spot.STRAIGHT.stream().map(spot::next).anyMatch(near::contains))
              .findFirst()
              .orElseThrow();
      hide(requireNonNull(shut.remove(door)), reach);
    }
    looseCodes.forEach(code -> hide(code, site.plan.reach(entrance, spot -> false)));
  }

  /** On a monster if there is one, and else on the floor. */
  private void hide(String code, List<Spot> reach) {
    String name = "key to " + site.parameters.title();
    Blueprint key =
        MapInProgress.altered(
            site.dice.pick(keyArchetypes),
            values -> {
              values.rename(name, "keys to " + site.parameters.title());
              KeyFields.setCode(values, code);
            });
    List<Spot> guarded =
        reach.stream()
            .filter(
                spot ->
                    Lists.reverse(site.pile(spot)).stream()
                        .limit(1)
                        .anyMatch(top -> top.is(Flag.MONSTER)))
            .toList();
    if (guarded.isEmpty()) {
      List<Spot> bare = reach.stream().filter(site::isFree).toList();
      site.put(
          site.dice.pick(
              bare.isEmpty()
                  ? reach.stream().filter(spot -> !site.plan.is(spot, FloorPlan.Cell.DOOR)).toList()
                  : bare),
          key);
    } else {
      List<Blueprint> pile = site.pile(site.dice.pick(guarded));
      pile.add(MapInProgress.alsoHolding(pile.remove(pile.size() - 1), key));
    }
  }
}

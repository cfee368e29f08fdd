package org.crosswind.game.dungeons;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.maps.MapFile;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.content.objects.Blueprint;

/**
 * Walks a generated level as a player could, knowing only its objects. It breaks what is alive, and
 * opens a locked door only with a key that it has found.
 */
final class Explorer {
  private final Map<Spot, List<Blueprint>> piles = new HashMap<>();
  private final Set<Spot> walls = new HashSet<>();
  private final Set<Spot> visited = new HashSet<>();
  private final Block bounds;

  Explorer(MapFile level) {
    MapHeader header = level.header();
    bounds = Block.sized(0, 0, header.width(), header.height());
    for (Blueprint object : level.objects()) {
      var spot = new Spot(object.x(), object.y());
      piles.computeIfAbsent(spot, unused -> new ArrayList<>()).add(object);
      note(spot, object);
      object
          .archetype()
          .parts()
          .forEach(part -> note(spot.plus(part.dx(), part.dy()), part.archetype()));
    }
    explore(new Spot(header.get(MapHeader.Figure.ENTER_X), header.get(MapHeader.Figure.ENTER_Y)));
  }

  private void note(Spot spot, Attributes object) {
    if (!object.is(Flag.ALIVE)
        && object.type() != ObjectType.LOCKED_DOOR
        && Moves.blocked(Moves.WALK, object.get(IntField.MOVE_BLOCK))) {
      walls.add(spot);
    }
  }

  private void explore(Spot entrance) {
    var keys = new HashSet<String>();
    var waiting = new HashMap<String, Spot>();
    var queue = new ArrayDeque<>(List.of(entrance));
    while (!queue.isEmpty()) {
      Spot spot = queue.remove();
      if (!bounds.contains(spot) || walls.contains(spot) || visited.contains(spot)) {
        continue;
      }
      List<Blueprint> pile = piles.getOrDefault(spot, List.of());
      Optional<String> lock =
          pile.stream()
              .filter(object -> object.type() == ObjectType.LOCKED_DOOR)
              .map(door -> door.get(TextField.SLAYING))
              .findFirst();
      if (lock.isPresent() && !keys.remove(lock.get())) {
        waiting.put(lock.get(), spot);
        continue;
      }
      visited.add(spot);
      queue.addAll(spot.ring());
      pile.stream()
          .flatMap(object -> Stream.concat(Stream.of(object), object.inventory().stream()))
          .filter(object -> object.type() == ObjectType.SPECIAL_KEY)
          .map(key -> key.get(TextField.SLAYING))
          .forEach(
              code -> {
                keys.add(code);
                Optional.ofNullable(waiting.remove(code)).ifPresent(queue::add);
              });
    }
  }

  boolean reaches(Blueprint object) {
    return visited.contains(new Spot(object.x(), object.y()));
  }
}

package org.crosswind.world;

import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.List;
import org.crosswind.content.Content;
import org.crosswind.content.Folder;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.content.text.Problems;

/** A world with a few archetypes, and maps drawn in letters. */
final class Props {
  private static final String ARCHETYPES =
      """
      Object floor\nface floor.111\nis_floor 1\nend
      Object wall\nface wall.111\nblocksview 1\nno_pick 1\nend
      Object lamp\nglow_radius 3\nend
      Object gem\nface gem.111\nnrof 1\nweight 20\nend
      Object rock\nface rock.111\nnrof 1\nweight 900\nend
      Object bag\ntype 122\nweight 100\nend
      Object clockwork\nspeed 0.5\nend
      Object inn\nface inn.x11\nno_pick 1\nend\nMore\nObject inn_2\nface inn.x11\nno_pick 1\nx 1\nend
      """;

  final World world = new World(object -> true);
  final Content content;

  Props(Path folder) {
    content =
        new Folder(folder)
            .write("a.arc", ARCHETYPES)
            .write("a.face", "face gem.111\nvisibility 90\nend\n")
            .pictures("floor.111", "wall.111", "gem.111", "rock.111", "inn.x11")
            .load(new Problems());
  }

  GameObject make(String archetype) {
    return world.create(content.archetypes().find(archetype));
  }

  GameObject make(String archetype, int count) {
    GameObject stack = make(archetype);
    stack.set(IntField.NROF, count);
    return stack;
  }

  /** # is a wall and * a lamp. */
  GameMap map(String drawing) {
    List<String> rows = drawing.lines().toList();
    var map =
        new GameMap(
            world,
            "/map",
            new MapHeader(
                ImmutableMap.of("width", "" + rows.get(0).length(), "height", "" + rows.size())));
    for (Square square : map.squares()) {
      char letter = rows.get(square.y()).charAt(square.x());
      square.add(make("floor"));
      if (letter != '.') {
        square.add(make(letter == '#' ? "wall" : "lamp"));
      }
    }
    map.open();
    return map;
  }

  GameMap open(int width, int height) {
    return map((".".repeat(width) + "\n").repeat(height));
  }
}

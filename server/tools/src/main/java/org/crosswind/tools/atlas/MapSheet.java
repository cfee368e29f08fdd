package org.crosswind.tools.atlas;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.crosswind.content.Content;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.fields.Values;
import org.crosswind.content.maps.MapPaths;
import org.crosswind.content.objects.ObjectWriter;
import org.crosswind.content.text.LineWriter;
import org.crosswind.content.text.Problems;
import org.crosswind.tools.Failure;
import org.crosswind.tools.Progress;
import org.crosswind.tools.render.Links;
import org.crosswind.tools.render.NamedMap;
import org.crosswind.tools.render.Painter;
import org.crosswind.tools.render.Plot;
import org.crosswind.tools.render.Scene;
import org.crosswind.tools.render.Sprites;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Side;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** One map as the page shows it. A laid-out map is for one thread at a time. */
final class MapSheet {
  record Summary(
      String path,
      int width,
      int height,
      int difficulty,
      Map<String, String> header,
      Map<Side, String> tiles,
      List<Links.Wire> wires,
      List<Links.Way> exits) {}

  /**
   * @param fields how it differs from its archetype, apart from its message
   */
  record Exhibit(
      String arch,
      String name,
      String face,
      @Nullable String message,
      String fields,
      int connected,
      Links.@Nullable Way exit,
      @Nullable String treasure,
      List<Exhibit> inventory) {}

  private final Scene scene;
  private final Sprites sprites;

  MapSheet(Content content, String path) {
    Path file = content.findMapFile(path);
    if (file == null) {
      throw new Failure("There is no map " + path + ".");
    }
    scene = new Scene(content, path, new NamedMap(path, file).read(content, new Problems()));
    sprites = new Sprites(content.faces(), 0);
  }

  synchronized Summary summary() {
    GameMap map = scene.map();
    var tiles = new EnumMap<Side, String>(Side.class);
    for (Side side : Side.ALL) {
      String tile = map.header().tilePath(side.index());
      if (!tile.isEmpty()) {
        tiles.put(side, MapPaths.resolve(map.path(), tile));
      }
    }
    Links links = Links.of(map);
    return new Summary(
        map.path(),
        map.width(),
        map.height(),
        Math.max(1, map.difficulty()),
        map.header().fields(),
        tiles,
        links.wires(),
        links.exits());
  }

  synchronized byte[] picture(Plot area) {
    return Sprites.png(Painter.paint(scene, scene.part(area), sprites, true, Progress.SILENT));
  }

  /** From the top down. A part of a big object stands for the whole. */
  synchronized List<Exhibit> objectsAt(int x, int y) {
    Plot spot = scene.part(new Plot(x, y, x, y));
    return Lists.reverse(scene.map().square(spot.left(), spot.top()).objects()).stream()
        .map(object -> exhibit(object.head()))
        .toList();
  }

  private static Exhibit exhibit(GameObject object) {
    Values own = object.values().copy();
    own.set(TextField.MSG, object.archetype().get(TextField.MSG));
    var fields = new LineWriter();
    ObjectWriter.differences(object.archetype(), own, fields);
    Square square = object.square();
    return new Exhibit(
        object.archetype().id(),
        object.name(),
        object.face().name(),
        object.get(TextField.MSG),
        fields.toString(),
        object.get(IntField.CONNECTED),
        square == null ? null : Links.wayOf(object, square),
        object.get(TextField.RANDOMITEMS),
        object.contents().stream().map(MapSheet::exhibit).toList());
  }
}

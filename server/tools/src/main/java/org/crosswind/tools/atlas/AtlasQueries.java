package org.crosswind.tools.atlas;

import org.crosswind.content.Content;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.objects.ObjectWriter;
import org.crosswind.content.text.LineWriter;
import org.crosswind.content.text.Source;
import org.crosswind.content.treasure.TreasureList;
import org.crosswind.tools.Failure;
import org.crosswind.tools.Progress;
import org.crosswind.tools.recipes.Crafter;
import org.crosswind.tools.recipes.RecipeBook;
import org.crosswind.tools.render.Plot;
import org.crosswind.tools.render.Sprites;
import org.crosswind.tools.treasure.Drops;
import org.crosswind.tools.treasure.TreasureOdds;
import org.jspecify.annotations.Nullable;

/** What the page can ask of a world. */
record AtlasQueries(Edition edition, QueryParameters parameters) {
  private static final int MAX_DIFFICULTY = 10_000;
  private static final int MAX_LEVEL = 255;

  private record Definition(
      String id, String face, @Nullable String treasure, String text, Source source) {}

  /** The bytes of a PNG, or a value to send as JSON; null if nothing has that path. */
  @Nullable Object to(String path) {
    Content content = edition.content();
    return switch (path) {
      case "/api/status" -> edition.status();
      case "/api/search" -> edition.search(parameters.text("q"));
      case "/api/maps" -> edition.maps();
      case "/api/map" -> sheet().summary();
      case "/api/square" ->
          sheet()
              .objectsAt(
                  parameters.number("x", 0, MapHeader.MAX_SIDE),
                  parameters.number("y", 0, MapHeader.MAX_SIDE));
      case "/api/findings" -> edition.findings(parameters.values().get("path"));
      case "/api/archetype" -> definition();
      case "/api/drops" -> Drops.of(content, parameters.text("name"), 1, Progress.SILENT);
      case "/api/lists" ->
          content.treasures().all().stream()
              .map(TreasureList::name)
              .sorted(String.CASE_INSENSITIVE_ORDER)
              .toList();
      case "/api/treasure" ->
          new TreasureOdds(content)
              .of(parameters.text("list"), parameters.number("difficulty", 0, MAX_DIFFICULTY));
      case "/api/recipes" ->
          new RecipeBook(content, Crafter.at(parameters.number("level", 1, MAX_LEVEL))).all();
      case "/map.png" -> sheet().picture(Plot.parse(parameters.text("area")));
      case "/face.png" ->
          new Sprites(content.faces(), 0).file(content.faces().face(parameters.text("name")));
      default -> null;
    };
  }

  private MapSheet sheet() {
    return edition.sheet(parameters.text("path"));
  }

  private Definition definition() {
    Archetype archetype = edition.content().archetypes().find(parameters.text("name"));
    if (archetype == null) {
      throw new Failure("There is no archetype '" + parameters.text("name") + "'.");
    }
    var text = new LineWriter();
    ObjectWriter.write(archetype, text);
    return new Definition(
        archetype.id(),
        archetype.face().name(),
        archetype.get(TextField.RANDOMITEMS),
        text.toString(),
        archetype.source());
  }
}

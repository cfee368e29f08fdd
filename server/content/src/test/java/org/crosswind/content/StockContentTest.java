package org.crosswind.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.crosswind.content.faces.FaceSet;
import org.crosswind.content.lore.Quest;
import org.crosswind.content.maps.MapFile;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.text.LineWriter;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Stock
class StockContentTest {
  private final Content stock = StockWorld.content();

  @Test
  void everythingLoadsWithoutError() {
    var problems = new Problems();
    Content.load(List.of(Layer.of(StockWorld.DATA)), problems);

    assertThat(problems.errors()).isEmpty();
    assertThat(stock.archetypes().all()).hasSize(5227);
    assertThat(stock.artifacts().all()).hasSize(347);
    assertThat(stock.formulae()).hasSize(385);
    assertThat(stock.regions().all()).hasSize(34);
    assertThat(stock.quests().all()).hasSize(62);
    assertThat(stock.messages()).hasSize(34);
    assertThat(stock.faces().sets()).map(FaceSet::prefix).containsExactly("base", "clsc");
  }

  @Test
  void everyMapLoadsAndRoundTrips() {
    List<String> paths = StockWorld.maps();

    List<String> changed =
        paths.parallelStream()
            .filter(
                path -> {
                  MapFile map = stock.readMap(path, new Problems());
                  var problems = new Problems();
                  return map == null
                      || !map.equals(
                          MapFile.read(
                              new Lines(path, map.text(), problems), stock.binder(problems)))
                      || !problems.errors().isEmpty();
                })
            .toList();

    assertThat(paths).hasSize(4338);
    assertThat(changed).isEmpty();
  }

  private static <T> String text(Collection<T> definitions, BiConsumer<T, LineWriter> writer) {
    var out = new LineWriter();
    definitions.forEach(definition -> writer.accept(definition, out));
    return out.toString();
  }

  @Test
  void everyDefinitionRoundTrips(@TempDir Path folder) throws IOException {
    for (String packed : List.of("image_info", "crossfire.0", "crossfire.1")) {
      Files.copy(StockWorld.DATA.resolve(packed), folder.resolve(packed));
    }
    var copy = new Folder(folder);
    for (String file :
        List.of(
            "faces",
            "animations",
            "smooth",
            "archetypes",
            "treasures",
            "artifacts",
            "formulae",
            "materials",
            "races",
            "messages",
            "maps/regions.reg")) {
      Path original = StockWorld.DATA.resolve(file);
      copy.write(
          file,
          Reprinter.reprint(
              TextFiles.lines(original, new Problems()), FileKind.of(original), stock));
    }
    copy.write("all.quests", text(stock.quests().all(), Quest::write));

    Content again = copy.load(new Problems());

    for (Function<Content, Collection<?>> part :
        List.<Function<Content, Collection<?>>>of(
            content -> content.treasures().all(),
            Content::formulae,
            content -> content.materials().all(),
            content -> content.races().all(),
            Content::messages,
            content -> content.regions().all(),
            content -> content.quests().all())) {
      assertThat(withoutSources(part.apply(again))).isEqualTo(withoutSources(part.apply(stock)));
    }
    assertThat(again.faces().animations()).isEqualTo(stock.faces().animations());
    assertThat(again.archetypes().all())
        .map(Archetype::values)
        .isEqualTo(stock.archetypes().all().stream().map(Archetype::values).toList());
    assertThat(again.archetypes().all())
        .map(StockContentTest::shape)
        .isEqualTo(stock.archetypes().all().stream().map(StockContentTest::shape).toList());
    assertThat(withoutSources(again.artifacts().all()))
        .isEqualTo(withoutSources(stock.artifacts().all()));
  }

  private static String shape(Archetype archetype) {
    return archetype.parts() + " " + archetype.inventory();
  }

  private static List<String> withoutSources(Collection<?> records) {
    return records.stream().map(each -> each.toString().replaceAll("source=/[^\\]]*", "")).toList();
  }
}

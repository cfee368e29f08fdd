package org.crosswind.tools.render;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.crosswind.content.Content;
import org.crosswind.content.faces.FaceSet;
import org.crosswind.content.faces.Faces;
import org.crosswind.content.text.Problem;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.Source;
import org.crosswind.tools.ContentOptions;
import org.crosswind.tools.Failure;
import org.crosswind.tools.OutputOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Draws a map into a PNG file. */
@CommandLine.Command(
    name = "render",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Draws a map at 32 pixels a square, as a client would.",
    footer = {
      "",
      "Examples:",
      "  crosswind render /world/gullhaven -o town.png",
      "  crosswind render --stock /scorn/misc/gatehouse --wiring -o gate.png",
      "  crosswind render --stock /world/world_105_115 --area 0,10,24,34 -o scorn.png"
    })
public final class RenderCommand implements Callable<Integer> {
  private record Rendered(
      String map,
      String file,
      int width,
      int height,
      List<Links.Wire> wires,
      List<Links.Way> exits,
      List<String> problems) {}

  @CommandLine.Parameters(
      paramLabel = "MAP",
      description = "A map path, such as /world/gullhaven, or a file.")
  private String name = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.png",
      required = true,
      description = "Where the picture goes.")
  private Path target = Path.of("");

  @Option(
      names = "--wiring",
      description = "Draw connections and exits over the map, and list them.")
  private boolean wiring;

  @Option(names = "--area", paramLabel = "X1,Y1,X2,Y2", description = "Draw only these squares.")
  private @Nullable String area;

  @Option(names = "--no-smoothing", description = "Do not blend one kind of ground into the next.")
  private boolean sharp;

  @Option(
      names = "--faceset",
      paramLabel = "NAME",
      description = "The set of pictures, such as clsc. Default: the standard one.")
  private @Nullable String faceSet;

  @CommandLine.Mixin private OutputOptions output = new OutputOptions();
  @CommandLine.Mixin private ContentOptions options = new ContentOptions();

  @Override
  public Integer call() {
    if (!Ascii.toLowerCase(target.toString()).endsWith(".png")) {
      throw new Failure("The picture is a PNG, so -o needs a name that ends in .png.");
    }
    Content content = Content.load(options.layers(), new Problems());
    NamedMap map = NamedMap.find(content, name);
    var problems = new Problems();
    var scene = new Scene(content, map.path(), map.read(content, problems));
    Plot plot = area == null ? scene.whole() : scene.part(Plot.parse(area));
    var sprites = new Sprites(content.faces(), faceSetIn(content.faces()));
    BufferedImage image = Painter.paint(scene, plot, sprites, !sharp, output.progress());
    Links links = Links.of(scene.map());
    if (wiring) {
      WiringOverlay.draw(image, plot, map.path(), links);
    }
    try {
      Files.write(target, Sprites.png(image));
    } catch (IOException e) {
      throw new Failure(
          target
              + " cannot be written: "
              + (e instanceof NoSuchFileException ? "there is no such folder" : e),
          e);
    }
    sprites
        .faults()
        .forEach(fault -> problems.warning(new Source(map.file().toString(), 0), fault));
    List<String> faults = problems.all().stream().map(Problem::toString).toList();
    faults.forEach(output.err()::println);
    var result =
        new Rendered(
            map.path(),
            target.toString(),
            image.getWidth(),
            image.getHeight(),
            links.wires(),
            links.exits(),
            faults);
    output.print(result, () -> describe(result));
    return 0;
  }

  private int faceSetIn(Faces faces) {
    int set =
        faceSet == null
            ? 0
            : Iterables.indexOf(
                faces.sets(),
                each ->
                    each.prefix().equalsIgnoreCase(faceSet)
                        || each.name().equalsIgnoreCase(faceSet));
    if (set < 0) {
      throw new Failure(
          "There is no face set '"
              + faceSet
              + "'. This world has: "
              + faces.sets().stream().map(FaceSet::prefix).collect(joining(", "))
              + ".");
    }
    return set;
  }

  private List<String> describe(Rendered result) {
    var lines =
        new ArrayList<>(
            List.of(
                result.file
                    + ": "
                    + result.map
                    + ", "
                    + result.width
                    + " by "
                    + result.height
                    + " pixels"));
    if (wiring) {
      result.wires.forEach(
          wire ->
              lines.add(
                  "connection "
                      + wire.number()
                      + ": "
                      + ends(wire, true)
                      + " -> "
                      + ends(wire, false)));
      for (int i = 0; i < result.exits.size(); i++) {
        Links.Way way = result.exits.get(i);
        lines.add(
            "exit "
                + (i + 1)
                + ": "
                + way.name()
                + " "
                + way.x()
                + ","
                + way.y()
                + " -> "
                + way.path()
                + (way.generated() ? " (generated)" : " " + way.toX() + "," + way.toY()));
      }
    }
    return lines;
  }

  private static String ends(Links.Wire wire, boolean sending) {
    String all =
        wire.ends().stream()
            .filter(end -> end.sends() == sending)
            .map(end -> end.name() + " " + end.x() + "," + end.y())
            .collect(joining("; "));
    return all.isEmpty() ? "no mechanism" : all;
  }
}

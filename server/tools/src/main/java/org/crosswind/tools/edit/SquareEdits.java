package org.crosswind.tools.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.Content;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.tools.render.NamedMap;
import org.crosswind.tools.render.Plot;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The kinds of edit that work on whole squares. */
final class SquareEdits {
  private static final String KEEP = "Add the copies on top of what is there, not in its place.";

  private SquareEdits() {}

  @CommandLine.Command(
      name = "fill",
      description =
          "Puts an archetype on every square. A floor takes the place of the floor; anything else goes on top.",
      footer = {
        "",
        "Examples:",
        "  crosswind edit fill cobbles /world/gullhaven --area 2,2,6,4",
        "  crosswind edit fill sea /world/downs --area 1,1,30,30 --invert"
      })
  static final class Fill extends EditRun {
    @Parameters(index = "0", paramLabel = "ARCH", description = "The archetype.")
    private String name = "";

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "PATH", description = PATHS)
    private List<String> paths = new ArrayList<>();

    @Option(names = "--clear", description = "Empty each square first.")
    private boolean clear;

    @CommandLine.Mixin private AreaOptions area = new AreaOptions();

    @Override
    List<String> paths() {
      return paths;
    }

    @Override
    Edits.Operation operation(Content content) {
      return Edits.fill(content, archetype(content, name), area.squares(), clear);
    }
  }

  @CommandLine.Command(
      name = "clone",
      description = "Copies an area to another place on the same map.",
      footer = {"", "Example:", "  crosswind edit clone /harbour/inn --area 1,1,2,2 --to 5,1"})
  static final class CloneArea extends EditRun {
    @Parameters(arity = "1..*", paramLabel = "PATH", description = PATHS)
    private List<String> paths = new ArrayList<>();

    @Option(
        names = "--area",
        required = true,
        paramLabel = "X1,Y1,X2,Y2",
        description = "The squares to copy.")
    private String area = "";

    @Option(
        names = "--to",
        required = true,
        paramLabel = "X,Y",
        description = "Where their top left corner goes.")
    private String to = "";

    @Option(names = "--keep", description = KEEP)
    private boolean keep;

    @Override
    List<String> paths() {
      return paths;
    }

    @Override
    Edits.Operation operation(Content content) {
      return Edits.cloneArea(Plot.parse(area), Plot.parse(to), keep);
    }
  }

  @CommandLine.Command(
      name = "overlay",
      description =
          "Copies another map, or part of it, onto maps. Its empty squares change nothing.",
      footer = {
        "",
        "Example:",
        "  crosswind edit overlay /harbour/room /world/gullhaven --area 0,0,2,2 --to 4,4"
      })
  static final class Overlay extends EditRun {
    @Parameters(
        index = "0",
        paramLabel = "SOURCE",
        description = "The map path or file to copy from.")
    private String source = "";

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "PATH", description = PATHS)
    private List<String> paths = new ArrayList<>();

    @Option(
        names = "--area",
        paramLabel = "X1,Y1,X2,Y2",
        description = "The squares of the source to copy. Default: all.")
    private @Nullable String area;

    @Option(
        names = "--to",
        paramLabel = "X,Y",
        description = "Where their top left corner goes. Default: where it is in the source.")
    private @Nullable String to;

    @Option(names = "--keep", description = KEEP)
    private boolean keep;

    @Override
    List<String> paths() {
      return paths;
    }

    @Override
    Edits.Operation operation(Content content) {
      Path file = NamedMap.find(content, source).file();
      Plot plot =
          area == null ? Plot.sized(MapHeader.MAX_SIDE, MapHeader.MAX_SIDE) : Plot.parse(area);
      return Edits.overlay(
          FileShelf.read(file, content), plot, to == null ? plot : Plot.parse(to), keep);
    }
  }
}

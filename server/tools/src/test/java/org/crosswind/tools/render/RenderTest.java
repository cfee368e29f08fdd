package org.crosswind.tools.render;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.crosswind.content.Folder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class RenderTest {
  private static final int GREEN = 0x00AA00;
  private static final int YELLOW = 0xEEEE00;
  private static final int RED = 0xCC0000;

  @TempDir Path root;
  private final StringWriter said = new StringWriter();
  private Folder folder;

  @BeforeEach
  void writeWorld() {
    // Each picture of the sheet has a colour of its own: its row, then its column.
    var sheet = new BufferedImage(512, 64, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < 512 * 64; i++) {
      sheet.setRGB(i % 512, i / 512, (i / 512 / 32 + 1) << 8 | i % 512 / 32);
    }
    folder =
        new Folder(root)
            .write("archetypes/grass.base.111.png", plain(GREEN, 1, 1))
            .write("archetypes/sand.base.111.png", plain(YELLOW, 1, 1))
            .write("archetypes/barn.base.111.png", plain(RED, 2, 2))
            .write("archetypes/edges.base.111.png", Sprites.png(sheet))
            .write("archetypes/all.face", "face grass.111\nsmoothface edges.111\nend\n")
            .write(
                "archetypes/all.arc",
                """
        Object grass
        face grass.111
        is_floor 1
        smoothlevel 9
        end
        Object sand
        face sand.111
        is_floor 1
        smoothlevel 1
        end
        Object barn
        face barn.111
        no_pick 1
        end
        More
        Object barn_2
        face barn.111
        no_pick 1
        x 1
        end
        Object lever
        type 93
        end
        Object gate
        type 91
        end
        Object door
        type 66
        end
        """);
  }

  private static byte[] plain(int colour, int width, int height) {
    var image = new BufferedImage(32 * width, 32 * height, BufferedImage.TYPE_INT_RGB);
    var canvas = image.createGraphics();
    canvas.setColor(new Color(colour));
    canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
    return Sprites.png(image);
  }

  private static String at(String archetype, int x, int y, String... fields) {
    return "arch "
        + archetype
        + "\nx "
        + x
        + "\ny "
        + y
        + "\n"
        + String.join("\n", fields)
        + "\nend\n";
  }

  /** Three by three, of sand. */
  private void map(String name, String header, String... objects) {
    folder.write(
        "maps/" + name,
        "arch map\nwidth 3\nheight 3\n"
            + header
            + "\nend\n"
            + IntStream.range(0, 9).mapToObj(i -> at("sand", i / 3, i % 3)).collect(joining())
            + String.join("", objects));
  }

  private BufferedImage render(String... words) throws IOException {
    var line =
        new CommandLine(new RenderCommand())
            .setOut(new PrintWriter(said, true))
            .setErr(new PrintWriter(said, true));
    Path file = root.resolve("out.png");
    line.parseArgs(
        Stream.concat(Stream.of(words), Stream.of("-data", root.toString(), "-o", file.toString()))
            .toArray(String[]::new));
    line.<RenderCommand>getCommand().call();
    return ImageIO.read(file.toFile());
  }

  private static List<Integer> centres(BufferedImage image) {
    int width = image.getWidth() / 32;
    return IntStream.range(0, width * image.getHeight() / 32)
        .mapToObj(i -> image.getRGB(i % width * 32 + 16, i / width * 32 + 16) & 0xFFFFFF)
        .toList();
  }

  @Test
  void aBigPictureReachesUpFromItsFootAndWhatIsHiddenIsNotDrawn() throws IOException {
    map("a", "", at("barn", 1, 1), at("grass", 0, 2, "invisible 1"));

    assertThat(centres(render("/a")))
        .containsExactly(YELLOW, RED, RED, YELLOW, RED, RED, YELLOW, YELLOW, YELLOW);
    assertThat(centres(render(root.resolve("maps/a").toString(), "--area", "0,0,1,0")))
        .containsExactly(YELLOW, RED);
  }

  @Test
  void higherGroundLapsOntoItsNeighbours() throws IOException {
    map("a", "", at("grass", 1, 1));
    map("sharp", "nosmooth 1", at("grass", 1, 1));

    assertThat(centres(render("/a")))
        .containsExactly(0x204, 0x108, 0x208, 0x104, GREEN, 0x101, 0x202, 0x102, 0x201);
    assertThat(centres(render("/a", "--no-smoothing")))
        .containsOnly(YELLOW, GREEN)
        .isEqualTo(centres(render("/sharp")));
  }

  @Test
  void tilesReachOverTheEdgeAndAnEdgeCoversItsCorners() throws IOException {
    map("a", "tile_path_4 west");
    map("west", "tile_path_2 a", at("grass", 2, 1), at("grass", 2, 2), at("barn", 2, 0));

    assertThat(centres(render("/a", "--area", "0,0,0,2"))).containsExactly(RED, 0x101, 0x101);
  }

  @Test
  void wiringIsDrawnAndListed() throws IOException {
    map(
        "a",
        "",
        at("lever", 0, 0, "connected 7"),
        at("gate", 2, 0, "connected 7"),
        at("door", 1, 2, "slaying cellar/b", "hp 4", "sp 5"));

    assertThat(render("/a").getRGB(48, 19) & 0xFFFFFF).isEqualTo(YELLOW);
    BufferedImage wired = render("/a", "--wiring");

    assertThat(wired.getRGB(48, 19) & 0xFFFFFF).isNotEqualTo(YELLOW);
    assertThat(wired.getRGB(48, 65) & 0xFFFFFF).isEqualTo(0xFFFFFF);
    assertThat(said.toString())
        .contains("connection 7: lever 0,0 -> gate 2,0", "exit 1: door 1,2 -> /cellar/b 4,5");
  }

  @Test
  void namesWhatItCannotDraw() throws IOException {
    map("a", "", at("barn", 0, 1), at("silo", 0, 0));
    folder
        .write("archetypes/barn.base.111.png", Arrays.copyOf(plain(RED, 2, 2), 50))
        .write("maps/notes", "hello")
        .write("maps/huge", "arch map\nwidth 300\nheight 300\nend\n");

    render("/a", "--json");

    assertThat(said.toString())
        .contains("barn.111 is left out", "no archetype 'silo'", "\"width\": 96");
    assertThatThrownBy(() -> render("/b")).hasMessageContaining("no map or file /b");
    assertThatThrownBy(() -> render("/notes"))
        .hasMessageContaining("notes:1: error: a map must start");
    assertThatThrownBy(() -> render("/huge")).hasMessageContaining("limit of 40000");
  }
}

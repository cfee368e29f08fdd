package org.crosswind.tools.edit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crosswind.content.Folder;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.maps.MapFile;
import org.crosswind.content.text.Problems;
import org.crosswind.game.saves.Change;
import org.crosswind.game.saves.MemoryStore;
import org.crosswind.tools.Failure;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class EditTest {
  private static final String ARCHETYPES =
      """
      Object grass
      is_floor 1
      end
      Object sand
      is_floor 1
      end
      Object chest
      end
      Object apple
      food 10
      end
      Object pear
      end
      Object barn
      end
      More
      Object barn_2
      x 1
      end
      """;
  private static final String HEADER =
      "arch map\nname Café\nwidth 3\nheight 2\nmsg\narch apple\nend\nendmsg\nend\n";
  private static final String MAP =
      HEADER
          + """
      # the lawn
      arch grass
      end
      ARCH  Apple
        name Äpfel
      End

      arch grass
      x 2
      elevation 7
      end
      arch chest
      x 2
      arch chest
      arch apple
      food 20
      end
      end
      end
      """;

  @TempDir Path root;
  private final MemoryStore store = new MemoryStore();
  private StringWriter out;
  private StringWriter err;
  private Folder folder;

  @BeforeEach
  void writeWorld() {
    folder = new Folder(root).write("archetypes/all.arc", ARCHETYPES).write("maps/farm", MAP);
  }

  private int edit(String... words) {
    out = new StringWriter();
    err = new StringWriter();
    return new CommandLine(new EditCommand(local -> store))
        .setOut(new PrintWriter(out, true))
        .setErr(new PrintWriter(err, true))
        .setExecutionExceptionHandler(
            (fault, line, parsed) -> {
              assertThat(fault).isInstanceOf(Failure.class);
              err.write(fault.getMessage());
              return 1;
            })
        .execute(
            Stream.concat(Stream.of(words), Stream.of("-data", root.toString()))
                .toArray(String[]::new));
  }

  private String written(String command) throws IOException {
    assertThat(edit((command + " --write").split(" "))).as("%s", err).isZero();
    return farm();
  }

  private String farm() throws IOException {
    return Files.readString(root.resolve("maps/farm"));
  }

  @Test
  void showsADiffAndChangesNothingWithoutWrite() throws IOException {
    edit("replace", "apple", "pear", "/");

    assertThat(out.toString())
        .contains(
            "@@ -10,7 +10,7 @@\n # the lawn\n arch grass\n end\n-ARCH  Apple\n+arch pear\n   name Äpfel\n")
        .contains("1 change in 1 of 1 map. Add --write");
    assertThat(farm()).isEqualTo(MAP);
  }

  static Stream<Arguments> savedForms() {
    return Stream.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252")
        .flatMap(
            charset ->
                Stream.of("\n", "\r\n", "\r")
                    .flatMap(
                        ending ->
                            Stream.of("", "\uFEFF")
                                .filter(mark -> mark.isEmpty() || charset.startsWith("UTF"))
                                .map(
                                    mark -> Arguments.of(Charset.forName(charset), ending, mark))));
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void keepsTheEncodingAndLineEnds(Charset charset, String ending, String mark) throws IOException {
    folder.write("maps/farm", (mark + MAP.replace("\n", ending)).getBytes(charset));

    edit("set", "apple", "title", "brûlée", "/farm", "--write");

    assertThat(root.resolve("maps/farm"))
        .hasBinaryContent(
            (mark + MAP.replace("Äpfel\n", "Äpfel\n  title brûlée\n").replace("\n", ending))
                .getBytes(charset));
  }

  @Test
  void keepsMixedLineEndsStrayBytesAndAnUnfinishedLastLine() {
    String mixed =
        "arch map\r\nwidth 2\nheight 1\r\r\nname \u0081\u00c3\u00a9\u00ff \rend\narch grass\nend";
    folder.write("maps/farm", mixed.getBytes(ISO_8859_1));

    edit("fill", "pear", "/farm", "--area", "1,0", "--write");

    assertThat(root.resolve("maps/farm"))
        .hasBinaryContent((mixed + "\r\narch pear\r\nx 1\r\nend\r\n").getBytes(ISO_8859_1));
  }

  @Test
  void replacesInInventoriesAtAnyDepth() throws IOException {
    assertThat(written("replace app* pear / --inside chest --reset"))
        .isEqualTo(MAP.replace("arch apple\nfood 20\n", "arch pear\n"));
  }

  @Test
  void choosesByAreaAndByValuesThatComeFromTheArchetype() throws IOException {
    assertThat(written("delete * / --area 0,1,1,0 --invert --where is_floor=true"))
        .isEqualTo(MAP.replace("arch grass\nx 2\nelevation 7\nend\n", ""));
    assertThat(written("delete * / --where food=10")).doesNotContain("Äpfel").contains("food 20");
  }

  @Test
  void setsAndRemovesFieldsOfObjectsAndHeaders() throws IOException {
    assertThat(written("unset grass elevation /")).isEqualTo(MAP.replace("elevation 7\n", ""));
    assertThat(written("set chest value 5 /"))
        .contains("arch chest\nx 2\nvalue 5\narch chest\narch apple");
    assertThat(written("set map name Farm /")).startsWith("arch map\nname Farm\nwidth 3\n");
  }

  @Test
  void aMessageCannotBreakOutOfItsBlock() {
    edit("set", "apple", "msg", "one\nendmsg\nend", "/", "--write");

    MapFile map = folder.load(new Problems()).readMap("/farm", new Problems());
    assertThat(map.objects()).hasSize(4);
    assertThat(map.objects().get(1).get(TextField.MSG)).isEqualTo("one\nendmsg\nend\n");
  }

  @Test
  void aFloorTakesTheFloorsPlaceAndNewSquaresGoInOrder() throws IOException {
    String filled =
        MAP.replace("arch grass", "arch sand").replace("End\n", "End\narch sand\nx 1\nend\n");

    assertThat(written("fill sand /farm --area 0,0,2,0")).isEqualTo(filled);
    assertThat(written("fill sand /farm --area 0,0,2,0")).isEqualTo(filled);
    assertThat(written("fill pear /farm --area 2,0 --clear"))
        .endsWith("x 1\nend\n\narch pear\nx 2\nend\n");
  }

  @Test
  void clonesOverlappingAreasFromWhatWasThereBefore() throws IOException {
    written("clone /farm --area 0,0,1,0 --to 1,0");

    assertThat(folder.load(new Problems()).readMap("/farm", new Problems()).objects())
        .extracting(object -> object.name() + object.x())
        .containsExactly("grass0", "Äpfel0", "grass1", "Äpfel1");
  }

  @Test
  void overlaysAnotherMapWithThePartsOfItsBigObjects() throws IOException {
    folder.write(
        "maps/yard",
        "arch map\nwidth 2\nheight 2\nend\narch barn\ny 1\nend\nMore\narch barn_2\nx 1\ny 1\nend\n");

    assertThat(written("overlay /yard /farm --to 1,0"))
        .isEqualTo(
            MAP.replace(
                "End\n", "End\narch barn\ny 1\nx 1\nend\nMore\narch barn_2\nx 2\ny 1\nend\n"));
    assertThat(written("delete barn /farm")).isEqualTo(MAP);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "replace apple plum /|no archetype 'plum'",
        "set apple food lots /|needs a whole number",
        "set apple end 1 /|not the name of a field",
        "set apple x 9 /|Use clone",
        "set apple name caf\uFFFD /|this locale",
        "set map darkness 9 /|from 0 to 5",
        "delete apple /nowhere|no map, file or folder",
        "delete apple / --area 1,2,3|is not X,Y",
        "delete * / --where food=lots|needs a whole number",
        "clone /farm --area 0,0,2,0 --to 1,0|3,0, which is off the map",
        "delete apple / -local nowhere|no saved game"
      })
  void refusesBadInput(String command, String reason) throws IOException {
    assertThat(edit((command + " --write").split(" "))).isOne();
    assertThat(err.toString()).contains(reason);
    assertThat(farm()).isEqualTo(MAP);
  }

  @Test
  void leavesABrokenMapAloneAndNamesTheLine() throws IOException {
    String broken = HEADER + "arch apple\nmsg\nhello\nend\n";
    folder.write("maps/broken", broken);

    assertThat(edit("delete", "apple", "/", "--write", "--json")).isOne();

    assertThat(err.toString()).contains("broken:11: error: 'msg' is never closed");
    assertThat(out.toString()).contains("\"changes\": 1");
    assertThat(root.resolve("maps/broken")).hasContent(broken);
    assertThat(farm()).doesNotContain("Äpfel");
  }

  @Test
  void writesThroughLinksKeepsPermissionsAndLeavesNoOtherFile() throws IOException {
    Path farm = root.resolve("maps/farm");
    Files.setPosixFilePermissions(farm, PosixFilePermissions.fromString("rw-rw-r--"));
    Path link = Files.createSymbolicLink(root.resolve("maps/alias"), farm);

    assertThat(written("delete apple /")).doesNotContain("Äpfel");

    assertThat(link).isSymbolicLink();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(farm)))
        .isEqualTo("rw-rw-r--");
    assertThat(root.resolve("maps").toFile().list()).containsExactlyInAnyOrder("farm", "alias");
  }

  @Test
  void writesNothingIfAMapIsSavedMeanwhile() throws IOException {
    folder.write("maps/later", MAP);
    try (var shelf = new FileShelf(folder.load(new Problems()), List.of("/"))) {
      for (String name : shelf.names()) {
        MapDraft draft = shelf.open(name);
        draft.objectsAt(new MapDraft.Position(0, 0)).forEach(Passage::remove);
        shelf.stage(draft);
      }
      folder.write("maps/later", HEADER);

      assertThatThrownBy(shelf::commit).hasMessageContaining("later was saved by something else");
    }
    assertThat(farm()).isEqualTo(MAP);
    assertThat(root.resolve("maps").toFile().list()).hasSize(2);
  }

  @Test
  void editsACServersUniqueItemsAndPrivateMapsButNotItsCharacters() throws IOException {
    folder
        .write("var/unique-items/farm.v00", "arch apple\nx 2\nend\n")
        .write("var/players/Ann/_farm", MAP)
        .write("var/players/Ann/Ann.pl", "password x\narch apple\nend\n");

    written("replace apple pear " + root.resolve("var"));

    assertThat(root.resolve("var/unique-items/farm.v00")).hasContent("arch pear\nx 2\nend\n");
    assertThat(Files.readString(root.resolve("var/players/Ann/_farm"))).contains("arch pear");
    assertThat(root.resolve("var/players/Ann/Ann.pl")).content().contains("apple");
  }

  @Test
  void editsASavedGame() throws IOException {
    String apple = "arch apple\nx 1\nend\n";
    folder.write("var/crosswind.mv.db", "");
    store
        .write(
            List.of(
                Change.put("map/farm//1,0", apple),
                Change.put("map/farm//overlay", apple),
                Change.put("map/farmhouse//1,0", apple),
                Change.put("home/ann/farm//header", HEADER),
                Change.put("home/ann/farm//1,0", apple),
                Change.put("home/bob/farm//header", HEADER)))
        .join();
    String local = " -local " + root.resolve("var");

    edit(("delete apple /farm" + local).split(" "));
    assertThat(store.read("map/farm//").join()).containsEntry("1,0", apple);
    written("delete apple /farm" + local);
    written("fill pear ~Ann --area 2,1" + local);

    assertThat(store.read("map/").join())
        .isEqualTo(Map.of("farm//1,0", "", "farm//overlay", "", "farmhouse//1,0", apple));
    assertThat(store.read("home/").join())
        .isEqualTo(
            Map.of(
                "ann/farm//header",
                HEADER,
                "ann/farm//1,0",
                "",
                "ann/farm//2,1",
                "arch pear\nx 2\ny 1\nend\n",
                "bob/farm//header",
                HEADER));
    assertThat(farm()).isEqualTo(MAP);
  }
}

package org.crosswind.content;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crosswind.content.faces.Face;
import org.crosswind.content.faces.Faces;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.RealField;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.lore.Quest;
import org.crosswind.content.maps.MapPaths;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReadingTest {
  private static final String ARC =
      """
      # A sign.
      Object sign
      name Café Zoë
      move_block all -boat
      speed -0.25
      msg
      First line
        # not a comment, and indented
      endmsg
      colour sea green
      end
      """;

  @TempDir Path folder;
  private final Problems problems = new Problems();

  private Content load(String file, String text) {
    return new Folder(folder).write(file, text).load(problems);
  }

  private List<String> faults() {
    return problems.all().stream()
        .map(problem -> problem.toString().replace(folder + "/", ""))
        .toList();
  }

  static Stream<Arguments> savings() {
    return Stream.of(
        Arguments.of("UTF-8", ARC.getBytes(UTF_8)),
        Arguments.of("a byte-order mark", ("\uFEFF" + ARC).getBytes(UTF_8)),
        Arguments.of("UTF-16", ARC.getBytes(StandardCharsets.UTF_16)),
        Arguments.of("UTF-16LE with no mark", ARC.getBytes(StandardCharsets.UTF_16LE)),
        Arguments.of("UTF-32", ("\uFEFF" + ARC).getBytes(Charset.forName("UTF-32LE"))),
        Arguments.of("Windows-1252", ARC.getBytes(Charset.forName("windows-1252"))),
        Arguments.of("CRLF", ARC.replace("\n", "\r\n").getBytes(UTF_8)),
        Arguments.of("CR", ARC.replace("\n", "\r").getBytes(UTF_8)),
        Arguments.of("indents", ARC.indent(4).getBytes(UTF_8)),
        Arguments.of(
            "tabs and trailing space",
            ARC.replace("name ", "\tname\t").replace("\n", " \n").strip().getBytes(UTF_8)),
        Arguments.of(
            "letter case",
            ARC.replace("Object", "OBJECT")
                .replace("msg", "Msg")
                .replace("move_block all", "Move_Block ALL")
                .getBytes(UTF_8)),
        Arguments.of("a decimal comma", ARC.replace("0.25", "0,25").getBytes(UTF_8)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("savings")
  void aFileReadsTheSameHoweverItWasSaved(String how, byte[] bytes) {
    Archetype sign =
        new Folder(folder).write("sign.arc", bytes).load(problems).archetypes().find("sign");

    assertThat(faults())
        .isEqualTo(
            how.equals("Windows-1252")
                ? List.of(
                    "sign.arc:3: warning: this is not UTF-8, so it is read as Windows-1252; if that is wrong, save the file as UTF-8")
                : List.of());
    assertThat(sign.name()).isEqualTo("Café Zoë");
    assertThat(sign.get(IntField.MOVE_BLOCK)).isEqualTo(15);
    assertThat(sign.get(RealField.SPEED)).isEqualTo(-0.25);
    assertThat(sign.get(TextField.MSG)).isEqualTo("First line\n  # not a comment, and indented\n");
    assertThat(sign.extras()).isEqualTo(Map.of("colour", "sea green"));
  }

  @Test
  void aStrayByteLeavesTheUtf8AroundItAlone() {
    assertThat(TextFiles.decode(new byte[] {(byte) 0xC3, (byte) 0xAB, (byte) 0xE9, '!'}))
        .isEqualTo("ëé!");
  }

  @Test
  void faultsNameFileAndLineAndTheRestLoads() {
    Content content =
        load(
            "a.arc",
            "Object a\nweight heavy\nface gone.111\narch ghost\nend\nrandomitems nothing\nObject b\nnrof -3\nend\n");

    assertThat(faults())
        .containsExactlyInAnyOrder(
            "a.arc:1: warning: 'Object a' is never closed with 'end'",
            "a.arc:2: warning: weight needs a whole number; 'heavy' is read as 0",
            "a.arc:3: warning: no picture for face 'gone.111'",
            "a.arc:4: error: no archetype 'ghost'; the object is left out",
            "a.arc:1: error: no treasure list 'nothing'",
            "a.arc:8: warning: nrof must be from 0 to 2147483647; -3 is read as 0");
    assertThat(content.archetypes().all()).map(Archetype::id).containsExactly("a", "b");
  }

  @Test
  void anArchetypeMayHoldOneDefinedLaterButNotItself() {
    Content content =
        load("a.arc", "Object bag\narch gem\nnrof 2\nend\narch bag\nend\nend\nObject gem\nend\n");

    assertThat(content.archetypes().find("bag").inventory())
        .map(Blueprint::toString)
        .containsExactly("arch gem\nnrof 2\nend\n");
    assertThat(faults()).contains("a.arc:5: error: 'bag' would hold itself, or nests too deep");
  }

  @Test
  void nestingBeyondTheLimitLosesOnlyWhatIsTooDeep() {
    Content content = load("a.arc", "Object box\nend\n");
    String text =
        "arch box\n".repeat(100_000) + "end\n".repeat(100_000) + "arch box\nname after\nend\n";

    List<Blueprint> read = content.binder(problems).readAll(new Lines("deep", text, problems));

    assertThat(read).map(Blueprint::name).containsExactly("box", "after");
    assertThat(faults())
        .containsExactly(
            "deep:66: error: inventories nest deeper than the limit of 64; this object is left out");
  }

  @Test
  void partsThatShareAFaceAreOneBigPicture() {
    new Folder(folder).pictures("inn.x11");
    Archetype inn =
        load(
                "a.arc",
                "Object inn\nface inn.x11\nend\nMore\nObject inn_2\nface inn.x11\nx 1\nend\nMore\nObject inn_3\nface inn.x11\ny 2\nend\n")
            .archetypes()
            .find("inn");

    assertThat(inn.parts())
        .extracting(Archetype.Part::dx, Archetype.Part::dy)
        .containsExactly(tuple(1, 0), tuple(0, 2));
    assertThat(List.of(inn.imageWidth(), inn.imageHeight())).containsExactly(2, 3);
  }

  @Test
  void aLaterLayerOverridesByName() {
    new Folder(folder)
        .write("base/a.arc", "Object a\nhp 1\nend\nObject b\nhp 1\nend\n")
        .write("base/maps/m", "base")
        .write("base/maps/n", "base")
        .write("mine/archetypes/b.arc", "Object b\nhp 2\nend\n")
        .write("mine/maps/m", "mine")
        .write("mine/notes/c.arc", "Object c\nend\n");

    Content content =
        Content.load(
            List.of(Layer.of(folder.resolve("base")), Layer.of(folder.resolve("mine"))), problems);

    assertThat(content.archetypes().all())
        .extracting(Archetype::id, a -> a.get(IntField.HP))
        .containsExactly(tuple("a", 1), tuple("b", 2));
    assertThat(content.findMapFile("/m")).hasContent("mine");
    assertThat(content.findMapFile("/n")).hasContent("base");
  }

  @Test
  void anArchTreeHasItsFaceSetsAndFallsBackToTheBase() {
    byte[] classic = {(byte) 0x89, 'P', 'N', 'G', 1, 2, 3, 4};
    Faces faces =
        new Folder(folder)
            .write(
                "arch/image_info",
                "base:standard::32x32:none:Plain.\nclsc:classic:base:32x32:none:Old.\n")
            .pictures("arch/one.111", "arch/two.111", "arch/dev/old.111")
            .write("arch/two.clsc.111.png", classic)
            .write(
                "arch/one.face",
                "face one.111\nvisibility 50\nsmoothface two.111\nend\nanimation spin\nfacings 2\none.111\ntwo.111\nmina\n")
            .load(problems)
            .faces();

    assertThat(faults()).isEmpty();
    assertThat(faces.picture(faces.find("one.111"), 1).set()).isEqualTo(0);
    assertThat(faces.picture(faces.find("two.111"), 1).png()).isEqualTo(ByteBuffer.wrap(classic));
    assertThat(faces.find("one.111"))
        .extracting(Face::visibility, Face::smooth)
        .containsExactly(50, "two.111");
    assertThat(faces.findAnimation("spin").frames())
        .map(Face::name)
        .containsExactly("one.111", "two.111");
    assertThat(faces.find("old.111")).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "/a/b/map, other, /a/b/other",
    "/a/b/map, ../c/./d, /a/c/d",
    "/a/map, /../../etc/passwd, /etc/passwd",
    "/a/map, ..\\..\\..\\x, /x",
    "/a/map, //b//c/, /b/c"
  })
  void aMapPathCannotLeaveTheMaps(String from, String path, String resolved) {
    assertThat(MapPaths.resolve(from, path)).isEqualTo(resolved);
  }

  @Test
  void aMapKeepsItsOtherObjectsWhenOneIsWrong() {
    new Folder(folder)
        .write(
            "maps/m",
            "arch map\nwidth 2\nheight 2\nend\narch ghost\narch gem\nend\nend\narch gem\nx 7\ny 1\nend\n")
        .write("maps/huge", "arch map\nwidth 2\nend\n");
    Content content = load("a.arc", "Object gem\nend\n");

    assertThat(content.readMap("/m", problems).objects())
        .map(Blueprint::toString)
        .containsExactly("arch gem\nx 1\ny 1\nend\n");
    assertThat(content.readMap("/huge", problems)).isNull();
    assertThat(faults())
        .containsExactly(
            "maps/m:5: error: no archetype 'ghost'; the object is left out",
            "maps/m:9: warning: gem at 7,1 is off the map; it is moved to the edge",
            "maps/huge:1: error: a map needs a width and a height");
  }

  @Test
  void aCursedArtifactMakesArmourHeavierAndSlowerByItsFormerBonus() {
    new Folder(folder)
        .write("a.artifacts", "Allowed mail\nchance 1\nObject Woe\ntype 16\ncursed 1\nend\n");
    Content content = load("a.arc", "Object mail\ntype 16\nweight 40000\nlast_sp 13\nend\n");
    var text = new Lines("m", "arch mail\nmagic 4\nweight 24000\nartifact Woe\nend\n", problems);

    Blueprint mail = content.binder(problems).readAll(text).get(0);

    assertThat(Stream.of(IntField.MAGIC, IntField.WEIGHT, IntField.LAST_SP).map(mail::get))
        .containsExactly(-4, 56_000, 7);
  }

  @Test
  void anArtifactLineChangesTheObjectOnceAndNotAgainWhenSaved() {
    new Folder(folder)
        .write(
            "a.artifacts",
            "Allowed sword\nchance 1\nObject Wrath\ntype 15\ndam 15\nweight 50\nvalue 3\nhp -7\nStr 2\nend\n");
    Content content =
        load("a.arc", "Object sword\ntype 15\ndam 10\nweight 1000\nvalue 20\nhp 1\nend\n");

    Blueprint sword =
        content
            .binder(problems)
            .readAll(new Lines("m", "arch sword\nartifact Wrath\nend\n", problems))
            .get(0);

    assertThat(
            Stream.of(IntField.DAM, IntField.WEIGHT, IntField.VALUE, IntField.HP, IntField.STR)
                .map(sword::get))
        .containsExactly(15, 500, 60, 7, 2);
    assertThat(sword.get(TextField.TITLE)).isEqualTo("of Wrath");
    assertThat(content.binder(problems).readAll(new Lines("saved", sword.toString(), problems)))
        .containsExactly(sword);
  }

  @Test
  void theRacesFileAddsToTheRaceField() {
    new Folder(folder).write("races", "RACE undead\n  ghost\n  !bat\n");
    Content content =
        load("a.arc", "Object ghost\nrace spirit\nend\nObject bat\nrace animal\nend\n");

    assertThat(content.archetypes().all())
        .map(a -> a.get(TextField.RACE))
        .containsExactly("undead,spirit", "animal");
  }

  @Test
  void aQuestFileIsReadOnceEvenIfItIncludesItself() {
    Content content =
        load(
            "maps/world.quests",
            "include world.quests\nquest a\nstep 10\nsetwhen\nb <=20\nend_setwhen\nend_step\nquest b\nend_quest\n");

    assertThat(content.quests().all()).map(Quest::code).containsExactly("a", "b");
    assertThat(content.quests().find("a").steps().get(0).conditions())
        .containsExactly(new Quest.Condition("b", 0, 20, false));
    assertThat(faults())
        .containsExactly(
            "maps/world.quests:2: warning: 'quest a' is never closed with 'end_quest'");
  }
}

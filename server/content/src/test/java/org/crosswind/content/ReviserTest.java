package org.crosswind.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.crosswind.content.faces.Animation;
import org.crosswind.content.faces.Face;
import org.crosswind.content.faces.Faces;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.lore.Formula;
import org.crosswind.content.lore.Quest;
import org.crosswind.content.maps.Region;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.text.Catalogue;
import org.crosswind.content.text.Problem;
import org.crosswind.content.text.Problems;
import org.crosswind.content.treasure.TreasureList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReviserTest {
  @TempDir Path root;
  private Folder folder;
  private Content content;
  private Reviser reviser;

  @BeforeEach
  void load() {
    folder =
        new Folder(root)
            .pictures("rat.111", "rat.112")
            .write("rat.face", "animation rat\nrat.111\nrat.112\nmina\n")
            .write(
                "rat.arc",
                "Object rat\nface rat.111\nhp 3\nend\nObject tail\ntype 6\nend\nObject stray\nrandomitems lost\nend\n");
    content = folder.load(new Problems());
    reviser = new Reviser(content);
    reviser.prepare();
  }

  private void reload() {
    Revision revision = reviser.read();
    assertThat(revision.faults()).isEmpty();
    var unused = revision.adopt();
  }

  @Test
  void viewsThatWereHandedOutShowEveryKindOfNewDefinition() {
    Catalogue<TreasureList> treasures = content.treasures();
    Catalogue<Quest> quests = content.quests();
    Catalogue<Region> regions = content.regions();
    List<Formula> formulae = content.formulae();
    List<Archetype> food = content.archetypesOf(ObjectType.FOOD);
    List<Path> maps = content.mapFolders();
    assertThat(food).hasSize(1);
    assertThat(reviser.readNews()).isEmpty();

    folder
        .write("pie.arc", "Object pie\ntype 6\nend\n")
        .write("rat.trs", "treasure rat\narch tail\nend\n")
        .write("pie.formulae", "Object NONE\narch pie\ningred tail\n")
        .write(
            "pie.artifacts", "Allowed all\nchance 1\nObject plenty\ntype 6\narch tail\nend\nend\n")
        .write("maps/pie.quests", "quest pie\ntitle Pie\nend_quest\n")
        .write("maps/regions.reg", "region kitchen\nend\n");
    Revision revision = reviser.readNews().orElseThrow();
    assertThat(revision.files()).hasSize(6);
    assertThat(treasures.find("rat")).isNull();
    var unused = revision.adopt();

    assertThat(treasures.find("rat")).isNotNull();
    assertThat(quests.find("pie").title()).isEqualTo("Pie");
    assertThat(regions.find("kitchen")).isNotNull();
    assertThat(formulae).extracting(Formula::products).containsExactly(List.of("pie"));
    assertThat(food).extracting(Archetype::id).containsExactly("pie", "tail");
    assertThat(maps).containsExactly(root.resolve("maps"));
    assertThat(content.artifacts().all().get(0).changes().inventory().get(0).archetype())
        .isSameAs(food.get(1));
    assertThat(reviser.readNews()).isEmpty();
  }

  @Test
  void anArchetypeKeepsItsIdentityEvenIfItGoesAndReturns() {
    Archetype rat = content.archetypes().find("rat");
    folder.write("rat.arc", "");
    reload();
    assertThat(content.archetypes().find("rat")).isNull();

    folder.write("rat.arc", "Object nest\narch rat\nend\nend\nObject rat\nhp 9\nend\n");
    reload();

    assertThat(content.archetypes().find("rat")).isSameAs(rat);
    assertThat(content.archetypes().find("nest").inventory().get(0).archetype()).isSameAs(rat);
    assertThat(rat.get(IntField.HP)).isEqualTo(9);
  }

  @Test
  void facesAndAnimationsKeepTheirNumbers() throws IOException {
    Faces faces = content.faces();
    Face first = faces.find("rat.111");
    Face second = faces.find("rat.112");
    int animation = faces.findAnimation("rat").number();

    Files.delete(root.resolve("rat.base.112.png"));
    folder
        .pictures("ant.111")
        .write("rat.face", "animation ant\nant.111\nmina\nanimation rat\nrat.111\nmina\n");
    reload();

    assertThat(faces.find("rat.111")).isEqualTo(first);
    assertThat(faces.find("rat.112")).isNull();
    assertThat(faces.find("ant.111").number()).isEqualTo(second.number() + 1);
    assertThat(faces.findAnimation("rat"))
        .isEqualTo(new Animation("rat", animation, 1, List.of(first)));
    assertThat(faces.findAnimation("ant").number()).isEqualTo(animation + 1);
  }

  @Test
  void onlyAnErrorThatIsNewBreaksARevision() {
    folder.write(
        "rat.arc",
        "# the old fault moves\nObject stray\nrandomitems lost\nend\nObject rat\nrandomitems typo\nend\n");

    Revision revision = reviser.readNews().orElseThrow();

    assertThat(revision.isBroken()).isTrue();
    assertThat(revision.faults())
        .extracting(Problem::toString)
        .containsExactly(root.resolve("rat.arc") + ":5: error: no treasure list 'typo'");
    assertThat(content.archetypes().find("rat").get(IntField.HP)).isEqualTo(3);
    assertThat(reviser.readNews()).isEmpty();
  }
}

package org.crosswind.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import java.util.List;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.objects.ObjectText;
import org.crosswind.content.objects.ObjectWriter;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problems;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SaveLimitsTest {
  private static final String LONGEST = "x".repeat(SaveLimits.MAX_TEXT - 10);

  private Props props;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    props = new Props(folder);
  }

  /** Returns the innermost. */
  private GameObject nest(GameObject holder, int bags) {
    return bags == 0 ? holder : nest(holder.inventory().add(props.make("bag")), bags - 1);
  }

  private void assertLoadsAgain(List<Blueprint> saved) {
    var problems = new Problems();
    String text = ObjectWriter.text(saved);
    List<Blueprint> read =
        props.content.savedBinder(problems).readAll(new Lines("", text, problems));
    assertThat(problems.errors()).isEmpty();
    assertThat(ObjectWriter.text(read)).isEqualTo(text);
  }

  @Test
  void theDeepestNestingThatCanBeMadeLoadsAgainFromAMapOrACharacter() {
    GameObject top = props.make("bag");
    GameObject innermost = nest(top, ObjectText.MAX_DEPTH);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> nest(innermost, 1))
        .withMessageContaining("64");
    assertLoadsAgain(List.of(top.snapshot()));

    GameObject player = props.make("rock");
    player.set(IntField.TYPE, ObjectType.PLAYER.number());
    player.inventory().add(top);

    assertThat(innermost.inventory().canTake(props.make("gem"))).isFalse();
    assertLoadsAgain(player.snapshotContents());
  }

  @Test
  void twoNestsThatAreTooDeepTogetherStayWhereTheyAre() {
    Square square = props.open(1, 1).square(0, 0);
    GameObject second = square.add(props.make("bag"));
    nest(second, 32);
    GameObject innermost = nest(props.make("bag"), 32);

    assertThatIllegalArgumentException().isThrownBy(() -> innermost.inventory().add(second));

    assertThat(second.square()).isSameAs(square);
    innermost.holder().inventory().add(second);
    assertLoadsAgain(List.of(second.outermost().snapshot()));
  }

  @Test
  void aTextAndAKeyHaveLimits() {
    GameObject gem = props.make("gem");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> gem.set(TextField.MSG, LONGEST + LONGEST));
    assertThatIllegalArgumentException().isThrownBy(() -> gem.setExtra("key", LONGEST + LONGEST));
    assertThatIllegalArgumentException().isThrownBy(() -> gem.setExtra("two\nlines", "1"));
    assertThat(gem.values()).isSameAs(gem.archetype().values());
  }

  @Test
  void soHasAllThatOneObjectHoldsAndRoomComesBack() {
    GameObject bag = props.make("bag");
    GameObject inner = nest(bag, 2);
    for (int count = 0; count < 31; count++) {
      nest(inner, 1).set(TextField.TITLE, LONGEST);
    }
    GameObject large = props.make("bag");
    large.setExtra("key", LONGEST);

    assertThatIllegalArgumentException().isThrownBy(() -> inner.set(TextField.TITLE, LONGEST));
    assertThatIllegalArgumentException().isThrownBy(() -> inner.inventory().add(large));
    bag.inventory().add(inner.firstItem());
    inner.firstItem().destroy();
    assertThat(inner.inventory().add(large).outermost()).isSameAs(bag);
  }

  @Test
  void aFaceOfAnyNameLoadsAgain() {
    GameObject bag = props.make("bag");
    bag.setFace(props.content.faces().face("odd\nend\narch gem"));

    assertLoadsAgain(List.of(bag.snapshot()));
  }
}

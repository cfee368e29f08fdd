package org.crosswind.game.engine;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.fields.MarkFields;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.world.GameObject;
import org.crosswind.world.Inventories;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Staged
class ForceBuilderTest {
  private GameObject body;
  private ForceBuilder force;

  @BeforeEach
  void enter(Stage stage) {
    stage.content(".arc", "Object force\ntype 114\ninvisible 1\nspeed 0.5\nend\n");
    body = stage.map("@").enter().body();
    force = requireNonNull(ForceBuilder.create(stage.core().objects));
  }

  @Test
  void anAppliedForceCountsUntilItsTurnsRunOut(Stage stage) {
    force
        .named("ward")
        .applied()
        .lasting(5, 1)
        .with(ward -> ward.set(IntField.RESIST_FIRE, 40))
        .giveTo(body);

    stage.tick(2);
    assertThat(Inventories.named(body, ObjectType.FORCE, "ward")).isNotNull();
    assertThat(body.get(IntField.RESIST_FIRE)).isEqualTo(40);

    stage.tick(12);
    assertThat(Inventories.named(body, ObjectType.FORCE, "ward")).isNull();
    assertThat(body.get(IntField.RESIST_FIRE)).isZero();
  }

  @Test
  void aWaitingMarkEndsOnItsFirstTurn(Stage stage) {
    force.marked("guest").waiting(2, 0.1).giveTo(body);

    stage.tick(15);
    assertThat(holdsMark("guest")).isTrue();
    assertThat(holdsMark("host")).isFalse();

    stage.tick(10);
    assertThat(holdsMark("guest")).isFalse();
  }

  @Test
  void aPermanentMarkStays(Stage stage) {
    force.marked("guest").permanent().giveTo(body);

    stage.tick(25);

    assertThat(holdsMark("guest")).isTrue();
  }

  private boolean holdsMark(String code) {
    return body.contents().stream().anyMatch(item -> MarkFields.isMark(item, code));
  }
}

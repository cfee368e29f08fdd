package org.crosswind.game.skills;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Ascii;
import java.util.function.BooleanSupplier;
import org.crosswind.content.fields.Flag;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;

/** Skills and things to practise them on, for tests. */
final class School {
  private static final int PATIENCE = 300;

  private School() {}

  /** A skill of each kind, named after it, worth 10 experience at 200%. */
  static Stage open(Stage stage) {
    var text = new StringBuilder();
    for (SkillKind kind : SkillKind.values()) {
      String extra =
          kind == SkillKind.LEVITATION
              ? "move_type fly_low"
              : kind.isUnarmed() || kind == SkillKind.JUMPING ? "dam 3" : "luck 0";
      text.append(
          kind(
              name(kind),
              "type 43",
              "subtype " + kind.ordinal(),
              "skill " + name(kind),
              "invisible 1",
              "exp 10",
              "level 200",
              extra));
    }
    return stage.content(
        "arc",
        text
            + kind("tool", "type 74", "weight 100", "nrof 1", "body_skill -1")
            + kind("blade", "type 15", "weight 1000", "nrof 1", "body_arm -1", "dam 4")
            + kind("door", "type 23", "alive 1", "hp 400", "no_pick 1", "move_block all")
            + kind(
                "trap",
                "type 155",
                "invisible 1",
                "no_pick 1",
                "level 2",
                "Cha 20",
                "hp 1",
                "dam 1")
            + kind(
                "dummy",
                "monster 1",
                "alive 1",
                "hp 500",
                "maxhp 500",
                "level 1",
                "exp 100",
                "ac 20",
                "weight 50000"));
  }

  static GameObject teach(Actor pupil, SkillKind kind, int level) {
    return pupil.give(name(kind), "can_use_skill 1", "exp 0", "level " + level);
  }

  /** Uses the skill facing east, until it has had its effect. */
  static void practise(Actor pupil, SkillKind kind, BooleanSupplier done) {
    for (int tries = 0; tries < PATIENCE && !done.getAsBoolean(); tries++) {
      use(pupil, kind);
    }
    assertThat(done.getAsBoolean()).as(pupil.heard()).isTrue();
  }

  static String use(Actor pupil, SkillKind kind) {
    pupil.player().setFacing(Direction.EAST);
    return pupil.type("use_skill " + name(kind));
  }

  static GameObject creatureAt(Actor pupil, int x) {
    return pupil.map().square(x, 0).find(object -> object.is(Flag.ALIVE));
  }

  private static String name(SkillKind kind) {
    return Ascii.toLowerCase(kind.name());
  }

  private static String kind(String id, String... fields) {
    return "Object " + id + "\nface prop.111\n" + String.join("\n", fields) + "\nend\n";
  }
}

package org.crosswind.game.alchemy;

import com.google.common.collect.Iterables;
import java.util.List;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Stage;
import org.crosswind.world.GameObject;

/** A small world with one craft, and an alchemist standing at a cauldron. */
final class Laboratory {
  private static final String ARCHETYPES =
      """
      Object cauldron
      type 122
      is_cauldron 1
      container 800000
      weight 80000
      end
      Object forge
      type 122
      is_cauldron 1
      container 800000
      end
      Object skill_alchemy
      name alchemy
      skill alchemy
      type 43
      subtype 6
      invisible 1
      end
      Object salt
      nrof 1
      weight 10
      value 100
      end
      Object dew
      nrof 1
      weight 30
      value 100
      end
      Object brine
      type 5
      nrof 1
      weight 1
      value 5
      end
      Object cap
      type 34
      nrof 1
      weight 1
      materialname felt
      end
      Object rock
      no_pick 1
      end
      Object ashes
      end
      Object imp
      monster 1
      alive 1
      level 30
      hp 10
      end
      """;
  private static final String ARTIFACTS =
      """
      Allowed all
      chance 1
      Object Warmth
      type 34
      resist_cold 20
      end
      """;

  final Actor hero;
  final GameObject cauldron;
  final GameObject skill;
  private final Stage stage;

  /** The lines are added to a formula for brine, of two salt and a dew. */
  Laboratory(Stage stage, String... lines) {
    this.stage = stage;
    stage
        .content("arc", ARCHETYPES)
        .content("artifacts", ARTIFACTS)
        .content("materials", "name felt\nmaterial 128\nmods 0,0,0,0,3\n")
        .content(
            "formulae",
            "Object NONE\narch brine\ningred 2 salt,dew\nskill alchemy\ncauldron cauldron\nchance 1\nexp 100\n"
                + String.join("\n", lines)
                + "\n");
    hero = stage.map(".....\n.....\n..@..\n.....\n.....").put('@', "cauldron").enter();
    cauldron = hero.item("cauldron");
    skill = hero.give("skill_alchemy", "level 1", "can_use_skill 1");
  }

  GameObject add(String archetype, String... fields) {
    return cauldron.inventory().add(stage.create(archetype, fields));
  }

  /** Replaces the contents with so many batches for brine. */
  Laboratory load(int batches) {
    cauldron.contents().forEach(GameObject::destroy);
    add("salt", "nrof " + 2 * batches);
    add("dew", "nrof " + batches);
    return this;
  }

  String brew() {
    return hero.type("use_skill alchemy");
  }

  List<String> contents() {
    return cauldron.contents().stream().map(Ingredients::label).toList();
  }

  GameObject product() {
    return Iterables.getOnlyElement(cauldron.contents());
  }
}

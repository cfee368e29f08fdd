package org.crosswind.game.gods;

import java.util.StringJoiner;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Stage;
import org.crosswind.world.GameObject;

/** A small world with two rival gods, and a player on the altar of the first. */
final class Temple {
  private static final String ARCHETYPES =
      """
      Object Sol
      type 50
      title Nox
      slaying undead
      attacktype 4
      resist_fire 100
      resist_fear 100
      resist_cold -20
      path_attuned 2
      luck 2
      last_heal 3
      can_use_weapon 1
      can_use_armour 1
      randomitems Sol
      end
      Object Nox
      type 50
      title Sol
      other_arch Sol
      undead 1
      can_use_shield 1
      end
      Object Dis
      type 50
      slaying human
      can_use_weapon 1
      end
      Object altar_sol
      type 56
      other_arch Sol
      level 100
      no_pick 1
      end
      Object skill_praying
      name praying
      skill praying
      type 43
      subtype 30
      invisible 1
      end
      Object spell_dawn
      name dawn
      type 101
      level 3
      invisible 1
      end
      Object spell_consecrate
      name consecrate
      type 101
      subtype 40
      invisible 1
      end
      Object halo
      invisible 1
      startequip 1
      end
      Object loose_magic
      end
      """;

  final Actor hero;
  final GameObject altar;
  final GameObject skill;
  private final Stage stage;

  /**
   * Each entry of Sol's list is a line of it, or else the fields of a favour with ; between them.
   */
  Temple(Stage stage, String... entries) {
    this.stage = stage;
    var favours = new StringBuilder();
    var list =
        new StringJoiner("\nmore\n", "treasure Sol\n", "\nend\ntreasure gems\narch ruby\nend\n")
            .add("arch halo");
    for (int i = 0; i < entries.length; i++) {
      boolean favour = entries[i].startsWith("name ");
      favours.append(
          favour
              ? "Object favour"
                  + i
                  + "\ntype 8\ninvisible 1\n"
                  + entries[i].replace(';', '\n')
                  + "\nend\n"
              : "");
      list.add(favour ? "arch favour" + i : entries[i].replace(';', '\n'));
    }
    stage.content("arc", ARCHETYPES + favours).content("trs", list.toString());
    hero = stage.map("...\n.@.\n...").put('@', "altar_sol").enter();
    altar = hero.item("altar");
    skill = hero.give("skill_praying", "level 1", "can_use_skill 1");
  }

  Archetype god(String name) {
    return stage.game().magic.worship.named(name);
  }

  Archetype faith() {
    return stage.game().magic.worship.godOf(hero.body());
  }

  Temple follow(String name) {
    hero.act(() -> stage.game().gods.conversion.convert(hero.player(), god(name)));
    return this;
  }

  String pray() {
    return hero.type("use_skill praying");
  }

  String intervene() {
    return hero.act(
        () -> stage.game().gods.intervention.answer(new Devotee(hero.player(), faith(), skill)));
  }
}

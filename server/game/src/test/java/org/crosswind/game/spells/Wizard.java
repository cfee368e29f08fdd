package org.crosswind.game.spells;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ObjectArrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.magic.SpellKind;
import org.crosswind.game.magic.SpellLore;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/** A player who is set up to cast without fumbling. */
record Wizard(Stage stage, Actor actor) {
  /** A living thing that stands still, cannot be pushed, and always makes its saving throw. */
  static final String[] DUMMY = {
    "monster 0",
    "speed 0",
    "hp 20000",
    "maxhp 20000",
    "level 115",
    "weight 900000000",
    "randomitems none",
    "race demon"
  };

  static final int DUMMY_HP = 20_000;

  /** With every school at the level, no gear, and facing east. */
  static Wizard of(Stage stage, Actor actor, int level) {
    GameObject body = actor.body();
    body.contents().stream().filter(item -> !item.isInvisible()).forEach(GameObject::destroy);
    long experience = stage.core().config.experience().needed(level);
    for (String school :
        List.of(
            "sorcery",
            "evocation",
            "pyromancy",
            "summoning",
            "praying",
            "literacy",
            "use magic item",
            "inscription")) {
      GameObject skill = stage.game().combat.skillTools.practice(body, school);
      skill.set(Flag.CAN_USE_SKILL, true);
      stage.core().experience.adjust(actor.player(), skill, experience);
    }
    stage.core().experience.adjust(actor.player(), body, experience);
    actor.give("force", "Wis 20", "applied 1", "speed 0");
    actor.player().setFacing(Direction.EAST);
    stage.tick();
    return new Wizard(stage, actor).refill();
  }

  GameObject body() {
    return actor.body();
  }

  Wizard refill() {
    body().set(IntField.SP, 2L * body().get(IntField.MAXSP));
    body().set(IntField.GRACE, 2L * body().get(IntField.MAXGRACE));
    return this;
  }

  /** Since the last refill. Mana above the maximum neither grows nor ebbs. */
  int manaSpent() {
    return 2 * body().get(IntField.MAXSP) - body().get(IntField.SP);
  }

  int graceSpent() {
    return 2 * body().get(IntField.MAXGRACE) - body().get(IntField.GRACE);
  }

  Wizard follow(String god) {
    Skills.known(body(), "praying").set(TextField.TITLE, god);
    return this;
  }

  GameObject learn(String name, String... fields) {
    GameObject spell =
        fields.length == 0 ? stage.game().magic.lore.create(name) : stage.create(name, fields);
    stage.game().magic.lore.teach(body(), spell, false);
    return SpellLore.known(body(), spell.name());
  }

  /** Learns the spell if need be, invokes it, and returns what was said. */
  String invoke(String name, String words) {
    return actor.type("invoke " + learn(name).tag() + " " + words);
  }

  String invoke(String name) {
    return invoke(name, "");
  }

  /**
   * Invokes a new spell of sorcery that has level 1 and these fields, and returns what was said.
   */
  String cast(SpellKind kind, String... fields) {
    return castSaying("", kind, fields);
  }

  String castSaying(String words, SpellKind kind, String... fields) {
    GameObject old = SpellLore.known(body(), "trial");
    if (old != null) {
      old.destroy();
    }
    learn(
        "spell_blank",
        ObjectArrays.concat(
            new String[] {"name trial", "subtype " + kind.number()}, fields, String.class));
    return refill().actor.type("invoke " + SpellLore.known(body(), "trial").tag() + " " + words);
  }

  /** A dummy that is a monster, with more fields. */
  GameObject monster(int dx, int dy, String... fields) {
    return put(
        dx,
        dy,
        "kobold",
        Stream.of(DUMMY, new String[] {"monster 1"}, fields)
            .flatMap(Stream::of)
            .toArray(String[]::new));
  }

  Square at(int dx, int dy) {
    return actor.square().relative(dx, dy);
  }

  GameObject put(int dx, int dy, String archetype, String... fields) {
    GameObject thing = stage.create(archetype, fields);
    at(dx, dy).addApart(thing);
    return thing;
  }

  GameObject dummy(int dx, int dy) {
    return put(dx, dy, "kobold", DUMMY);
  }

  static int wounds(GameObject dummy) {
    return DUMMY_HP - dummy.get(IntField.HP);
  }

  List<GameObject> onMap(Predicate<GameObject> test) {
    return actor.map().squares().stream()
        .flatMap(square -> square.objects().stream())
        .filter(test)
        .toList();
  }

  List<GameObject> onMap(String archetype) {
    return onMap(thing -> thing.archetype().id().equals(archetype));
  }

  void waitForEffects() {
    stage.runUntil(() -> onMap(thing -> thing.type() == ObjectType.SPELL_EFFECT).isEmpty());
  }

  /** An open floor with the @ two squares from its west edge. */
  static String hall(int width, int height) {
    return IntStream.range(0, height)
        .mapToObj(y -> y == height / 2 ? "..@" + ".".repeat(width - 3) : ".".repeat(width))
        .collect(joining("\n"));
  }

  static Wizard inHall(Stage stage, int level) {
    return of(stage, stage.map(hall(34, 21)).enter(), level);
  }
}

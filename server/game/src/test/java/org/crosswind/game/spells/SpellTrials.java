package org.crosswind.game.spells;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.BooleanSupplier;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.magic.SpellKind;
import org.crosswind.game.magic.SpellLore;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.GameObject;

/** Casts a spell, and checks the kinds that work on items and on the map. */
final class SpellTrials {
  private static final int TRIES = 60;

  private SpellTrials() {}

  static String cast(Wizard wizard, GameObject spell, String words) {
    return wizard.refill().actor().type("invoke " + spell.tag() + " " + words);
  }

  /** Casts until the effect shows, for spells that are a matter of chance. */
  static void castUntil(Wizard wizard, GameObject spell, Runnable prepare, BooleanSupplier done) {
    for (int i = 0; i < TRIES && (i == 0 || !done.getAsBoolean()); i++) {
      prepare.run();
      cast(wizard, spell, "");
    }
    assertThat(done.getAsBoolean()).isTrue();
  }

  static void worksOnThings(Wizard wizard, GameObject spell) {
    Actor actor = wizard.actor();
    GameObject ring =
        actor.give(
            "ring",
            "Str 1",
            spell.is(Flag.DAMNED)
                ? "damned 1"
                : "cursed " + (SpellKind.of(spell) == SpellKind.ITEM_CURSE_BLESS ? 0 : 1),
            "applied 1");
    actor.player().setMarked(ring);
    GameObject lever = wizard.put(4, 0, "button_handle", "invisible 1");
    GameObject gems = wizard.put(0, 1, "ruby", "nrof 100");
    wizard.put(5, 0, "kobold", "speed 0", "race demon");
    Runnable prepare =
        () -> {
          if (SpellKind.of(spell) == SpellKind.CHARGING) {
            actor
                .player()
                .setMarked(actor.give("wand", "food 0", Sketch.thing("spell_magic_bullet")));
          }
        };
    castUntil(
        wizard,
        spell,
        prepare,
        () ->
            switch (SpellKind.of(spell)) {
              case CHARGING ->
                  actor.player().marked() != null && actor.player().marked().get(IntField.FOOD) > 0;
              case ALCHEMY -> gems.isDestroyed() && !wizard.onMap("largenugget").isEmpty();
              case REMOVE_CURSE -> !ring.isCursedOrDamned();
              case IDENTIFY -> ring.is(Flag.IDENTIFIED);
              case ITEM_CURSE_BLESS -> ring.is(spell.is(Flag.CURSED) ? Flag.CURSED : Flag.BLESSED);
              case CREATE_FOOD ->
                  wizard
                          .at(1, 0)
                          .find(
                              thing ->
                                  thing.get(IntField.FOOD) * thing.count() > 2000
                                      && thing.get(IntField.VALUE) == 0)
                      != null;
              case CREATE_MISSILE ->
                  wizard
                          .at(1, 0)
                          .find(
                              thing ->
                                  thing.type() == ObjectType.ARROW
                                      && thing.get(IntField.MAGIC) == 4)
                      != null;
              default ->
                  spell.is(Flag.KNOWN_CURSED)
                      ? ring.is(Flag.KNOWN_CURSED)
                      : spell.is(Flag.KNOWN_MAGICAL)
                          ? ring.is(Flag.KNOWN_MAGICAL)
                          : spell.is(Flag.MAKE_INVISIBLE)
                              ? !lever.isInvisible()
                              : wizard
                                      .at(5, 0)
                                      .find(
                                          thing -> thing.archetype().id().equals("detect_monster"))
                                  != null;
            });
  }

  static void changesTheMap(Wizard wizard, GameObject spell) {
    switch (SpellKind.of(spell)) {
      case RUNE -> {
        GameObject held =
            wizard.learn(
                "spell_magic_bullet", "name payload", "skill " + spell.get(TextField.SKILL));
        cast(wizard, spell, held.name());
        GameObject rune = wizard.at(1, 0).find(ObjectType.RUNE);
        assertThat(Owners.of(rune)).isSameAs(wizard.body());
        assertThat(SpellLore.known(rune, "payload") != null)
            .isEqualTo(spell.get(TextField.OTHER_ARCH) == null);
      }
      case MAKE_MARK -> {
        cast(wizard, spell, "Keep out");
        assertThat(wizard.at(0, 0).find(ObjectType.SIGN).get(TextField.MSG))
            .isEqualTo("Keep out\n");
      }
      case DISPEL_RUNE ->
          castUntil(wizard, spell, () -> {}, wizard.put(1, 0, "rune_fire")::isDestroyed);
      case EARTH_TO_DUST -> {
        wizard.put(2, 0, "earthwall");
        castUntil(wizard, spell, () -> {}, () -> wizard.at(2, 0).barredMoves() != Moves.ALL);
      }
      case MAGIC_WALL -> {
        cast(wizard, spell, "");
        assertThat(wizard.at(1, 0).find(thing -> Owners.of(thing) == wizard.body())).isNotNull();
        assertThat(wizard.at(1, 1).find(thing -> Owners.of(thing) == wizard.body()) != null)
            .isEqualTo(spell.get(IntField.RANGE) > 0);
      }
      case LIGHT -> castUntil(wizard, spell, () -> {}, () -> wizard.at(1, 0).light() == 4);
      case CHANGE_MAP_LIGHT ->
          castUntil(
              wizard,
              spell,
              () -> {},
              () -> wizard.actor().map().darkness() == 2 + spell.get(IntField.DAM));
      case CONSECRATE -> {
        wizard.at(0, 0).addAboveFloor(wizard.stage().create("altar_gorokh", "level 1"));
        castUntil(wizard, spell, () -> {}, () -> !wizard.onMap("altar_valriel").isEmpty());
      }
      default -> {
        wizard.body().set(Flag.NO_DAMAGE, true);
        castUntil(wizard, spell, () -> {}, () -> !wizard.onMap("flowers").isEmpty());
      }
    }
  }
}

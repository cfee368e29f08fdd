package org.crosswind.game.spells;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crosswind.content.Stock;
import org.crosswind.content.StockWorld;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.afflictions.Ailment;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.SpellKind;
import org.crosswind.game.magic.SpellLore;
import org.crosswind.game.monsters.Pets;
import org.crosswind.game.players.Destination;
import org.crosswind.game.players.Player;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stats.Gear;
import org.crosswind.game.stats.Owners;
import org.crosswind.game.wiring.CombatWiring;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

@Stock
class EveryStockSpellTest {
  private static final int LEVEL = 100;
  private static final int TRIES = 60;

  /** Attack types that take no hit points, or only sometimes. */
  private static final int PAINLESS =
      Stream.of(
              AttackType.CONFUSION,
              AttackType.SLOW,
              AttackType.PARALYZE,
              AttackType.FEAR,
              AttackType.CANCELLATION,
              AttackType.TURN_UNDEAD,
              AttackType.DEATH,
              AttackType.COUNTERSPELL,
              AttackType.BLIND,
              AttackType.POISON)
          .mapToInt(AttackType::bit)
          .sum();

  @TestFactory
  Stream<DynamicTest> hasTheEffectOfItsKind() {
    List<Archetype> spells = StockWorld.content().archetypesOf(ObjectType.SPELL);
    assertThat(spells).hasSize(232);
    return spells.stream()
        .map(
            spell ->
                DynamicTest.dynamicTest(
                    spell.id(),
                    () -> {
                      try (var stage = new Stage(true)) {
                        Wizard wizard =
                            Wizard.of(
                                    stage,
                                    stage.map(Wizard.hall(13, 9)).header("darkness 2").enter(),
                                    LEVEL)
                                .follow("Valriel");
                        try {
                          // Spells that exist only for potions name a skill that nobody has.
                          check(
                              wizard,
                              String.valueOf(spell.get(TextField.SKILL)).startsWith("?")
                                  ? wizard.learn(spell.id(), "skill sorcery")
                                  : wizard.learn(spell.id()));
                        } catch (AssertionError failure) {
                          throw new AssertionError(
                              spell.id()
                                  + ": "
                                  + failure.getMessage()
                                  + "\nlast heard: "
                                  + Iterables.getLast(wizard.actor().heard().lines().toList()),
                              failure);
                        }
                      }
                    }));
  }

  private static String cast(Wizard wizard, GameObject spell, String words) {
    return wizard.refill().actor().type("invoke " + spell.tag() + " " + words);
  }

  /** Casts until the effect shows, for spells that are a matter of chance. */
  private static void castUntil(
      Wizard wizard, GameObject spell, Runnable prepare, BooleanSupplier done) {
    for (int i = 0; i < TRIES && (i == 0 || !done.getAsBoolean()); i++) {
      prepare.run();
      cast(wizard, spell, "");
    }
    assertThat(done.getAsBoolean()).isTrue();
  }

  private static void check(Wizard wizard, GameObject spell) {
    switch (SpellKind.of(spell)) {
      case BOLT, BULLET, CONE, BOMB, SMITE, MAGIC_MISSILE, MOVING_BALL, SWARM, AURA, DESTRUCTION ->
          attacks(wizard, spell);
      case HEALING -> heals(wizard, spell);
      case CHANGE_ABILITY, BLESS -> strengthens(wizard, spell);
      case CURSE, FAERY_FIRE, CAUSE_DISEASE, CHANGE_MANA, PROBE, MOOD_CHANGE, POLYMORPH ->
          affectsAMonster(wizard, spell);
      case SUMMON_GOLEM, ANIMATE_WEAPON, SUMMON_MONSTER, RAISE_DEAD -> calls(wizard, spell);
      case CHARGING,
          ALCHEMY,
          REMOVE_CURSE,
          IDENTIFY,
          ITEM_CURSE_BLESS,
          CREATE_FOOD,
          CREATE_MISSILE,
          DETECTION ->
          worksOnThings(wizard, spell);
      case RUNE,
          MAKE_MARK,
          DISPEL_RUNE,
          MAGIC_WALL,
          EARTH_TO_DUST,
          LIGHT,
          CHANGE_MAP_LIGHT,
          CONSECRATE,
          WONDER ->
          changesTheMap(wizard, spell);
      default -> worksOnTheCaster(wizard, spell);
    }
  }

  private static void attacks(Wizard wizard, GameObject spell) {
    SpellKind kind = SpellKind.of(spell);
    GameObject dummy = wizard.dummy(kind == SpellKind.AURA ? 1 : 2, 0);
    dummy.set(Flag.MONSTER, true);
    dummy.set(TextField.TITLE, "Gorokh");
    dummy.set(IntField.LEVEL, 110);
    wizard.body().set(Flag.NO_DAMAGE, true);
    wizard
        .actor()
        .give("force", "applied 1", "speed 0", "path_attuned " + spell.get(IntField.PATH_REPELLED));
    wizard.stage().tick();
    var attacks = new ArrayList<GameObject>();
    wizard
        .stage()
        .core()
        .events
        .on(
            Harm.Attacked.class,
            attacked -> {
              if (attacked.victim() == dummy) {
                attacks.add(attacked.source());
              }
            });
    var seen = new HashSet<String>();
    wizard
        .stage()
        .core()
        .events
        .on(
            Clock.Ticked.class,
            tick -> dummy.square().objects().forEach(thing -> seen.add(thing.archetype().id())));
    cast(wizard, spell, "");
    int types = kind == SpellKind.SWARM ? AttackType.MAGIC.bit() : spell.get(IntField.ATTACKTYPE);
    if (types == 0 || types == AttackType.COUNTERSPELL.bit()) {
      String sign =
          kind == SpellKind.AURA
              ? wizard.stage().create(spell.get(TextField.OTHER_ARCH)).get(TextField.OTHER_ARCH)
              : spell.get(TextField.OTHER_ARCH);
      wizard.stage().runUntil(() -> seen.contains(sign));
      return;
    }
    wizard
        .stage()
        .runUntil(
            () -> !attacks.isEmpty() && ((types & PAINLESS) != 0 || Wizard.wounds(dummy) > 0));
    assertThat(Owners.responsible(attacks.get(0))).isSameAs(wizard.body());
  }

  private static void heals(Wizard wizard, GameObject spell) {
    GameObject body = wizard.body();
    CombatWiring combat = wizard.stage().game().combat;
    int cures = spell.get(IntField.ATTACKTYPE);
    if (AttackType.POISON.isIn(cures)) {
      combat.afflictions.poison(body, body, 30);
    }
    if (AttackType.BLIND.isIn(cures)) {
      combat.afflictions.blind(body, body, 30);
    }
    if (AttackType.CONFUSION.isIn(cures)) {
      combat.afflictions.confuse(body);
    }
    if (AttackType.DISEASE.isIn(cures)) {
      assertThat(combat.diseases.infect(body, wizard.stage().create("flu"))).isTrue();
    }
    body.set(IntField.HP, 20);
    body.set(IntField.SP, 0);
    // From a rod, because a confused caster would pick another spell.
    assertThat(
            wizard
                .stage()
                .game()
                .magic
                .casting
                .cast(new Cast(body, wizard.stage().create("rod_light"), spell, Direction.STAY)))
        .isTrue();
    assertThat(body.get(IntField.HP) > 20).isEqualTo(spell.get(IntField.DAM) > 0);
    assertThat(body.get(IntField.SP) > 0).isEqualTo(spell.get(IntField.LAST_SP) > 0);
    assertThat(Ailment.values()).allMatch(ailment -> ailment.in(body) == null);
    assertThat(body.inventory().find(ObjectType.DISEASE)).isNull();
  }

  private static void strengthens(Wizard wizard, GameObject spell) {
    GameObject body = wizard.body();
    Supplier<List<Object>> figures =
        () ->
            Stream.<Object>concat(
                    Stream.of(
                            IntField.STATS,
                            IntField.RESISTANCES,
                            List.of(IntField.ATTACKTYPE, IntField.MOVE_TYPE))
                        .flatMap(List::stream)
                        .map(body::get),
                    Stream.of(
                        body.speed(),
                        body.is(Flag.XRAYS),
                        body.is(Flag.CAN_SEE_IN_DARK),
                        new Gear(body).sustaining(IntField.HP)))
                .toList();
    wizard.actor().give("force", "applied 1", "speed 0", "Str -2");
    wizard.stage().tick();
    List<Object> before = figures.get();
    cast(wizard, spell, "");
    assertThat(figures.get()).isNotEqualTo(before);
    body.inventory()
        .find(item -> item.type() == ObjectType.FORCE && item.pluralName().equals(spell.name()))
        .set(IntField.DURATION, 1);
    wizard.stage().tick(5);
    assertThat(figures.get()).isEqualTo(before);
  }

  private static void affectsAMonster(Wizard wizard, GameObject spell) {
    var target = new GameObject[1];
    Runnable fresh =
        () -> {
          wizard.onMap(thing -> thing.is(Flag.MONSTER)).forEach(GameObject::destroy);
          target[0] =
              wizard.put(
                  1,
                  0,
                  spell.get(TextField.RACE) == null ? "kobold" : "zombie",
                  "speed 0",
                  "sp 100",
                  "maxsp 100",
                  "hp 900",
                  "maxhp 900",
                  "stand_still 1",
                  "no_attack 1",
                  "unaggressive " + (spell.is(Flag.MONSTER) ? 1 : 0));
        };
    castUntil(
        wizard,
        spell,
        fresh,
        () ->
            switch (SpellKind.of(spell)) {
              case CURSE ->
                  target[0]
                          .inventory()
                          .find(item -> item.name().equals("curse") && item.get(IntField.WC) == -1)
                      != null;
              case FAERY_FIRE -> target[0].get(IntField.GLOW_RADIUS) == 1;
              case CAUSE_DISEASE ->
                  target[0]
                              .inventory()
                              .find(
                                  item ->
                                      item.archetype().id().equals(spell.get(TextField.OTHER_ARCH)))
                          != null
                      || cannotCatch(wizard, spell);
              case CHANGE_MANA ->
                  Integer.signum(target[0].get(IntField.SP) - 100)
                      == Integer.signum(spell.get(IntField.DAM));
              case PROBE -> wizard.actor().heard().contains("kobold, with 900 of 900 hit points");
              case POLYMORPH ->
                  target[0].isDestroyed()
                      && !wizard.onMap(thing -> thing.is(Flag.MONSTER)).isEmpty();
              default ->
                  spell.is(Flag.NO_ATTACK)
                      ? Pets.of(wizard.body()).contains(target[0])
                      : spell.is(Flag.BERSERK)
                          ? target[0].is(Flag.BERSERK)
                          : target[0].is(Flag.UNAGGRESSIVE) == spell.is(Flag.UNAGGRESSIVE);
            });
  }

  /** A disease of one race is tried on a creature of that race. */
  private static boolean cannotCatch(Wizard wizard, GameObject spell) {
    String hosts = wizard.stage().create(spell.get(TextField.OTHER_ARCH)).get(TextField.RACE);
    GameObject host =
        wizard.put(
            2,
            0,
            "kobold",
            "speed 0",
            "hp 9000",
            "race " + Splitter.on(',').splitToList(hosts).get(0));
    cast(wizard, spell, "");
    return host.inventory().find(ObjectType.DISEASE) != null;
  }

  private static void calls(Wizard wizard, GameObject spell) {
    Player player = wizard.actor().player();
    if (SpellKind.of(spell) == SpellKind.RAISE_DEAD) {
      GameObject corpse = wizard.put(1, 0, "corpse_pl", "level 200");
      wizard.body().set(Flag.NO_DAMAGE, true);
      castUntil(wizard, spell, () -> {}, corpse::isDestroyed);
      assertThat(wizard.onMap(thing -> thing.is(Flag.MONSTER)).isEmpty())
          .isEqualTo(spell.get(TextField.RANDOMITEMS) == null);
      return;
    }
    player.setMarked(wizard.actor().give("quarterstaff"));
    var called = new ArrayList<GameObject>();
    wizard
        .actor()
        .act(
            () -> {
              wizard
                  .stage()
                  .game()
                  .magic
                  .casting
                  .cast(new Cast(wizard.body(), wizard.body(), spell, Direction.EAST));
              called.addAll(wizard.onMap(thing -> Owners.of(thing) == wizard.body()));
            });
    assertThat(called).isNotEmpty().allMatch(creature -> creature.head().get(LongField.EXP) == 0);
    if (SpellKind.of(spell) == SpellKind.SUMMON_MONSTER) {
      assertThat(Pets.of(wizard.body()).isEmpty()).isEqualTo(spell.is(Flag.MONSTER));
    } else {
      assertThat(player.range()).contains(Golems.of(player).name());
    }
  }

  private static void worksOnThings(Wizard wizard, GameObject spell) {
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

  private static void changesTheMap(Wizard wizard, GameObject spell) {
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

  private static void worksOnTheCaster(Wizard wizard, GameObject spell) {
    Actor actor = wizard.actor();
    Square start = actor.square();
    actor.player().setBed(Destination.entranceOf("/stage/lobby"));
    String said = cast(wizard, spell, "");
    switch (SpellKind.of(spell)) {
      case DIMENSION_DOOR -> assertThat(actor.square()).isSameAs(start.relative(10, 0));
      case MAGIC_MAPPING -> assertThat(MagicMapping.take(actor.player())).hasSize(13 * 9);
      case PERCEIVE_SELF -> assertThat(said).contains("You follow Valriel");
      case INVISIBLE -> assertThat(wizard.body().isInvisible()).isTrue();
      case WORD_OF_RECALL ->
          wizard.stage().runUntil(() -> actor.map().path().equals("/stage/lobby"));
      case TOWN_PORTAL -> {
        actor.walk(Direction.EAST, 4);
        cast(wizard, spell, "");
        actor.apply("portal");
        assertThat(actor.square()).isSameAs(start);
      }
      default -> throw new AssertionError("no check for " + SpellKind.of(spell));
    }
  }
}

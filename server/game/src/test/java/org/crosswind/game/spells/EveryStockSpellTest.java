package org.crosswind.game.spells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crosswind.game.spells.SpellTrials.cast;
import static org.crosswind.game.spells.SpellTrials.castUntil;
import static org.crosswind.game.spells.SpellTrials.changesTheMap;
import static org.crosswind.game.spells.SpellTrials.worksOnThings;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crosswind.content.Stock;
import org.crosswind.content.StockWorld;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.afflictions.Ailment;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.SpellKind;
import org.crosswind.game.monsters.Pets;
import org.crosswind.game.players.Destination;
import org.crosswind.game.players.Player;
import org.crosswind.game.stage.Actor;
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
    String said = cast(wizard, spell, "");
    if (kind == SpellKind.SMITE && spell.get(IntField.RANGE) == 0) {
      // As on the C server, finger of death reaches nobody.
      assertThat(said).contains("no monster within reach");
      return;
    }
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
              case PROBE -> wizard.actor().heard().contains("It has 900 of 900 hit points");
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
      wizard.body().set(Flag.NO_DAMAGE, true);
      castUntil(
          wizard,
          spell,
          () -> wizard.put(1, 0, "corpse_pl", "level 200"),
          () -> wizard.actor().heard().contains("Something else answers"));
      assertThat(wizard.onMap("corpse_pl")).isEmpty();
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

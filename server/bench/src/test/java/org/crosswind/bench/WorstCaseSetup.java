package org.crosswind.bench;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.game.dialogue.Conversations;
import org.crosswind.game.engine.PileLimits;
import org.crosswind.game.items.Hands;
import org.crosswind.game.items.Reach;
import org.crosswind.game.monsters.Pets;
import org.crosswind.game.players.Player;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Place;
import org.crosswind.world.Square;

/**
 * Keeps a player at every limit for {@link WorstRequests}: with every skill, spell and note, a full
 * pack or a full square, full squares all around, and the most pets. It puts all that back after
 * each request.
 */
final class WorstCaseSetup {
  /** Where the things are. */
  enum Layout {
    /** The pack is full, and the hero stands on a shop's empty floor. */
    SELLING,
    /** The pack is empty, and the square is full. */
    TAKING,
    /** Both are full. */
    FULL,
    /** Everything is in one open sack. */
    SACK,
    /** The pack is half full of readied sacks, and the square is full. */
    SACKS
  }

  private static final ImmutableList<String> GOODS =
      ImmutableList.of("ring", "scroll_new", "dagger", "book_clasp", "goldcoin");
  private static final int LONGEST_NAME = 127;

  private final Stage stage;
  private final Layout layout;
  private final Square home;
  private final List<Blueprint> goods = new ArrayList<>();
  private final List<Blueprint> skillsAndSpells = new ArrayList<>();
  private final Map<Square, Integer> revisions = new HashMap<>();
  private Player lastHero;
  private int packRevision;

  WorstCaseSetup(Stage stage, Layout layout, Square home) {
    this.stage = stage;
    this.layout = layout;
    this.home = home;
    for (int i = 0; i < PileLimits.MAX_ON_SQUARE - 2; i++) {
      GameObject thing =
          stage.create(
              GOODS.get(i % GOODS.size()),
              "nrof 2",
              "weight 1",
              "Str 1",
              "resist_fire 5",
              "identified " + i / GOODS.size() % 2,
              "custom_name " + Strings.padStart(Integer.toString(i), LONGEST_NAME, 'a'));
      if (thing.type() == ObjectType.SCROLL) {
        thing.inventory().add(stage.create("spell_probe"));
      }
      if (thing.type() == ObjectType.BOOK) {
        thing.set(TextField.MSG, "a@matc".repeat(680));
      }
      goods.add(thing.snapshot());
    }
    Content content = stage.core().content;
    for (Archetype skill : content.archetypesOf(ObjectType.SKILL)) {
      skillsAndSpells.add(
          stage
              .create(
                  skill.id(),
                  "level 100",
                  "exp " + stage.core().config.experience().needed(100),
                  "can_use_skill 1")
              .snapshot());
    }
    content
        .archetypesOf(ObjectType.SPELL)
        .forEach(spell -> skillsAndSpells.add(stage.create(spell.id()).snapshot()));
    skillsAndSpells.add(
        stage
            .create("force", "Str 20", "Wis 20", "Pow 20", "Int 20", "applied 1", "speed 0")
            .snapshot());
  }

  /** The tag of the thing that is found last. */
  int hardestTag(Player hero) {
    List<GameObject> reach =
        layout == Layout.SELLING || layout == Layout.SACK
            ? Reach.inside(hero.body())
            : Reach.underfoot(hero);
    return Lists.reverse(reach).stream()
        .filter(Hands::isPortable)
        .findFirst()
        .orElse(hero.body())
        .tag();
  }

  /** Tells whether anything had to be put back. */
  boolean restore(Player hero) {
    GameObject body = hero.body();
    boolean restored = hero.square() != home;
    if (restored) {
      stage.core().movement.moveQuietly(body, home);
    }
    if (hero != lastHero) {
      learnEverything(hero);
    }
    if (hero != lastHero || packRevision != body.inventory().revision()) {
      fillPack(hero);
      restored = true;
    }
    for (Square square : home.map().squares()) {
      if (!Objects.equals(revisions.get(square), square.revision())) {
        fill(square, body);
        restored = true;
      }
    }
    lastHero = hero;
    hero.setFacing(Direction.EAST);
    hero.orders().setRunning(false);
    hero.orders().setFiring(false);
    Stream.of(IntField.HP, IntField.SP, IntField.GRACE, IntField.FOOD)
        .forEach(field -> body.set(field, 999));
    body.setSpeedLeft(0);
    return restored;
  }

  /** Takes things as they are now for how they should be. */
  void settle(Player hero) {
    packRevision = hero.body().inventory().revision();
    home.map().squares().forEach(square -> revisions.put(square, square.revision()));
  }

  private void learnEverything(Player hero) {
    stage.core().content.archetypes().all().stream()
        .filter(kind -> kind.is(Flag.MONSTER))
        .forEach(kind -> stage.game().alchemy.knowledge.give(hero, "monster:" + kind.id()));
  }

  private void fillPack(Player hero) {
    GameObject body = hero.body();
    body.contents().forEach(GameObject::destroy);
    put(skillsAndSpells, skillsAndSpells.size(), body.inventory());
    Skills.known(body, "praying").set(TextField.TITLE, "Mostrai");
    switch (layout) {
      case SELLING, FULL -> put(goods, PileLimits.MAX_CARRIED, body.inventory());
      case SACK -> {
        GameObject sack = addSack(body);
        put(goods, PileLimits.MAX_CARRIED - 1, sack.inventory());
        stage.game().items.applying.apply(hero, sack);
      }
      case SACKS -> IntStream.range(0, PileLimits.MAX_CARRIED / 2).forEach(i -> addSack(body));
      case TAKING -> {}
    }
  }

  private GameObject addSack(GameObject body) {
    GameObject sack = stage.create("sack", "weight 1", "applied 1");
    body.inventory().addApart(sack);
    return sack;
  }

  private void fill(Square square, GameObject owner) {
    List.copyOf(square.withoutPlayers()).forEach(GameObject::destroy);
    square.addAboveFloor(
        stage.create(square == home && layout == Layout.SELLING ? "shop_empty" : "flagstone"));
    boolean bare = square == home && (layout == Layout.SELLING || layout == Layout.SACK);
    int width = square.map().width();
    if (home.offsetTo(square).steps() <= Conversations.EARSHOT && !bare) {
      put(goods, goods.size(), square);
    } else if (square.y() * width + square.x() < Pets.MAX_PETS - 1) {
      GameObject pet = stage.create("orc", "speed 0");
      square.addApart(pet);
      stage.game().monsters.pets.adopt(pet, owner);
    }
  }

  private void put(List<Blueprint> things, int count, Place place) {
    things.subList(0, count).forEach(thing -> place.addApart(stage.core().objects.create(thing)));
  }
}

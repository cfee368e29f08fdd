package org.crosswind.game.combat;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.game.players.Notice;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stats.Skills;
import org.crosswind.game.wiring.CombatWiring;
import org.crosswind.world.GameObject;
import org.crosswind.world.Place;
import org.crosswind.world.Square;

/** A warrior with room to fight in, and things to fight. */
public record Ring(Stage stage, Actor hero) {
  public static Ring on(Stage stage) {
    return on(stage, "human_player", "warrior_class");
  }

  public static Ring on(Stage stage, String race, String calling) {
    return new Ring(
        stage,
        stage
            .map(
                """
        ..........#
        ...@......#
        ..........#""")
            .put('#', "flagstone", "move_block all")
            .enter(race, calling));
  }

  public CombatWiring rules() {
    return stage.game().combat;
  }

  public Square at(int east) {
    return requireNonNull(hero.square().relative(east, 0));
  }

  public GameObject put(int east, String archetype, String... fields) {
    GameObject object = stage.create(archetype, fields);
    at(east).addApart(object);
    return object;
  }

  /** A kobold that stands still, cannot be missed, and has 1000 hit points. */
  public GameObject dummy(int east, String... fields) {
    return put(
        east,
        "kobold",
        Stream.concat(Stream.of("speed 0", "ac 100", "hp 1000", "maxhp 1000"), Stream.of(fields))
            .toArray(String[]::new));
  }

  /** Harm from a thing with no owner. */
  public int harm(GameObject victim, int amount, AttackType... types) {
    return rules()
        .harm
        .deal(
            victim,
            stage.create("ruby", "name misfortune"),
            amount,
            Stream.of(types).mapToInt(AttackType::bit).sum());
  }

  public void repeatUntil(BooleanSupplier done, Runnable action) {
    for (int tries = 0; !done.getAsBoolean(); tries++) {
      assertThat(tries).as("tries").isLessThan(1000);
      action.run();
    }
  }

  /** Takes off all the starting gear, which is rolled at random. */
  public Ring stripped() {
    hero.body().contents().stream()
        .filter(item -> !item.isInvisible())
        .forEach(GameObject::destroy);
    Skills.ready(hero.body(), null);
    rules().figures.refresh(hero.body());
    return this;
  }

  public GameObject equip(String archetype, String... fields) {
    GameObject item = stage.game().items.equipment.putOn(hero.body(), hero.give(archetype, fields));
    stage.tick();
    return item;
  }

  public GameObject skill(String name) {
    return requireNonNull(Skills.known(hero.body(), name));
  }

  public int get(IntField field) {
    return hero.body().get(field);
  }

  public long experience() {
    return hero.body().get(LongField.EXP);
  }

  /** A second player, east of the first. */
  public Actor rival() {
    Actor rival = stage.newPlayer();
    stage.core().travel.arrive(rival.player(), at(1));
    return rival;
  }

  public static int count(Place place, String archetype) {
    return place.objects().stream()
        .filter(object -> object.archetype().id().equals(archetype))
        .mapToInt(GameObject::count)
        .sum();
  }

  /** The message types that the hero has been sent, each as colour/type/subtype. */
  public List<String> tones() {
    return tonesOf(hero);
  }

  public static List<String> tonesOf(Actor actor) {
    return actor.notices().stream()
        .filter(Notice.Text.class::isInstance)
        .map(Notice.Text.class::cast)
        .map(text -> text.colour() + "/" + text.type() + "/" + text.subtype())
        .toList();
  }

  /** The sounds that the hero has heard, each as action:source. */
  public List<String> sounds() {
    return hero.notices().stream()
        .filter(Notice.Sound.class::isInstance)
        .map(Notice.Sound.class::cast)
        .map(sound -> sound.action() + ":" + sound.source())
        .toList();
  }
}

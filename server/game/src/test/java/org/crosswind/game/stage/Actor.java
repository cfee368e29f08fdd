package org.crosswind.game.stage;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.crosswind.game.items.Reach;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.Destination;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Orders;
import org.crosswind.game.players.Player;
import org.crosswind.world.Direction;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * A player that a test directs. Each action goes through the player's orders, ticks until it is
 * done, and returns what the player was told.
 */
public final class Actor {
  private final Stage stage;
  private final Player player;
  private final List<Notice> notices = new ArrayList<>();

  Actor(Stage stage, Player player) {
    this.stage = stage;
    this.player = player;
  }

  public Player player() {
    return player;
  }

  public GameObject body() {
    return player.body();
  }

  public Square square() {
    return player.square();
  }

  public GameMap map() {
    return square().map();
  }

  public String act(Runnable action) {
    int before = notices().size();
    var done = new AtomicBoolean();
    player.orders().add(new Orders.Order(action, () -> done.set(true)));
    stage.runUntil(done::get);
    return text(notices().subList(before, notices.size()));
  }

  /** Types a command. */
  public String type(String line) {
    return act(() -> stage.core().commands.run(player, line, 0));
  }

  /** Answers the last question. */
  public String reply(String answer) {
    Notice question =
        Lists.reverse(notices()).stream()
            .filter(Notice.Question.class::isInstance)
            .findFirst()
            .orElseThrow();
    return act(() -> ((Notice.Question) question).answered().accept(answer));
  }

  /** Tries one step, and tells whether the player is now somewhere else. */
  public boolean walk(Direction direction) {
    Square before = square();
    type(direction.title());
    return body().location() != before;
  }

  public Actor walk(Direction direction, int steps) {
    for (int i = 0; i < steps; i++) {
      walk(direction);
    }
    return this;
  }

  public Actor goTo(String path) {
    assertThat(
            act(
                () ->
                    stage
                        .core()
                        .travel
                        .send(player, Destination.entranceOf(path), "no way to " + path, () -> {})))
        .doesNotContain("no way to");
    return this;
  }

  public Actor dungeonMaster() {
    type("dm");
    return this;
  }

  /** Applies what is carried, underfoot or in the open container, as a click in the client does. */
  public String apply(String name) {
    int tag = item(name).tag();
    return act(() -> stage.game().items.requests.apply(player, tag));
  }

  /**
   * Moves so many of an item, or with 0 all, as dragging in the client does. The target is null for
   * the ground.
   */
  public String move(GameObject item, GameObject to, int count) {
    return act(
        () ->
            stage.game().items.requests.move(player, to == null ? 0 : to.tag(), item.tag(), count));
  }

  /** Puts a new object in the inventory. */
  public GameObject give(String archetype, String... fields) {
    return body().inventory().add(stage.create(archetype, fields));
  }

  /** The first thing within reach that has this in its name. */
  public GameObject item(String name) {
    GameObject open = player.openContainer();
    List<GameObject> reach =
        Stream.of(
                Reach.inside(body()),
                Reach.underfoot(player),
                open == null ? List.<GameObject>of() : Reach.inside(open))
            .flatMap(List::stream)
            .toList();
    return named(reach, name)
        .findFirst()
        .orElseThrow(() -> new AssertionError("no '" + name + "' among " + reach));
  }

  public int carried(String name) {
    return named(Reach.inside(body()), name).mapToInt(GameObject::count).sum();
  }

  public int underfoot(String name) {
    return named(Reach.underfoot(player), name).mapToInt(GameObject::count).sum();
  }

  private static Stream<GameObject> named(List<GameObject> items, String name) {
    return items.stream().filter(item -> ItemNames.base(item, false).contains(name));
  }

  public List<Notice> notices() {
    player.takeNotices(notices::add);
    return notices;
  }

  /** Everything the player has been told, a message to a line. */
  public String heard() {
    return text(notices());
  }

  private static String text(List<Notice> some) {
    return some.stream()
        .filter(Notice.Text.class::isInstance)
        .map(notice -> ((Notice.Text) notice).text().strip())
        .collect(joining("\n"));
  }
}

package org.crosswind.bench;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.items.Hands;
import org.crosswind.game.items.ItemRequests;
import org.crosswind.game.maps.MapAddress;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.players.Player;
import org.crosswind.game.stage.Stage;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Place;
import org.crosswind.world.Square;

/**
 * A player for {@link Scaling}, with one thing about its world made large, and the actions to time.
 */
final class ScalingSetup implements AutoCloseable {
  /** What is made large, and its usual size. */
  enum Axis {
    INVENTORY("things carried", 100),
    PILE("things on the square", 100),
    PLAYERS("players on the square", 10),
    MAPS("loaded maps", 20);

    final String title;
    final int usual;

    Axis(String title, int usual) {
      this.title = title;
      this.usual = usual;
    }
  }

  /** Only {@code timed} is measured. The other two set it up and undo it. */
  record Action(String name, Runnable before, Runnable timed, Runnable after) {}

  /** Things of one archetype that cannot stack are the most work to tell apart. */
  private static final ImmutableList<String> GOODS =
      ImmutableList.of("dagger", "robe", "ring", "ruby", "food");

  private final GameHarness harness = new GameHarness();
  private final List<MapAddress> maps = new ArrayList<>();
  private final List<GameObject> carried = new ArrayList<>();
  private final Square home;
  private final Player hero;

  ScalingSetup(Axis axis, int size) {
    Stage stage = harness.stage;
    home = harness.openMap(25).load().square(12, 12);
    for (int i = 0; axis == Axis.PILE && i < size; i++) {
      home.addApart(thing("litter", i));
    }
    for (int i = 1; axis == Axis.PLAYERS && i < size; i++) {
      harness.join(home);
    }
    hero = harness.join(home);
    for (int i = 0; i < (axis == Axis.INVENTORY ? size : Axis.INVENTORY.usual); i++) {
      carried.add(hero.body().inventory().add(thing("keepsake", i)));
    }
    for (int i = 1; axis == Axis.MAPS && i < size; i++) {
      GameMap map = harness.openMap(16).load();
      map.square(8, 8).addApart(stage.create("orc"));
      maps.add(MapAddress.parse(map.path()));
      keepMaps(i % 100 == 0);
    }
    harness.work.count("things dropped", stage.core().events, Hands.Dropped.class);
    harness.work.count("things taken", stage.core().events, Hands.Taken.class);
    harness.work.count("steps", stage.core().events, Walking.Stepped.class);
    tick();
  }

  private GameObject thing(String name, int number) {
    return harness.stage.create(
        GOODS.get(number % GOODS.size()),
        "name " + name,
        "name_pl " + name,
        "nrof 1",
        "weight 1",
        "value " + number);
  }

  List<Action> actions() {
    Runnable nothing = () -> {};
    Runnable dropAll = () -> moveAll("drop keepsake", home);
    Runnable takeAll = () -> moveAll("take keepsake", hero.body().inventory());
    return List.of(
        new Action("idle tick", nothing, this::tick, nothing),
        new Action("step", nothing, () -> act(() -> harness.type(hero, "east")), this::goHome),
        new Action("drop one, pick it up", nothing, this::dropAndTakeOne, nothing),
        new Action("drop all", nothing, dropAll, takeAll),
        new Action("pick up all", dropAll, takeAll, nothing),
        new Action(
            "checkpoint", this::changeTwoObjects, harness.stage.core().checkpoints::take, nothing),
        new Action("view update", this::changeTwoObjects, harness::show, nothing));
  }

  /** Returns the action's CPU time, in nanoseconds. */
  long time(Action action) {
    keepMaps(true);
    harness.stage.core().roster.all().forEach(player -> player.body().set(IntField.FOOD, 999));
    action.before.run();
    long nanos = Cpu.of(action.timed);
    action.after.run();
    harness.save();
    return nanos;
  }

  WorkCounts work() {
    return harness.work;
  }

  /** Asking for a map keeps it from being swapped out. */
  private void keepMaps(boolean due) {
    if (due) {
      maps.forEach(
          address ->
              checkState(
                  harness.stage.core().maps.load(address).isDone(), "%s was swapped out", address));
    }
  }

  private void tick() {
    harness.stage.tick();
    harness.show();
  }

  /** One tick, in which the hero does this. */
  private void act(Runnable action) {
    hero.body().setSpeedLeft(0);
    GameHarness.order(hero, action);
    tick();
    checkState(hero.orders().isEmpty(), "the hero did not act");
  }

  private void moveAll(String command, Place to) {
    act(() -> harness.type(hero, command));
    checkState(
        carried.stream().allMatch(thing -> thing.place() == to),
        "'%s' left something behind",
        command);
  }

  private void dropAndTakeOne() {
    ItemRequests requests = harness.stage.game().items.requests;
    int tag = carried.get(0).tag();
    act(() -> requests.move(hero, 0, tag, 0));
    act(() -> requests.move(hero, hero.body().tag(), tag, 0));
  }

  private void goHome() {
    harness.stage.core().movement.moveQuietly(hero.body(), home);
    tick();
  }

  /** Changes one thing that is carried and one that is underfoot. */
  private void changeTwoObjects() {
    carried.get(0).set(IntField.WEIGHT, 3 - carried.get(0).get(IntField.WEIGHT));
    home.bottom().add(IntField.HP, 1);
    harness.stage.core().world.redraw();
  }

  @Override
  public void close() {
    harness.close();
  }
}

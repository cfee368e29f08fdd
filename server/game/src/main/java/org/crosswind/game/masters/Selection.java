package org.crosswind.game.masters;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.maps.LoadedMaps;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.PlayerText;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** A dungeon master's (DM's) stack of objects, and the words by which a command names an object. */
public final class Selection {
  static final String HELP =
      " An OBJECT is its number, $N for a place in your stack, or 'me'; left out, it is the top of the stack.";

  private static final int MAX_DEPTH = 50;

  private static final class Held {
    final List<GameObject> stack = new ArrayList<>();
  }

  private final LoadedMaps maps;

  public Selection(LoadedMaps maps) {
    this.maps = maps;
  }

  /**
   * Bottom first. It holds on to objects that have been removed, so that they can be put somewhere
   * else.
   */
  static List<GameObject> stack(Player master) {
    List<GameObject> stack = master.body().role(Held.class, Held::new).stack;
    stack.removeIf(
        object -> object.isDestroyed() || (object.location() != null && !object.isInPlay()));
    return stack;
  }

  /** A full stack loses its oldest. */
  static void push(Player master, GameObject object) {
    List<GameObject> stack = stack(master);
    stack.add(object);
    if (stack.size() > MAX_DEPTH) {
      stack.remove(0);
    }
  }

  static boolean isReference(String word) {
    return word.matches("me|\\$?\\d+");
  }

  /** An object that is named by its number, or as 'me', also becomes the top of the stack. */
  GameObject pick(Player master, String word) {
    GameObject object = find(master, word);
    if (!word.startsWith("$") && Iterables.getLast(stack(master), null) != object) {
      push(master, object);
    }
    return object;
  }

  GameObject find(Player master, String word) {
    Refusal.unless(
        word.isEmpty() || isReference(word),
        "Name an object by its number, as $N for a place in your stack, or as 'me'.");
    if (word.equals("me")) {
      return master.body();
    }
    if (word.isEmpty()) {
      return at(master, stack(master).size() - 1);
    }
    int number = requireNonNullElse(Ints.tryParse(word.replace("$", "")), -1);
    return word.startsWith("$") ? at(master, number) : tagged(master, number).head();
  }

  private GameObject tagged(Player master, int tag) {
    return Stream.concat(
            stack(master).stream().filter(object -> object.tag() == tag),
            maps.all().stream()
                .flatMap(map -> everythingOn(map, object -> object.tag() == tag).stream()))
        .findFirst()
        .orElseThrow(() -> new Refusal("No object in play has that number."));
  }

  /**
   * Two objects. With one word the second is the top of the stack, and with none they are the top
   * two.
   */
  List<GameObject> pair(Player master, List<String> words) {
    Refusal.unless(words.size() <= 2, "Name two objects at most.");
    return List.of(
        words.isEmpty() ? at(master, stack(master).size() - 2) : find(master, words.get(0)),
        find(master, words.size() == 2 ? words.get(1) : ""));
  }

  private static GameObject at(Player master, int place) {
    List<GameObject> stack = stack(master);
    Refusal.unless(
        place >= 0 && place < stack.size(),
        "Your stack has no such object. 'stack_list' shows it.");
    return stack.get(place);
  }

  static Stream<GameObject> everythingOn(GameMap map) {
    return everythingOn(map, any -> true).stream();
  }

  /** The objects on the map that pass the test, at any depth, each before its contents. */
  static List<GameObject> everythingOn(GameMap map, Predicate<GameObject> test) {
    var found = new ArrayList<GameObject>();
    map.squares().forEach(square -> collect(square.bottom(), test, found));
    return found;
  }

  private static void collect(
      @Nullable GameObject first, Predicate<GameObject> test, List<GameObject> found) {
    for (GameObject object = first; object != null; object = object.above()) {
      if (test.test(object)) {
        found.add(object);
      }
      collect(object.firstItem(), test, found);
    }
  }

  static String label(GameObject object) {
    return PlayerText.plain(object.name())
        + " ("
        + object.archetype().id()
        + ", "
        + object.tag()
        + ")";
  }

  static String located(GameObject object) {
    GameObject holder = object.holder();
    return label(object)
        + (holder != null
            ? " in " + label(holder)
            : object.square() != null ? " at " + object.square() : ", removed");
  }

  public List<Command> commands() {
    return List.of(
        MasterCommand.of(
            "stack_push (OBJECT)",
            "Puts an object on top of your stack, which holds " + MAX_DEPTH + "." + HELP,
            (master, input) -> {
              GameObject object = find(master, input.text());
              push(master, object);
              return "On top of your stack: " + label(object);
            }),
        MasterCommand.of(
            "stack_pop",
            "Takes the top object off your stack.",
            (master, input) -> {
              GameObject top = find(master, "");
              stack(master).remove(stack(master).size() - 1);
              return "Off your stack: " + label(top);
            }),
        MasterCommand.of(
            "stack_clear",
            "Empties your stack.",
            (master, input) -> {
              stack(master).clear();
              return "Your stack is empty.";
            }),
        MasterCommand.listing(
            "stack_list",
            "Lists your stack from the bottom up.",
            (master, text) -> {
              List<GameObject> stack = stack(master);
              return IntStream.range(0, stack.size())
                  .mapToObj(place -> "$" + place + " " + located(stack.get(place)))
                  .toList();
            }));
  }
}

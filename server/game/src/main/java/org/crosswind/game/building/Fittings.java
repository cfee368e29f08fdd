package org.crosswind.game.building;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableSet;
import java.util.stream.Stream;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.ForceBuilder;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.PileLimits;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * Builds furniture, gates, buttons and signs with the builder tool. A marking rune on the site
 * names the connection, and a book there gives a sign or an ear its words.
 */
public final class Fittings {
  private static final ImmutableSet<ObjectType> SWITCHES =
      ImmutableSet.of(
          ObjectType.BUTTON, ObjectType.DETECTOR, ObjectType.PEDESTAL, ObjectType.HANDLE);
  private static final ImmutableSet<ObjectType> RECEIVERS =
      ImmutableSet.of(
          ObjectType.DOOR, ObjectType.GATE, ObjectType.TIMED_GATE, ObjectType.MAGIC_EAR);

  /** Above the numbers that map makers use. */
  private static final int FIRST_CONNECTION = 10_000;

  private static final int CONNECTIONS = 20_000;

  /** A builder remembers each name for good. */
  private static final int MOST_NAMES = 1000;

  private final ObjectFactory objects;
  private final Dice dice;

  public Fittings(ObjectFactory objects, Dice dice) {
    this.objects = objects;
    this.dice = dice;
  }

  static boolean isMarkingRune(GameObject object) {
    return StockName.MARKING_RUNE.is(object.archetype());
  }

  private static boolean needsText(GameObject fitting) {
    return fitting.type() == ObjectType.SIGN || fitting.type() == ObjectType.MAGIC_EAR;
  }

  /** Whether something that is not buildable may share the square with the fitting. */
  static boolean canShareSquare(GameObject fitting, GameObject other) {
    return needsText(fitting)
        ? other.type() == ObjectType.BOOK
        : SWITCHES.contains(fitting.type())
            && (other.type() == ObjectType.GATE || other.type() == ObjectType.DOOR);
  }

  String install(Player builder, Square site, GameObject fitting) {
    boolean wired =
        SWITCHES.contains(fitting.type())
            || RECEIVERS.contains(fitting.type())
            || StockName.MAGIC_MOUTH.is(fitting.archetype());
    GameObject mark =
        wired
            ? site.find(object -> isMarkingRune(object) && object.get(TextField.MSG) != null)
            : null;
    GameObject book = needsText(fitting) ? site.find(ObjectType.BOOK) : null;
    Refusal.unless(site.floor() != null, "There is no floor to build on.");
    Refusal.unless(
        !wired || mark != null, "First put a marking rune there, with a name for the connection.");
    Refusal.unless(
        !needsText(fitting) || book != null, "First put a book there, with the words for it.");
    PileLimits.requireRoom(site);
    if (mark != null) {
      fitting.set(
          IntField.CONNECTED,
          connection(builder.body(), site.map(), requireNonNull(mark.get(TextField.MSG))));
      mark.destroy();
    }
    if (book != null) {
      copyText(fitting, book);
    }
    fitting.set(Flag.NO_PICK, true);
    site.addAboveFloor(fitting);
    return "You build the " + fitting.name() + ".";
  }

  /**
   * Gives the fitting the book's text. An invisible one, such as a magic ear, takes the book's name
   * and face too.
   */
  private static void copyText(GameObject fitting, GameObject book) {
    fitting.set(TextField.MSG, book.get(TextField.MSG));
    if (fitting.isInvisible()) {
      fitting.rename(
          "talking " + requireNonNullElse(book.get(TextField.CUSTOM_NAME), book.name()),
          "talking " + book.pluralName());
      fitting.setFace(book.face());
      fitting.set(IntField.INVISIBLE, 0);
    }
    book.consume(1);
  }

  /**
   * The number of the connection that the builder calls by that name on the map. A new name gets an
   * unused number.
   */
  private int connection(GameObject builder, GameMap map, String name) {
    ConnectionNameFields known =
        namedConnections(builder, map)
            .filter(force -> name.equals(force.name()))
            .findFirst()
            .orElse(null);
    if (known != null) {
      return known.number();
    }
    Refusal.unless(
        builder.contents().stream().filter(ConnectionNameFields::isConnectionName).count()
            < MOST_NAMES,
        "You can remember at most " + MOST_NAMES + " names of connections.");
    ForceBuilder memory = ForceBuilder.create(objects);
    if (memory == null) {
      throw new Refusal("This world has no 'force' archetype to remember connections in.");
    }
    int number = FIRST_CONNECTION + dice.below(CONNECTIONS);
    while (!map.connectedTo(number).isEmpty()) {
      number++;
    }
    new ConnectionNameFields(memory.permanent().build()).set(map.path(), name, number);
    memory.giveTo(builder);
    return number;
  }

  private static Stream<ConnectionNameFields> namedConnections(GameObject builder, GameMap map) {
    return builder.contents().stream()
        .filter(ConnectionNameFields::isConnectionName)
        .map(ConnectionNameFields::new)
        .filter(force -> map.path().equals(force.mapPath()));
  }

  /** Reminds a builder of the name of a fitting's connection. */
  public static void recall(Player player, GameObject fitting) {
    if (fitting.is(Flag.IS_BUILDABLE) && fitting.get(IntField.CONNECTED) != 0) {
      namedConnections(player.body(), player.square().map())
          .filter(force -> force.number() == fitting.get(IntField.CONNECTED))
          .forEach(force -> player.tell(Tone.EXAMINE, "You named its connection: " + force.name()));
    }
  }
}

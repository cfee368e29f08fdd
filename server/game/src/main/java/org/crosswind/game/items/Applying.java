package org.crosswind.game.items;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Behaviours;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.engine.Stoppable;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Sounds;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;

/** Applies an object, in whatever way its behaviours provide. */
public final class Applying {
  /** Someone is about to apply an object. */
  public record AboutToApply(GameObject user, GameObject item, Stoppable.Outcome outcome)
      implements Stoppable {}

  /** A player has applied an object to some effect, and may have used it up. */
  public record Applied(Player player, GameObject item) {}

  /** The tone of a refusal to apply something, unless it has its own. */
  static final Tone ERROR = MessageType.APPLY_ERROR.plain();

  static final Tone PROHIBITED = MessageType.APPLY_PROHIBITION.plain();

  private final Behaviours behaviours;
  private final Events events;

  public Applying(Behaviours behaviours, Events events) {
    this.behaviours = behaviours;
    this.events = events;
  }

  /** Tells whether the object has any use. */
  public boolean tryApply(GameObject user, GameObject object) {
    GameObject item = object.head();
    return !permits(user, item) || item.isDestroyed() || runBehaviours(user, item);
  }

  private boolean runBehaviours(GameObject user, GameObject item) {
    boolean used;
    try {
      used = behaviours.of(item).stream().anyMatch(behaviour -> behaviour.onApply(item, user));
    } catch (Refusal refusal) {
      throw Refusals.withDefault(ERROR, refusal);
    }
    Player player = Player.of(user);
    if (used && player != null) {
      events.fire(new Applied(player, item));
    }
    return used;
  }

  /**
   * Refuses an item that is unpaid or for another race. Returns false if a listener, such as a
   * script, vetoes applying it.
   */
  boolean permits(GameObject user, GameObject item) {
    requireEntitled(user, item);
    return !isIntercepted(user, item);
  }

  private static void requireEntitled(GameObject user, GameObject item) {
    if (!item.is(Flag.APPLIED)) {
      UnpaidItems.refuse(item, item.name(), ERROR);
    }
    Player player = Player.of(user);
    String races = item.extra("race_restriction");
    Refusal.unless(
        races == null
            || player == null
            || player.isDungeonMaster()
            || races.contains(":" + user.get(TextField.RACE) + ":"),
        PROHIBITED,
        "The " + item.name() + " was not made for your kind.");
  }

  /** The attempt is heard whatever comes of it. */
  private boolean isIntercepted(GameObject user, GameObject item) {
    Sounds.playTo(user, item, "apply");
    return events.stopped(new AboutToApply(user, item, new Stoppable.Outcome()));
  }

  /** A flier reaches only what it carries and what flies too. */
  private static boolean reaches(Player player, GameObject item) {
    return item.square() == null
        || player.isDungeonMaster()
        || !Hands.isAloft(player.body())
        || Hands.isAloft(item);
  }

  public void apply(Player player, GameObject item) {
    Refusal.unless(reaches(player, item), ERROR, Hands.CANNOT_REACH_GROUND);
    if (!Hands.destroyIfDmMade(player, item, ERROR) && !tryApply(player.body(), item)) {
      throw new Refusal(ERROR, noUseMessage(item));
    }
  }

  /**
   * Applies the uppermost thing that has a use, in the open container if there is one and otherwise
   * underfoot. With nothing to use in it, the container is closed.
   */
  public void applyUnderfoot(Player player) {
    GameObject transport = player.body().holder();
    if (transport != null) {
      apply(player, transport);
      return;
    }
    GameObject open = player.openContainer();
    List<GameObject> things = open == null ? pileUnder(player.body()) : Reach.inside(open);
    Refusal first = null;
    for (GameObject thing : things) {
      GameObject item = thing.head();
      try {
        Refusal.unless(reaches(player, item), ERROR, Hands.CANNOT_REACH_GROUND);
        requireEntitled(player.body(), item);
      } catch (Refusal refusal) {
        first = first == null ? refusal : first;
        continue;
      }
      if (!item.isDestroyed() && tryWhereItLies(player, item)) {
        return;
      }
    }
    if (open != null) {
      apply(player, open);
      return;
    }
    throw first != null ? first : new Refusal(ERROR, nothingToUseMessage(things));
  }

  /** What must be carried to be used is passed over, though its script runs. */
  private boolean tryWhereItLies(Player player, GameObject item) {
    if (Hands.destroyIfDmMade(player, item, ERROR)
        || isIntercepted(player.body(), item)
        || item.isDestroyed()) {
      return true;
    }
    return !Equipment.isEquipment(item.type())
        && item.type() != ObjectType.LAMP
        && runBehaviours(player.body(), item);
  }

  /**
   * From the top down to the floor, and a second floor right under that. Something invisible counts
   * only if stepping on it would set it off, and what hangs in the air, such as the picture of a
   * trap, does not count.
   */
  private static List<GameObject> pileUnder(GameObject body) {
    var things = new ArrayList<GameObject>();
    int moves = Math.max(Moves.WALK, body.get(IntField.MOVE_TYPE));
    int floors = 0;
    for (GameObject thing : Lists.reverse(requireNonNull(body.place()).withoutPlayers())) {
      boolean floor = thing.is(Flag.IS_FLOOR);
      if (floors == 2 || (floors == 1 && !floor)) {
        break;
      }
      floors += floor ? 1 : 0;
      boolean overhead = !floor && thing.is(Flag.NO_PICK) && Hands.isAloft(thing);
      if (!overhead && (!thing.isInvisible() || (thing.get(IntField.MOVE_ON) & moves) != 0)) {
        things.add(thing);
      }
    }
    return things;
  }

  private String nothingToUseMessage(List<GameObject> things) {
    return things.stream()
        .filter(thing -> Reach.isListed(thing) && !behaviours.supports(thing.type()))
        .findFirst()
        .map(this::noUseMessage)
        .orElse("There is nothing here to use.");
  }

  private String noUseMessage(GameObject item) {
    return behaviours.supports(item.type())
        ? "You find no way to use the " + item.name() + "."
        : "Nothing happens: this server does not support objects of type '"
            + item.type().title()
            + "'.";
  }
}

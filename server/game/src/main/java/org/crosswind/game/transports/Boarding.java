package org.crosswind.game.transports;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.List;
import org.crosswind.content.faces.Faces;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.containers.ContainerTerms;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.items.Hands;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.players.Destination;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** The behaviour of a transport, such as a boat: applying it boards or leaves it. */
public final class Boarding implements Behaviour {

  /** The transport that a player was last put aboard. */
  private static final class LastTransport {
    @Nullable Transport vessel;
  }

  private final Movement movement;
  private final Faces faces;
  private final @Nullable Hands hands;

  /** With this one, a transport has to be on the ground before it is applied. */
  public Boarding(Movement movement, Faces faces) {
    this(movement, faces, null);
  }

  Boarding(Movement movement, Faces faces, @Nullable Hands hands) {
    this.hands = hands;
    this.movement = movement;
    this.faces = faces;
  }

  @Override
  public boolean onApply(GameObject self, GameObject user) {
    Player player = Player.of(user);
    if (player == null) {
      return false;
    }
    if (user.holder() == self) {
      player.tell(Tone.UNAPPLIED, "You step off the " + self.name() + ".");
      movement.move(user, player.square(), user);
      review(player);
    } else {
      Destination harbour = Destination.of(player.square());
      GameObject hull = self.holder() == user ? setDown(player, self) : self;
      String objection = objection(player, hull);
      if (objection != null) {
        throw new Refusal(MessageType.APPLY_ERROR.plain(), objection);
      }
      embark(player, hull);
      player.sheet().put(SheetKeys.HARBOUR, harbour.toString());
    }
    return true;
  }

  /** A player who applies a transport that they carry drops it first, unless that would sell it. */
  private GameObject setDown(Player player, GameObject carried) {
    Refusal.unless(
        player.square().find(ObjectType.SHOP_FLOOR) == null,
        MessageType.APPLY_ERROR.plain(),
        "You cannot set the " + carried.name() + " down in a shop to board it.");
    if (hands == null || Transport.of(player) != null) {
      return carried;
    }
    hands.drop(player, carried, 1);
    GameObject dropped =
        Lists.reverse(player.square().objects()).stream()
            .filter(object -> object.archetype() == carried.archetype())
            .findFirst()
            .orElse(carried);
    return carried.square() != null ? carried : dropped;
  }

  static @Nullable String objection(Player player, GameObject hull) {
    var vessel = new Transport(hull);
    Transport current = Transport.of(player);
    if (current != null) {
      return "Step off the " + current.hull().name() + " before you board the " + hull.name() + ".";
    }
    if (hull.square() == null) {
      return "The " + hull.name() + " must be on the ground to be boarded.";
    }
    if (vessel.passengers().size() >= vessel.passengerLimit()) {
      return "The " + hull.name() + " has no room for another passenger.";
    }
    return hull.carrying() + player.body().totalWeight() > new ContainerTerms(hull).capacity()
        ? "You are too heavy for the " + hull.name() + "."
        : null;
  }

  void embark(Player player, GameObject hull) {
    var vessel = new Transport(hull);
    movement.moveQuietly(player.body(), requireNonNull(hull.square()));
    movement.lift(player.body());
    hull.inventory().addApart(player.body());
    player.body().role(LastTransport.class, LastTransport::new).vessel = vessel;
    vessel.rememberPosition();
    vessel.updateFace(faces);
    Player captain = vessel.passengers().get(0);
    player.tell(
        Tone.APPLIED,
        "You board the "
            + hull.name()
            + (captain == player
                ? " and take the helm."
                : ". " + captain.name() + " is at the helm."));
  }

  /** Tidies up after a player who is no longer aboard, for whatever reason. */
  public void review(Player player) {
    LastTransport last = player.body().role(LastTransport.class);
    Transport left = last == null ? null : last.vessel;
    if (last != null && left != null && Transport.of(player) == null) {
      last.vessel = null;
      player.sheet().remove(SheetKeys.HARBOUR);
      left.updateFace(faces);
      List<Player> crew = left.passengers();
      crew.forEach(
          other ->
              other.tell(
                  Tone.APPLIED,
                  player.name()
                      + " has left the "
                      + left.hull().name()
                      + ". "
                      + crew.get(0).name()
                      + " is at the helm."));
    }
  }
}

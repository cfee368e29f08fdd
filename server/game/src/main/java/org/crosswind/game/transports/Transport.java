package org.crosswind.game.transports;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Objects;
import org.crosswind.content.faces.Animation;
import org.crosswind.content.faces.Face;
import org.crosswind.content.faces.Faces;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * A view of a transport, such as a boat. Its passengers are in its inventory with the cargo, and
 * the first aboard is the captain.
 */
record Transport(GameObject hull) {
  private static final double SLOWEST = 0.1;

  private static final class LastPosition {
    @Nullable Square position;
  }

  /** What the player is aboard, if anything. */
  static @Nullable Transport of(Player player) {
    GameObject holder = player.body().holder();
    return holder != null && holder.type() == ObjectType.TRANSPORT ? new Transport(holder) : null;
  }

  List<Player> passengers() {
    return hull.contents().stream().map(Player::of).filter(Objects::nonNull).toList();
  }

  private double number(String key, double otherwise) {
    return requireNonNullElse(hull.extraReal(key), otherwise);
  }

  int passengerLimit() {
    return (int) number("passenger_limit", 1);
  }

  /** Whether it has to come round, an eighth of a turn at a time, before it can go a new way. */
  boolean turnsSlowly() {
    return hull.extra("turnable_transport") != null;
  }

  /** Steps per tick. A full load takes weight_speed_ratio percent off. */
  double speed() {
    double load = (double) hull.carrying() / Math.max(1, hull.get(IntField.CONTAINER));
    return Doubles.constrainToRange(
        number("base_speed", hull.speed()) * (1 - load * number("weight_speed_ratio", 0) / 100),
        SLOWEST,
        1);
  }

  /** Shows face_full and anim_full while anyone is aboard. */
  void updateFace(Faces faces) {
    boolean manned = !passengers().isEmpty();
    Face face = faces.find(hull.extra("face_full"));
    Animation animation = faces.findAnimation(hull.extra("anim_full"));
    if (face != null) {
      hull.setFace(manned ? face : hull.archetype().face());
    }
    if (animation != null) {
      hull.setAnimation(manned ? animation : hull.archetype().animation());
    }
  }

  /** Remembers its square, so that passengers can be put there if it is destroyed. */
  void rememberPosition() {
    hull.role(LastPosition.class, LastPosition::new).position = hull.location();
  }

  Square lastPosition() {
    return requireNonNull(hull.role(LastPosition.class, LastPosition::new).position);
  }
}

package org.crosswind.game.monsters;

import com.google.common.primitives.Ints;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.afflictions.Invisibility;
import org.crosswind.game.combat.Brawling;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.players.Sounds;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Creatures;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * Pushes a creature that a player walks into without attacking it; a pet changes places instead.
 */
public final class Jostling {
  private static final Tone PUSHED = MessageType.VICTIM_WAS_PUSHED.plain();

  private final Movement movement;
  private final Fortune fortune;
  private final Sounds sounds;

  public Jostling(Movement movement, Fortune fortune, Sounds sounds) {
    this.movement = movement;
    this.fortune = fortune;
    this.sounds = sounds;
  }

  public void onBump(Walking.Bumped bump) {
    Player player = bump.player();
    GameObject body = player.body();
    GameObject other = Allegiance.creatureOn(bump.square());
    Square from = body.square();
    if (other == null
        || from == null
        || Brawling.wouldAttack(player, other)
        || player.sheet().get(SheetKeys.BRACED)) {
      return;
    }
    bump.stop();
    sounds.play(Notice.SoundKind.LIVING, other, bump.direction(), "push");
    Invisibility.unhideSilently(body);
    other.set(Flag.SLEEP, false);
    GameObject owner = Owners.of(other);
    boolean ours = owner != null && Creatures.isSameOrInParty(body, owner);
    boolean stranger = !ours && !Allegiance.sidesWithPlayers(other) && !other.is(Flag.NEUTRAL);
    if (ours && other.parts().isEmpty() && mayStand(body, bump.square()) && mayStand(other, from)) {
      movement.move(other, from, body);
      if (body.square() == from) {
        movement.move(body, bump.square(), body);
      }
    } else if (stranger && player.orders().isRunning()) {
      player.tell(Tone.FAILURE, "You pick a fight with " + other.name() + ".");
      Allegiance.provoke(other, body);
    } else {
      if (stranger) {
        player.tell(Tone.FAILURE, "You keep the peace with " + other.name() + ".");
      }
      push(player, other, bump.direction());
    }
  }

  /**
   * Swapping places must not put either on a square that it cannot enter, such as water under a
   * flying pet.
   */
  private static boolean mayStand(GameObject creature, Square square) {
    return !square.blocks(creature.get(IntField.MOVE_TYPE));
  }

  private void push(Player player, GameObject other, Direction direction) {

    if (other.is(Flag.STAND_STILL)) {
      player.tell(Tone.FAILURE, "There is no moving " + other.name() + ".");
      return;
    }
    boolean moved =
        !Creatures.isDungeonMaster(other)
            && effort(player.body()) > effort(other)
            && movement.step(other, direction);
    Player.tell(
        other,
        PUSHED,
        player.name() + (moved ? " shoves you aside." : " tries to shove you aside."));
    if (moved) {
      player.tell(PUSHED, "You shove " + other.name() + " aside.");
    }
  }

  /** Rolls from 1 to 2.5 times the Str, or the level for a creature with no Str. */
  private int effort(GameObject creature) {
    int strength = creature.get(creature.get(IntField.STR) > 0 ? IntField.STR : IntField.LEVEL);
    return fortune.high(creature, strength, Ints.saturatedCast(5L * strength / 2));
  }
}

package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.maps.ExitTerms;
import org.crosswind.game.movement.Teleports;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Sounds;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * The pit (hole), which opens and shuts with its connection. While it is fully open, what walks in
 * lands somewhere near its hp and sp.
 */
public final class Pit implements Wired, ActiveBehaviour {
  private final Teleports teleports;
  private final Sounds sounds;

  public Pit(Teleports teleports, Sounds sounds) {
    this.teleports = teleports;
    this.sounds = sounds;
  }

  @Override
  public void onSignal(GameObject self, boolean pushed, @Nullable GameObject cause) {
    new GateFields(self).start(pushed);
  }

  @Override
  public void onTurn(GameObject self) {
    if (self.square() == null || self.head() != self) {
      return;
    }
    var lid = new GateFields(self);
    boolean opening = lid.isOpening();
    lid.slide(opening ? -1 : 1);
    if (opening ? lid.isOpen() : lid.isShut()) {
      lid.stop();
    }
    if (!opening || lid.isOpen()) {
      AnimationFrames.headAndParts(self)
          .forEach(part -> part.set(IntField.MOVE_ON, opening ? Moves.WALK : 0));
    }
    if (opening && lid.isOpen()) {
      AnimationFrames.headAndParts(self)
          .forEach(
              part ->
                  RestingObjects.overHole(part).forEach(object -> onMoveOn(part, object, object)));
    }
  }

  /** A large creature falls only when its first square is over the pit. */
  @Override
  public void onMoveOn(GameObject self, GameObject mover, GameObject cause) {
    Square below = new ExitTerms(self.head()).squareNear(self);
    if (below != null
        && new GateFields(self.head()).isOpen()
        && mover.head() == mover
        && mover.square() == self.square()) {
      sounds.play(Notice.SoundKind.GROUND, self, Direction.STAY, "fall hole");
      Player.tell(
          mover, MessageType.APPLY_TRAP.plain(), "You tumble into the " + self.name() + "!");
      teleports.scatter(mover, below, mover);
    }
  }
}

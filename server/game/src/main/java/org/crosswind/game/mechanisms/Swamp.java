package org.crosswind.game.mechanisms;

import java.util.function.Consumer;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.RealField;
import org.crosswind.game.combat.PlayerDeath;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.fields.CreatureFields;
import org.crosswind.game.items.Hands;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.Skills;
import org.crosswind.game.stats.TurnCost;
import org.crosswind.world.GameObject;

/**
 * The deep swamp, which swallows items that lie on it, and by stages a player who stands still. Its
 * food is how deep that player is.
 */
public final class Swamp implements ActiveBehaviour {
  private static final Tone SINKING = MessageType.VICTIM_SWAMP.plain();
  private static final Tone NEARLY_GONE = MessageType.VICTIM_SWAMP.in(Tone.Colour.RED);

  private final PlayerDeath death;
  private final Dice dice;
  private final Consumer<String> announce;

  public Swamp(PlayerDeath death, Dice dice) {
    this(death, dice, news -> {});
  }

  /**
   * @param announce tells everyone of a drowning
   */
  Swamp(PlayerDeath death, Dice dice, Consumer<String> announce) {
    this.announce = announce;
    this.death = death;
    this.dice = dice;
  }

  @Override
  public void onMoveOn(GameObject self, GameObject mover, GameObject cause) {
    if (mover.type() == ObjectType.PLAYER && !Hands.isAloft(mover)) {
      Player.tell(mover, SINKING, "The " + self.name() + " sucks at your knees.");
      new SwampFields(self).setDepth(SwampFields.KNEES);
      slow(self, mover);
    }
  }

  @Override
  public void onTurn(GameObject self) {
    if (self.above() == null || self.square() == null) {
      return;
    }
    for (GameObject object : RestingObjects.above(self)) {
      Player player = Player.of(object);
      if (player != null && !Hands.isAloft(object) && !player.orders().isHeld()) {
        sink(self, player);
      } else if (!Hands.isAloft(object) && isLoose(object) && dice.oneIn(3)) {
        object.consume(1);
      }
    }
  }

  private static boolean isLoose(GameObject object) {
    return object.head() == object
        && !object.is(Flag.ALIVE)
        && !object.is(Flag.NO_PICK)
        && !object.is(Flag.OVERLAY_FLOOR);
  }

  /** Each time a player sinks, it is by a whole stage, or for a woodsman by a tenth of one. */
  private void sink(GameObject swamp, Player player) {
    GameObject body = player.body();
    var fields = new SwampFields(swamp);
    int depth = fields.depth();
    if (depth >= SwampFields.NECK) {
      if (dice.oneIn(5)) {
        fields.setDepth(SwampFields.KNEES);
        announce.accept(
            "The " + swamp.name() + " has closed over the head of " + player.name() + ".");
        death.kill(player, "drowning in " + swamp.name());
      }
    } else if (dice.oneIn(3)) {
      boolean deep = depth >= SwampFields.WAIST;
      int nextStage = deep ? SwampFields.NECK : SwampFields.WAIST;
      fields.setDepth(Skills.find(body, SkillKind.WOODSMAN) != null ? depth + 1 : nextStage);
      Player.tell(
          body,
          deep ? NEARLY_GONE : SINKING,
          "The " + swamp.name() + " has you up to the " + (deep ? "neck!" : "waist."));
      CreatureFields.loseHitPoints(body, deep ? 1 : 0);
      slow(swamp, body);
    }
  }

  private static void slow(GameObject swamp, GameObject body) {
    TurnCost.turns(body, swamp.get(RealField.MOVE_SLOW_PENALTY));
  }
}

package org.crosswind.game.mechanisms;

import static java.util.Objects.requireNonNull;

import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Events;
import org.crosswind.game.maps.ExitTerms;
import org.crosswind.game.movement.Exit;
import org.crosswind.game.movement.Triggering;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.Endowment;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * The player changer, which sends the player on it to the map in its slaying, with the class that
 * it holds. That place becomes the player's bed.
 */
public final class PlayerChanger implements ActiveBehaviour {
  /** A class raises no statistic above this, before the race's share. */
  private static final int HIGHEST_STAT = 20;

  private final Exit exits;
  private final BiConsumer<Player, Attributes> outfitter;
  private final Events events;
  private final Dice dice;

  /**
   * @param outfitter gives a player the gear and looks of a class
   */
  public PlayerChanger(
      Exit exits, BiConsumer<Player, Attributes> outfitter, Events events, Dice dice) {
    this.exits = exits;
    this.outfitter = outfitter;
    this.events = events;
    this.dice = dice;
  }

  @Override
  public void onTurn(GameObject self) {
    Square square = self.square();
    GameObject body =
        square == null || new ExitTerms(self).path() == null
            ? null
            : square.find(ObjectType.PLAYER);
    Player player = body == null ? null : Player.of(body);
    if (player != null
        && !player.orders().isHeld()
        && !events.stopped(new Triggering(self, body, null))) {
      exits.lead(self, player);
    }
  }

  /**
   * The change waits for the arrival, so that a changer that leads nowhere does not hand out gear
   * on every turn.
   */
  public void passed(Player player, GameObject way) {
    if (way.type() != ObjectType.PLAYER_CHANGER) {
      return;
    }
    for (GameObject characterClass : way.contents()) {
      if (characterClass.type() == ObjectType.CLASS) {
        addClassStats(player, characterClass);
        outfitter.accept(player, characterClass);
      }
    }
    var terms = new ExitTerms(way);
    String path = terms.path();
    if (path != null && path.startsWith("/") && !ExitTerms.isGenerated(path)) {
      player.setBed(requireNonNull(terms.destination(null, player)));
    }
  }

  /** For each statistic that would pass its limit, another one other than Cha gains a point. */
  private void addClassStats(Player player, Attributes characterClass) {
    var own = new Endowment(player);
    ToIntFunction<IntField> limit = stat -> HIGHEST_STAT + player.body().archetype().get(stat);
    int spare = 0;
    for (IntField stat : IntField.STATS) {
      int value = own.stat(stat) + characterClass.get(stat);
      spare += value > limit.applyAsInt(stat) ? 1 : Math.min(0, value);
      own.setStat(stat, Math.max(1, Math.min(value, limit.applyAsInt(stat))));
    }
    for (; spare > 0; spare--) {
      IntField raised =
          dice.pick(
              IntField.STATS,
              stat -> stat != IntField.CHA && own.stat(stat) < limit.applyAsInt(stat) ? 1 : 0);
      if (raised != null) {
        own.setStat(raised, own.stat(raised) + 1);
      }
    }
  }
}

package org.crosswind.game.afflictions;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;

/** Being unseen for a while. The invisible field counts the turns that are left. */
public final class Invisibility {
  private static final Tone TONE = new Tone(11, 14, Tone.Colour.BLACK);

  /** The key of one who is unseen only until it attacks or is hit. */
  private static final String HIDING = "hiding";

  /** Turns are counted off in batches, because each change to a player is saved. */
  private static final int BATCH = 8;

  private static final class Elapsed {
    int turns;
  }

  private Invisibility() {}

  /** Hides a creature for so many more turns, or until it attacks or is hit. */
  public static void hide(GameObject creature, int turns) {
    creature.add(IntField.INVISIBLE, turns);
    creature.setExtra(HIDING, "1");
  }

  public static boolean isHiding(GameObject creature) {
    return creature.isInvisible() && creature.extra(HIDING) != null;
  }

  /** Brings a creature out of hiding. Invisibility of any other kind stays. */
  public static void unhide(GameObject creature) {
    if (isHiding(creature)) {
      reveal(creature);
    }
  }

  /** Ends invisibility of any kind but what gear gives. */
  public static void reveal(GameObject creature) {
    creature.setExtra(HIDING, null);
    if (creature.isInvisible() && !creature.is(Flag.MAKE_INVISIBLE)) {
      creature.set(IntField.INVISIBLE, 0);
      Player.tell(creature, TONE, "You can be seen again.");
    }
  }

  /** Counts off one of a player's turns. A hidden dungeon master stays unseen. */
  public static void pass(Player player) {
    GameObject body = player.body();
    if (body.is(Flag.MAKE_INVISIBLE)) {
      body.set(IntField.INVISIBLE, Math.max(1, body.get(IntField.INVISIBLE)));
    } else if (body.isInvisible() && !player.sheet().isOn("hidden", false)) {
      Elapsed elapsed = body.role(Elapsed.class, Elapsed::new);
      if (++elapsed.turns >= body.get(IntField.INVISIBLE)) {
        elapsed.turns = 0;
        reveal(body);
      } else if (elapsed.turns == BATCH) {
        elapsed.turns = 0;
        body.add(IntField.INVISIBLE, -BATCH);
      }
    }
  }
}

package org.crosswind.game.afflictions;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.stats.RaceLists;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * Makes a player or monster invisible for a while, and visible again. The invisible field counts
 * the turns that are left.
 */
public final class Invisibility {

  /** Set on a creature that uses the hiding skill, which ends when it attacks or is hit. */
  private static final String HIDING = Movement.HIDING;

  /** Turns are counted off in batches, because each change to a player is saved. */
  private static final int BATCH = 8;

  /** Set on a creature whose invisibility spell ends when it attacks. */
  private static final String FRAGILE = "fragile_invisibility";

  /** The key that names the only race from which a spell hides its caster. */
  private static final String UNSEEN_BY = "invis_race";

  private static final class Elapsed {
    int turns;
  }

  private Invisibility() {}

  /** Hides a creature for so many more turns, or until it attacks or is hit. */
  public static void hide(GameObject creature, int turns) {
    creature.add(IntField.INVISIBLE, turns);
    creature.setExtra(HIDING, "1");
  }

  /**
   * Makes a creature invisible by magic for so many more turns.
   *
   * @param race the only race that is fooled; null for all but the undead
   * @param lasting whether it outlasts a fight
   */
  public static void veil(GameObject creature, int turns, @Nullable String race, boolean lasting) {
    creature.add(IntField.INVISIBLE, turns);
    creature.setExtra(HIDING, null);
    creature.setExtra(FRAGILE, lasting ? null : "1");
    creature.setExtra(UNSEEN_BY, race);
  }

  /** Whether an invisible creature's kind of invisibility works on the watcher. */
  public static boolean fools(GameObject creature, GameObject watcher) {
    String race = creature.extra(UNSEEN_BY);
    if (race == null) {
      return !watcher.is(Flag.UNDEAD) || creature.type() != ObjectType.PLAYER;
    }
    return (race.equals(RaceLists.UNDEAD) && watcher.is(Flag.UNDEAD))
        || RaceLists.isPartOfRace(race, watcher);
  }

  public static boolean isHiding(GameObject creature) {
    return creature.isInvisible() && creature.extra(HIDING) != null;
  }

  /**
   * Brings a creature out of hiding, or out of a spell that a fight ends. Invisibility of any other
   * kind stays.
   */
  public static void unhide(GameObject creature) {
    boolean wasUnseen = creature.isInvisible();
    unhideSilently(creature);
    if (wasUnseen && !creature.isInvisible()) {
      Player.tell(creature, MessageType.MISC.plain(), "You can be seen again.");
    }
  }

  /** The same without a word to the creature. */
  @Internal
  public static void unhideSilently(GameObject creature) {
    if (isHiding(creature) || creature.extra(FRAGILE) != null) {
      reveal(creature);
    }
  }

  /** Ends invisibility of any kind but what gear gives. It is for the caller to say so. */
  public static void reveal(GameObject creature) {
    creature.setExtra(FRAGILE, null);
    creature.setExtra(UNSEEN_BY, null);
    creature.setExtra(HIDING, null);
    if (creature.isInvisible() && !creature.is(Flag.MAKE_INVISIBLE)) {
      creature.set(IntField.INVISIBLE, 0);
    }
  }

  /** Counts off one of a player's turns. A hidden dungeon master stays unseen. */
  public static void pass(Player player) {
    GameObject body = player.body();
    if (body.is(Flag.MAKE_INVISIBLE)) {
      body.set(IntField.INVISIBLE, Math.max(1, body.get(IntField.INVISIBLE)));
    } else if (body.isInvisible() && !player.sheet().get(SheetKeys.HIDDEN)) {
      Elapsed elapsed = body.role(Elapsed.class, Elapsed::new);
      if (++elapsed.turns >= body.get(IntField.INVISIBLE)) {
        elapsed.turns = 0;
        reveal(body);
        player.tell(MessageType.SPELL_END.plain(), "Your invisibility has worn off.");
      } else if (elapsed.turns == BATCH) {
        elapsed.turns = 0;
        body.add(IntField.INVISIBLE, -BATCH);
      }
    }
  }
}

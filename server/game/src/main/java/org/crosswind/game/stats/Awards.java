package org.crosswind.game.stats;

import com.google.common.math.LongMath;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.crosswind.content.config.Config;
import org.crosswind.content.config.ExperienceTable;
import org.crosswind.content.config.Setting;
import org.crosswind.content.config.Settings;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.RealField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * Gives and takes the experience that is earned and lost in play, as opposed to that which a
 * dungeon master or script sets.
 */
public final class Awards {
  /** Each member of a party gets shares by level, and so many more. */
  private static final int BASE_SHARES = 4;

  private static final int BRACED_DIVISOR = 5;

  private final Experience experience;
  private final ExperienceTable table;
  private final Settings settings;
  private final Roster roster;

  public Awards(Experience experience, Config config, Roster roster) {
    this.experience = experience;
    this.table = config.experience();
    this.settings = config.settings();
    this.roster = roster;
  }

  /** What overcoming something, be it a monster, a trap or a lock, is worth. */
  public long worth(GameObject achiever, GameObject overcome, @Nullable GameObject skill) {
    boolean trap = overcome.type() == ObjectType.RUNE || overcome.type() == ObjectType.TRAP;
    long base =
        trap && overcome.get(IntField.CHA) > 1
            ? overcome.get(IntField.CHA)
            : overcome.get(LongField.EXP);
    if (achiever.type() != ObjectType.PLAYER) {
      return base / 10 + 1;
    }
    long level =
        overcome.get(IntField.LEVEL)
            + (trap || overcome.is(Flag.ALIVE) ? 0 : 5L * Math.abs(overcome.get(IntField.MAGIC)));
    return skill == null
        ? scaled(base, Math.max(1, level), Math.max(1, achiever.get(IntField.LEVEL)))
        : worth(skill, base, level);
  }

  /**
   * The experience that a skill earns for a success with that base experience and level. The exp of
   * the skill's archetype is added, and its level scales the sum as a percentage. Without
   * simple_exp, the sum is also scaled by the given level over the skill's.
   */
  public long worth(GameObject skill, long base, long level) {
    long whole = LongMath.saturatedAdd(base, skill.archetype().get(LongField.EXP));
    int percent = skill.archetype().get(IntField.LEVEL);
    if (settings.isOn(Setting.SIMPLE_EXP)) {
      return scaled(whole, percent == 0 ? 100 : percent, 100);
    }
    int skillLevel = skill.get(IntField.LEVEL);
    return skillLevel == 0
        ? Math.max(1, whole)
        : scaled(whole, LongMath.saturatedMultiply(percent, Math.max(1, level)), 100L * skillLevel);
  }

  private static long scaled(long amount, long times, long over) {
    return Math.max(1, LongMath.saturatedMultiply(amount, times) / over);
  }

  /**
   * Adds experience to a skill and to the total. One award gives at most half a level, and a braced
   * player gets a fifth of the amount.
   */
  public void gain(GameObject creature, long amount, @Nullable GameObject skill) {
    Player player = Player.of(creature);
    if (amount <= 0) {
      return;
    }
    if (player == null) {
      creature.add(LongField.EXP, creature.is(Flag.ALIVE) ? amount : 0);
      return;
    }
    long earned =
        Math.min(
            player.sheet().get(SheetKeys.BRACED) ? amount / BRACED_DIVISOR : amount,
            Math.min(
                halfLevel(skill == null ? creature : skill),
                roomIn(skill == null ? creature : skill)));
    if (skill != null) {
      experience.adjust(player, skill, earned);
    }
    experience.adjust(
        player,
        creature,
        Math.min(
            roomIn(creature),
            skill == null ? earned : (long) ((double) earned * skill.get(RealField.EXPMUL))));
  }

  /** No award takes a skill or the total beyond what the top level needs. */
  private long roomIn(GameObject holder) {
    return Math.max(0, table.needed(table.maxLevel()) - holder.get(LongField.EXP));
  }

  private long halfLevel(GameObject holder) {
    int level = holder.get(IntField.LEVEL);
    return (level >= table.maxLevel()
            ? table.needed(level)
            : table.needed(level + 1) - table.needed(level))
        / 2;
  }

  /** The same, split with those of the earner's party who are on the same or an adjoining map. */
  public void share(GameObject earner, long amount, @Nullable GameObject skill) {
    List<Player> party =
        roster.all().stream()
            .filter(
                other ->
                    other.body() != earner
                        && inOneParty(earner, other.body())
                        && isNear(earner, other))
            .toList();
    long share =
        amount / (shares(earner) + party.stream().mapToLong(other -> shares(other.body())).sum());
    long left = amount;
    for (Player member : party) {
      GameObject body = member.body();
      left -= share * shares(body);
      gain(
          body,
          share * shares(body),
          skill == null ? null : Skills.known(body, skill.get(TextField.SKILL)));
    }
    gain(earner, left, skill);
  }

  private static long shares(GameObject member) {
    return Math.max(0, member.get(IntField.LEVEL)) + (long) BASE_SHARES;
  }

  private static boolean isNear(GameObject earner, Player other) {
    Square at = earner.location();
    GameMap there = other.square().map();
    return at != null && at.map().tiles().stream().anyMatch(tile -> tile.map() == there);
  }

  /** Whether both are players of the same party. */
  public static boolean inOneParty(GameObject one, GameObject other) {
    Player first = Player.of(one);
    Player second = Player.of(other);
    String party = first == null ? "" : first.sheet().get(SheetKeys.PARTY);
    return !party.isEmpty() && second != null && party.equals(second.sheet().get(SheetKeys.PARTY));
  }

  /** Takes from the total, and the same fraction from each skill. Returns what the total lost. */
  public long lose(GameObject creature, long amount) {
    Player player = Player.of(creature);
    long before = creature.get(LongField.EXP);
    if (player == null) {
      creature.add(LongField.EXP, -Math.min(before, amount));
    } else if (before > 0) {
      takeFromEach(
          player,
          holder ->
              holder == creature
                  ? amount
                  : (long)
                      ((double) holder.get(LongField.EXP) * (double) amount / (double) before));
    }
    return before - creature.get(LongField.EXP);
  }

  /** Death costs a percentage or so many levels, whichever is less, in each skill and in all. */
  public void payForDeath(Player player) {
    takeFromEach(
        player,
        holder -> {
          long has = holder.get(LongField.EXP);
          return Math.min(
              LongMath.saturatedMultiply(has, settings.number(Setting.DEATH_PENALTY_PERCENTAGE))
                  / 100,
              has
                  - table.needed(
                      holder.get(IntField.LEVEL) - settings.number(Setting.DEATH_PENALTY_LEVELS)));
        });
  }

  private void takeFromEach(Player player, ToLongFunction<GameObject> loss) {
    Stream.concat(
            player.body().contents().stream()
                .filter(item -> item.type() == ObjectType.SKILL && item.get(LongField.EXP) > 0),
            Stream.of(player.body()))
        .forEach(
            holder ->
                experience.adjust(player, holder, -losable(holder, loss.applyAsLong(holder))));
  }

  /**
   * How much of the wanted loss can be taken. With permanent experience, one loss takes at most
   * half of what is above the permanent part.
   */
  public long losable(GameObject holder, long wanted) {
    int permanent = settings.number(Setting.PERMANENT_EXPERIENCE_PERCENTAGE);
    long has = holder.get(LongField.EXP);
    long most =
        permanent == 0
            ? has
            : (has - LongMath.saturatedMultiply(holder.get(LongField.TOTAL_EXP), permanent) / 100)
                / 2;
    return Math.max(0, Math.min(wanted, most));
  }
}

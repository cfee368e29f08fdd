package org.crosswind.game.skills;

import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.items.Reach;
import org.crosswind.game.naming.Identification;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.shops.Expertise;
import org.crosswind.game.shops.Findings;
import org.crosswind.game.stats.Awards;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Neighbourhood;

/**
 * The skills that identify items, such as smithery and jeweler, for items that are carried or lie
 * near. There is one try at each, and it goes by intelligence.
 */
public final class Identifying implements Technique {
  /** The most items that one use tries. The next use goes on with the rest. */
  private static final int MOST_AT_ONCE = 500;

  private final Identification identification;
  private final Awards awards;
  private final Fortune fortune;
  private final Dice dice;

  public Identifying(Identification identification, Awards awards, Fortune fortune, Dice dice) {
    this.identification = identification;
    this.awards = awards;
    this.fortune = fortune;
    this.dice = dice;
  }

  @Override
  public long perform(Attempt attempt) {
    int level = attempt.level();
    int reach = level > 64 ? 3 : level > 16 ? 2 : level > 4 ? 1 : 0;
    List<GameObject> things =
        Stream.concat(
                Reach.inside(attempt.body()).stream(),
                Neighbourhood.clockwiseInSight(attempt.square(), reach).stream()
                    .flatMap(square -> Reach.onView(square).stream()))
            .filter(item -> Expertise.of(item.type()).contains(SkillKind.of(attempt.skill())))
            .filter(Identifying::isUntried)
            .limit(MOST_AT_ONCE)
            .toList();
    long earned = 0;
    for (GameObject item : things) {
      if (isUntried(item)) {
        earned += identify(attempt, item);
      }
    }
    if (earned == 0) {
      attempt.succeed("You look over what is at hand, and are none the wiser.");
    }
    return earned;
  }

  /**
   * Examining an item tries every skill of the player that can identify it or sense something in
   * it.
   */
  public void onStudying(Player player, GameObject item) {
    for (Sensing sensing : Sensing.values()) {
      tryWith(player, sensing.kind(), attempt -> sensing.sense(attempt, item));
    }
    if (isUntried(item)) {
      for (SkillKind kind : Expertise.of(item.type())) {
        tryWith(player, kind, attempt -> item.isIdentified() ? 0 : identify(attempt, item));
      }
    }
  }

  private void tryWith(Player player, SkillKind kind, Technique technique) {
    GameObject skill = Skills.find(player.body(), kind);
    if (skill != null) {
      awards.gain(
          player.body(),
          technique.perform(new Attempt(awards, player.body(), skill, Direction.STAY, "")),
          skill);
    }
  }

  private static boolean isUntried(GameObject item) {
    return !item.isDestroyed() && !item.isIdentified() && !item.is(Flag.NO_SKILL_IDENT);
  }

  private long identify(Attempt attempt, GameObject item) {
    GameObject body = attempt.body();
    long difficulty =
        IntStream.range(0, 3).map(die -> fortune.low(body, 0, 9)).sum()
            + (long) dice.below(Ints.saturatedCast(5L * item.get(IntField.MAGIC)));
    if (difficulty > body.get(IntField.INT)) {
      item.set(Flag.NO_SKILL_IDENT, true);
      return 0;
    }
    GameObject known = identification.identify(item);
    List<String> nameAndStory = Splitter.on('\n').limit(2).splitToList(Findings.of(known));
    attempt.succeed(nameAndStory.get(0));
    nameAndStory.stream()
        .skip(1)
        .forEach(story -> Player.tell(body, MessageType.ITEM_INFO.plain(), story));
    return attempt.worth(known);
  }
}

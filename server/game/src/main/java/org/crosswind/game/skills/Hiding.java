package org.crosswind.game.skills;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.afflictions.Invisibility;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.monsters.Allegiance;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.stats.Awards;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Neighbourhood;

/**
 * The hiding skill, which makes its user invisible near cover. Each step uses up some of the time
 * that it lasts.
 */
public final class Hiding implements Technique {
  private static final int TURNS = 100;
  private static final int MOST_TURNS_PER_LEVEL = 50;

  /** With less cover than this, nobody can hide. */
  private static final int MIN_COVER = -10;

  private final Fortune fortune;
  private final Awards awards;

  public Hiding(Fortune fortune, Awards awards) {
    this.fortune = fortune;
    this.awards = awards;
  }

  @Override
  public long perform(Attempt attempt) {
    GameObject body = attempt.body();
    Refusal.unless(!body.is(Flag.MAKE_INVISIBLE), Attempt.ERROR, "Nobody can see you as it is.");
    if (body.isInvisible() && !Invisibility.isHiding(body)) {
      Player.tell(
          body,
          MessageType.ATTRIBUTE_GOOD_EFFECT_END.plain(),
          "Trying to hide ends your invisibility.");
      Invisibility.reveal(body);
    }
    Refusal.unless(
        body.get(IntField.INVISIBLE) <= MOST_TURNS_PER_LEVEL * attempt.level(),
        Attempt.ERROR,
        "You cannot hide any better than this.");
    int cover = cover(attempt);
    int roll = fortune.lowAverage(body, 0, 24);
    if (cover < MIN_COVER
        || isWatched(attempt)
        || roll >= body.get(IntField.DEX) + attempt.level() + cover - attempt.difficulty()) {
      attempt.fail("You find no way to get out of sight.");
      return 0;
    }
    Invisibility.hide(body, TURNS);
    attempt.succeed("You slip out of sight.");
    return attempt.worth();
  }

  public void onStepped(Player player) {
    GameObject body = player.body();
    GameObject skill = Invisibility.isHiding(body) ? Skills.find(body, SkillKind.HIDING) : null;
    if (skill == null) {
      return;
    }
    var sneaking = new Attempt(awards, player.body(), skill, Direction.STAY, "");
    boolean running = player.orders().isRunning();
    int roll = fortune.low(body, 0, 19);
    int cover = cover(sneaking);
    int cost = roll + (running ? 20 : 0) + sneaking.difficulty() - cover;
    if ((running && roll >= sneaking.level())
        || cover < MIN_COVER
        || cost >= body.get(IntField.INVISIBLE)) {
      sneaking.fail(running ? "Running gives you away." : "You stray from your cover.");
      Invisibility.reveal(body);
    } else {
      body.add(IntField.INVISIBLE, -cost);
      awards.gain(body, sneaking.worth(), skill);
    }
  }

  /** Darkness and walls help. Carrying a light in the dark is worst of all. */
  private static int cover(Attempt attempt) {
    int darkness = attempt.square().map().darkness();
    int shade = attempt.body().get(IntField.GLOW_RADIUS) > 0 ? -10 - 2 * darkness : darkness - 2;
    return shade
        + Neighbourhood.clockwise(attempt.square(), 1).stream()
            .mapToInt(square -> square.blocksView() ? 2 : -1)
            .sum();
  }

  private static boolean isWatched(Attempt attempt) {
    boolean onPlayersSide = Allegiance.sidesWithPlayers(attempt.body());
    return Neighbourhood.clockwise(attempt.square(), 1).stream()
        .flatMap(square -> square.objects().stream())
        .map(GameObject::head)
        .filter(other -> other != attempt.body())
        .anyMatch(
            other -> {
              Player watcher = Player.of(other);
              return watcher == null
                  ? onPlayersSide && other.is(Flag.MONSTER) && !other.is(Flag.UNAGGRESSIVE)
                  : !watcher.sheet().get(SheetKeys.HIDDEN);
            });
  }

  @Override
  public boolean isOpenToMonsters() {
    return true;
  }
}

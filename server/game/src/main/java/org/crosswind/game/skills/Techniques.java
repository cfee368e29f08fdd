package org.crosswind.game.skills;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.stats.Awards;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.TurnCost;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;

/** The registry of what each kind of skill does. Every use of a skill goes through here. */
public final class Techniques {
  private final Map<SkillKind, Deque<Technique>> byKind = new EnumMap<>(SkillKind.class);
  private final List<Consumer<Attempt>> preludes = new ArrayList<>();
  private final Awards awards;

  public Techniques(Awards awards) {
    this.awards = awards;
  }

  /** Of a kind's techniques, the last added that suits the attempt is used. */
  public void add(Technique technique, SkillKind... kinds) {
    for (SkillKind kind : kinds) {
      byKind.computeIfAbsent(kind, unused -> new ArrayDeque<>()).addFirst(technique);
    }
  }

  /** Declares skills that work without being used, with what to tell a player who tries. */
  public void passive(String explanation, SkillKind... kinds) {
    add(
        attempt -> {
          throw new Refusal(Attempt.ERROR, explanation);
        },
        kinds);
  }

  /** Adds something that happens whenever a player uses any skill, whatever comes of it. */
  void beforeUse(Consumer<Attempt> prelude) {
    preludes.add(prelude);
  }

  public boolean supports(SkillKind kind) {
    return byKind.containsKey(kind);
  }

  public Attempt attempt(GameObject body, GameObject skill, Direction direction, String words) {
    return new Attempt(awards, body, skill, direction, words);
  }

  /** A player's use of a skill, which takes a turn even if it is refused. */
  public void use(Attempt attempt) {
    GameObject body = attempt.body();
    preludes.forEach(prelude -> prelude.accept(attempt));
    TurnCost.turns(body, 1);
    try {
      long earned = techniqueFor(attempt).perform(attempt);
      awards.gain(body, earned, attempt.skill());
    } catch (Refusal refusal) {
      // Or a held fire key would repeat the complaint every turn.
      attempt.player().orders().setHeading(Direction.STAY);
      throw refusal;
    }
  }

  /** A monster's use of a skill, within its own turn. Tells whether there was anything to try. */
  public boolean tryForMonster(Attempt attempt) {
    try {
      // A technique for players may not even be asked whether it suits a monster.
      Technique technique = techniqueFor(attempt, Technique::isOpenToMonsters);
      awards.gain(attempt.body(), technique.perform(attempt), null);
      return true;
    } catch (Refusal pointless) {
      return false;
    }
  }

  private Technique techniqueFor(Attempt attempt) {
    return techniqueFor(attempt, technique -> true);
  }

  private Technique techniqueFor(Attempt attempt, Predicate<Technique> open) {
    return byKind.getOrDefault(SkillKind.of(attempt.skill()), new ArrayDeque<>()).stream()
        .filter(technique -> open.test(technique) && technique.suits(attempt))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    Attempt.ERROR,
                    "This server does not support the skill '" + attempt.skill().name() + "'."));
  }
}

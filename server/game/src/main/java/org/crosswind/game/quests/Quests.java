package org.crosswind.game.quests;

import com.google.common.collect.Sets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.crosswind.content.Internal;
import org.crosswind.content.lore.Quest;
import org.crosswind.content.text.Catalogue;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.jspecify.annotations.Nullable;

/** Moves characters through quests, and tells them of it. */
public final class Quests {
  static final Tone TONE = MessageType.COMMAND_QUESTS.plain();

  /** The step that is meant when none above 0 is given. */
  private static final int DEFAULT_STEP = 100;

  /** The text of the step that last finished each quest, by its code. It lasts until logout. */
  private static final class Endings {
    final Map<String, String> byCode = new HashMap<>();
  }

  private Catalogue<Quest> definitions;
  private List<Quest> conditional = List.of();

  /** A quest keeps its number when the definitions are read again, because clients remember it. */
  private final Map<String, Integer> clientNumbers = new HashMap<>();

  public Quests(Catalogue<Quest> definitions) {
    this.definitions = definitions;
    redefine(definitions);
  }

  public void redefine(Catalogue<Quest> read) {
    definitions = read;
    conditional =
        read.all().stream()
            .filter(quest -> quest.steps().stream().anyMatch(step -> !step.conditions().isEmpty()))
            .toList();
    read.all().forEach(quest -> clientNumbers.putIfAbsent(quest.code(), clientNumbers.size() + 1));
  }

  public Journal journal(Player player) {
    return new Journal(player.sheet(), definitions);
  }

  /** The number that clients know a quest by, from 1; 0 for no quest. */
  public int clientNumber(String code) {
    return clientNumbers.getOrDefault(code, 0);
  }

  /**
   * What a client's quest window shows for the step reached. A quest that may be replayed is saved
   * without its last step, so its text is empty from the next login on.
   */
  @Internal
  public String stepText(Player player, Progress progress) {
    return progress.step() == Progress.REPLAYABLE
        ? endings(player).getOrDefault(progress.quest().code(), "")
        : progress.objective();
  }

  private static Map<String, String> endings(Player player) {
    return player.body().role(Endings.class, Endings::new).byCode;
  }

  /** How many quests the world has. */
  int count() {
    return definitions.all().size();
  }

  boolean isPart(Quest quest) {
    return definitions.find(quest.parent()) != null;
  }

  /** Refuses if there is no such quest. */
  public Quest named(String code) {
    Quest quest = definitions.find(code);
    if (quest == null) {
      throw new Refusal("There is no quest '" + code + "'.");
    }
    return quest;
  }

  /** The step reached; 0 for a quest that is not started, or that may be started again. */
  public int step(Player player, String code) {
    Progress progress = progress(player, code);
    return progress == null ? 0 : Math.max(0, progress.step());
  }

  public boolean wasFinished(Player player, String code) {
    Progress progress = progress(player, code);
    return progress != null && progress.everFinished();
  }

  private @Nullable Progress progress(Player player, String code) {
    Quest quest = definitions.find(code);
    return quest == null ? null : journal(player).find(quest);
  }

  /**
   * Announces a new quest, and goes to a step of it. Refuses if the quest or step does not exist.
   */
  public void start(Player player, String code, int step) {
    Quest quest = named(code);
    Quest.Step first = stepOf(quest, step);
    announce(player, quest, "You take up a new quest: " + quest.title());
    reach(player, quest, first);
    followConditions(player);
  }

  /** Goes to a step, forwards or back. Refuses if the quest or step does not exist. */
  public void advance(Player player, String code, int step) {
    Quest quest = named(code);
    reach(player, quest, stepOf(quest, step));
    followConditions(player);
  }

  private static Quest.Step stepOf(Quest quest, int number) {
    int wanted = number > 0 ? number : DEFAULT_STEP;
    return new Progress(quest, wanted, false)
        .definition()
        .orElseThrow(
            () -> new Refusal("The quest '" + quest.code() + "' has no step " + wanted + "."));
  }

  private void reach(Player player, Quest quest, Quest.Step step) {
    Journal journal = journal(player);
    Progress before = journal.find(quest);
    var now =
        new Progress(
            quest,
            step.finishes() && quest.restart() ? Progress.REPLAYABLE : step.number(),
            step.finishes() || (before != null && before.everFinished()));
    journal.record(now);
    if (step.finishes()) {
      endings(player).put(quest.code(), step.description().strip());
    }
    if (!step.finishes()) {
      announce(player, quest, "Your next task in '" + quest.title() + "':\n" + now.objective());
    } else if (before == null || quest.restart() || !before.isOver()) {
      announce(player, quest, "You have completed the quest '" + quest.title() + "'.");
    }
  }

  private static void announce(Player player, Quest quest, String text) {
    if (!quest.system()) {
      player.tell(TONE, text);
    }
  }

  /**
   * Each step is taken at most once here, or a replayable quest that finishes by itself would go
   * round for ever.
   */
  private void followConditions(Player player) {
    Set<Quest.Step> taken = Sets.newIdentityHashSet();
    for (int before = -1; before != taken.size(); ) {
      before = taken.size();
      for (Quest quest : conditional) {
        quest.steps().stream()
            .filter(
                step ->
                    !step.conditions().isEmpty()
                        && step.conditions().stream()
                            .allMatch(condition -> holds(player, condition)))
            .max(Comparator.comparingInt(Quest.Step::number))
            .filter(step -> step.number() > step(player, quest.code()) && taken.add(step))
            .ifPresent(step -> reach(player, quest, step));
      }
    }
  }

  private boolean holds(Player player, Quest.Condition condition) {
    int step = step(player, condition.quest());
    return condition.finished()
        ? wasFinished(player, condition.quest())
        : step >= condition.from() && step <= condition.to();
  }
}

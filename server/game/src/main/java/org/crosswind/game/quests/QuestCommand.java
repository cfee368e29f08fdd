package org.crosswind.game.quests;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.crosswind.content.lore.Quest;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Tone;

/**
 * The command {@code quest}, which shows a character's quests. A dungeon master may look at
 * anyone's, and change them.
 */
public final class QuestCommand extends Command {
  private static final Set<String> VERBS = Set.of("list", "info", "info_c", "set");

  private final Quests quests;

  private final Roster roster;

  public QuestCommand(Quests quests, Roster roster) {
    super(
        "quest list [all] | info NUMBER",
        Group.PLAYING,
        0,
        "Lists the quests you are on, or with 'all' the finished ones too. 'info' describes one by its number in the list. A dungeon master may put a player's name first, and may use 'set QUEST STEP' with a number or a code.");
    this.quests = quests;

    this.roster = roster;
  }

  @Override
  public void run(Player player, Input input) {
    List<String> words = input.words();
    if (words.isEmpty()) {
      explain(player);
      return;
    }
    Player subject = player;
    if (player.isDungeonMaster() && words.size() > 1 && !VERBS.contains(words.get(0))) {
      subject = roster.match(words.get(0));
      words = words.subList(1, words.size());
    }
    List<Progress> all =
        quests.journal(subject).all().stream()
            .filter(progress -> player.isDungeonMaster() || !progress.quest().system())
            .toList();
    List<Progress> listed =
        all.stream()
            .filter(progress -> !quests.isPart(progress.quest()))
            .sorted(Comparator.comparing(progress -> !progress.isOver()))
            .toList();
    String verb = words.get(0);
    if (words.equals(List.of("list")) || words.equals(List.of("list", "all"))) {
      player.tell(Quests.TONE, list(listed, words.size() > 1));
    } else if (verb.equals("set") && player.isDungeonMaster()) {
      expect(words.size() == 3);
      Integer place = Ints.tryParse(words.get(1));
      quests.advance(
          subject,
          place == null ? words.get(1) : numbered(listed, place).quest().code(),
          number(words.get(2)));
      player.tell(Tone.SUCCESS, "The quest of " + subject.name() + " is changed.");
    } else if (words.size() == 2 && (verb.equals("info") || verb.equals("info_c"))) {
      int number = number(words.get(1));
      // A client's quest window asks by the number it was sent.
      Progress chosen =
          verb.equals("info")
              ? numbered(listed, number)
              : numbered(
                  all.stream()
                      .filter(progress -> quests.clientNumber(progress.quest().code()) == number)
                      .toList(),
                  1);
      describe(player, chosen, new ArrayList<>(all));
    } else {
      explain(player);
    }
  }

  private void explain(Player player) {
    player.tell(Quests.TONE, usage() + "\n" + help());
  }

  private static Progress numbered(List<Progress> listed, int number) {
    Refusal.unless(
        number >= 1 && number <= listed.size(),
        Quests.TONE,
        "No quest has that number. Try 'quest list all'.");
    return listed.get(number - 1);
  }

  /** Finished quests come first and keep their numbers when they are left out. */
  private String list(List<Progress> listed, boolean withFinished) {
    if (listed.isEmpty()) {
      return "No quest has been started yet.";
    }
    long over = listed.stream().filter(Progress::isOver).count();
    long replayable = listed.stream().filter(each -> each.step() == Progress.REPLAYABLE).count();
    var text =
        new StringBuilder(
            "Quests: " + (listed.size() - over) + " under way, " + over + " finished.");
    if (replayable > 0) {
      text.append(" Open to replay: ")
          .append(replayable)
          .append(". In the world: ")
          .append(quests.count())
          .append('.');
    }
    for (int i = 0; i < listed.size(); i++) {
      Progress progress = listed.get(i);
      if (withFinished || !progress.isOver()) {
        text.append("\n(")
            .append(i + 1)
            .append(") ")
            .append(progress.quest().title())
            .append(ending(progress));
      }
    }
    return text.toString();
  }

  private static String ending(Progress progress) {
    return !progress.isOver()
        ? ""
        : progress.quest().restart() ? " (finished, and open to replay)" : " (finished)";
  }

  private static void describe(Player reader, Progress progress, List<Progress> undescribed) {
    undescribed.remove(progress);
    Quest quest = progress.quest();
    var text =
        new StringBuilder(
            "[b]" + quest.title() + "[/b]" + ending(progress) + "\n" + quest.description().strip());
    if (!progress.objective().isEmpty()) {
      text.append(progress.isOver() ? "\nHow it ended: " : "\nTo do: ")
          .append(progress.objective());
    }
    if (reader.isDungeonMaster()) {
      text.append("\nCode ")
          .append(quest.code())
          .append(", at step ")
          .append(progress.step())
          .append(" of:");
      quest
          .steps()
          .forEach(
              step ->
                  text.append("\n  ")
                      .append(step.number())
                      .append(' ')
                      .append(step.description().strip()));
    }
    reader.tell(Quests.TONE, text.toString());
    undescribed.stream()
        .filter(part -> part.quest().parent().equals(quest.code()))
        .toList()
        .forEach(part -> describe(reader, part, undescribed));
  }
}

package org.crosswind.game.quests;

import java.util.List;
import org.crosswind.content.lore.Quest;
import org.crosswind.game.commands.Command;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;

/**
 * The dungeon master (DM) command {@code purge_quest_state}, which lets a quest's author play it
 * again from the start.
 */
public final class PurgeQuestStateCommand extends Command {
  private final Quests quests;
  private final Roster roster;

  public PurgeQuestStateCommand(Quests quests, Roster roster) {
    super(
        "purge_quest_state PLAYER [QUEST]",
        Group.DUNGEON_MASTER,
        0,
        "Makes it as if a player had never started the quest with that code, or any quest.");
    this.quests = quests;
    this.roster = roster;
  }

  @Override
  public void run(Player player, Input input) {
    List<String> words = input.words();
    expect(words.size() == 1 || words.size() == 2);
    Player subject = roster.match(words.get(0));
    Journal journal = quests.journal(subject);
    List<Quest> purged =
        words.size() == 2
            ? List.of(quests.named(words.get(1)))
            : journal.all().stream().map(Progress::quest).toList();
    purged.forEach(journal::forget);
    player.tell(
        MessageType.ADMIN_DM.plain(),
        "Quests forgotten by " + subject.name() + ": " + purged.size() + ".");
  }
}

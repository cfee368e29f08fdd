package org.crosswind.game.quests;

import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.crosswind.content.Content;
import org.crosswind.content.Layer;
import org.crosswind.content.lore.Quest;
import org.crosswind.content.text.Catalogue;
import org.crosswind.content.text.Problem;
import org.crosswind.content.text.Problems;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Mailbox;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;

/**
 * The dungeon master (DM) command that reads the .quests files again, so that an author need not
 * restart the server.
 */
public final class PurgeQuestsCommand extends Command {
  private record Reading(Catalogue<Quest> quests, List<Problem> faults) {}

  private final Quests quests;
  private final List<Layer> layers;
  private final Executor background;
  private final Mailbox mailbox;

  public PurgeQuestsCommand(
      Quests quests, List<Path> mapFolders, Executor background, Mailbox mailbox) {
    super(
        "purge_quests",
        Group.DUNGEON_MASTER,
        0,
        "Reads the quest files among the maps again. Players keep their progress. If a file has a fault, nothing changes.");
    this.quests = quests;
    this.layers =
        Lists.reverse(mapFolders).stream()
            .map(folder -> new Layer(List.of(), folder, null))
            .toList();
    this.background = background;
    this.mailbox = mailbox;
  }

  @Override
  public void run(Player player, Input input) {
    mailbox.then(
        mailbox.receive(CompletableFuture.supplyAsync(this::read, background)),
        reading -> adopt(player, reading),
        failure -> player.tell(Tone.FAILURE, "The quests could not be read: " + failure));
  }

  private Reading read() {
    var problems = new Problems();
    Catalogue<Quest> read = Content.load(layers, problems).quests();
    return new Reading(
        read,
        problems.all().stream()
            .filter(problem -> problem.source().file().endsWith(".quests"))
            .toList());
  }

  private void adopt(Player player, Reading reading) {
    if (reading.faults.isEmpty()) {
      quests.redefine(reading.quests);
      player.tell(
          MessageType.ADMIN_DM.plain(), "Quests read: " + reading.quests.all().size() + ".");
    }
    reading.faults.forEach(problem -> player.tell(Tone.FAILURE, problem.toString()));
  }
}

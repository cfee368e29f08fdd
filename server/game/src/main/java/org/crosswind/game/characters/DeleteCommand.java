package org.crosswind.game.characters;

import org.crosswind.game.accounts.Accounts;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Mailbox;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Player;
import org.crosswind.game.saves.Checkpoints;

/** The command {@code delete}, which destroys the character and its apartments after asking. */
public final class DeleteCommand extends Command {
  private final Accounts accounts;
  private final Checkpoints checkpoints;
  private final Mailbox mailbox;

  public DeleteCommand(Accounts accounts, Checkpoints checkpoints, Mailbox mailbox) {
    super(
        "delete",
        Group.PLAYING,
        0,
        "Destroys this character and its private rooms for good, after asking. To leave the game, use 'quit'.");
    this.accounts = accounts;
    this.checkpoints = checkpoints;
    this.mailbox = mailbox;
  }

  @Override
  public void run(Player player, Input input) {
    player.notice(
        new Notice.Question(
            Notice.Answer.LINE,
            "This cannot be undone. To delete " + player.name() + ", type the name:",
            answer -> {
              if (answer.strip().equalsIgnoreCase(player.name())) {
                mailbox.then(
                    accounts.ownerOf(player.name()),
                    owner -> delete(player, owner),
                    failure -> cancel(player));
              } else {
                cancel(player);
              }
            }));
  }

  private void delete(Player player, String account) {
    if (player.parting() == null) {
      if (!account.isEmpty()) {
        checkpoints.include(Accounts.unlink(account, player.name()));
      }
      player.leave(Player.Parting.DELETED);
    }
  }

  private static void cancel(Player player) {
    player.tell(REPLY, "Nothing was deleted.");
  }
}

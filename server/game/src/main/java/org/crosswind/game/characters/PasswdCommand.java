package org.crosswind.game.characters;

import java.util.function.Consumer;
import org.crosswind.game.accounts.Accounts;
import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Mailbox;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Player;

/** The command {@code passwd}, which changes the password of the account or character. */
public final class PasswdCommand extends Command {
  private final Accounts accounts;
  private final Mailbox mailbox;

  public PasswdCommand(Accounts accounts, Mailbox mailbox) {
    super(
        "passwd",
        Group.PLAYING,
        0,
        "Changes the password of your account, or of this character if it has no account. An empty answer cancels.");
    this.accounts = accounts;
    this.mailbox = mailbox;
  }

  @Override
  public void run(Player player, Input input) {
    ask(
        player,
        "Your present password:",
        old ->
            ask(
                player,
                "The new password:",
                replacement ->
                    ask(
                        player,
                        "The new password again:",
                        again -> {
                          Refusal.unless(
                              again.equals(replacement),
                              REPLY,
                              "The two differ. Your password is as it was.");
                          change(player, old, replacement);
                        })));
  }

  private static void ask(Player player, String question, Consumer<String> next) {
    player.notice(
        new Notice.Question(
            Notice.Answer.SECRET,
            question,
            answer -> {
              Refusal.unless(!answer.isEmpty(), REPLY, "Your password is as it was.");
              next.accept(answer);
            }));
  }

  /** The player waits meanwhile, so that it has only one guess being checked at a time. */
  private void change(Player player, String old, String replacement) {
    player.orders().hold();
    mailbox.then(
        accounts
            .changeCharacterPassword(player.name(), old, replacement, player.address())
            .whenComplete((done, failure) -> player.orders().release()),
        done -> player.tell(REPLY, "Your password is changed."),
        failure ->
            player.tell(
                REPLY,
                failure instanceof Refusal refusal
                    ? refusal.reason()
                    : "Your password could not be changed."));
  }
}

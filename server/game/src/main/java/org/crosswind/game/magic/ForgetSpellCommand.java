package org.crosswind.game.magic;

import org.crosswind.game.commands.Command;
import org.crosswind.game.players.Player;

/** The command {@code forget_spell}. */
public final class ForgetSpellCommand extends Command {
  private final SpellLore lore;

  public ForgetSpellCommand(SpellLore lore) {
    super("forget_spell SPELL", Group.PLAYING, 0, "Makes you forget a spell for good.");
    this.lore = lore;
  }

  @Override
  public void run(Player player, Input input) {
    expect(!input.text().isBlank());
    lore.forget(
        player.body(),
        Needs.present(
                SpellLore.match(player.body(), input.text().strip()), "You know no such spell.")
            .name());
  }
}

package org.crosswind.game.magic;

import org.crosswind.game.commands.Command;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;

/** The dungeon master (DM) commands {@code learn_spell} and {@code learn_special_prayer}. */
public final class LearnSpellCommand extends Command {
  private final SpellLore lore;
  private final boolean gift;

  public LearnSpellCommand(SpellLore lore, boolean gift) {
    super(
        (gift ? "learn_special_prayer" : "learn_spell") + " SPELL",
        Group.DUNGEON_MASTER,
        0,
        "Teaches you a spell, by its name or its archetype"
            + (gift ? ", as a god's gift that is lost on leaving that god." : "."));
    this.lore = lore;
    this.gift = gift;
  }

  @Override
  public void run(Player player, Input input) {
    expect(!input.text().isBlank());
    Refusal.unless(
        lore.teach(player.body(), lore.create(input.text().strip()), gift),
        "You know that spell already.");
  }
}

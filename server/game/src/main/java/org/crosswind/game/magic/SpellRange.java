package org.crosswind.game.magic;

import org.crosswind.game.combat.Ranges;
import org.crosswind.game.movement.KeepOnCommand;
import org.crosswind.game.players.Player;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** The readied spell as a range attack. */
public final class SpellRange implements Ranges.Mode {
  private static final class Readied {
    @Nullable GameObject spell;
    String words = "";
  }

  private final Casting casting;

  public SpellRange(Casting casting) {
    this.casting = casting;
  }

  /** The readied spell, for as long as the player knows it. */
  public static @Nullable GameObject of(Player player) {
    Readied readied = player.body().role(Readied.class);
    return readied == null || readied.spell == null || readied.spell.holder() != player.body()
        ? null
        : readied.spell;
  }

  static void ready(Player player, GameObject spell, String words) {
    Readied readied = player.body().role(Readied.class, Readied::new);
    readied.spell = spell;
    readied.words = words;
  }

  /** The count that a client sends with a command is the distance of a dimension door. */
  static String withCount(GameObject spell, String words, int count) {
    return count > 0 && SpellKind.of(spell) == SpellKind.DIMENSION_DOOR
        ? Integer.toString(count)
        : words;
  }

  @Override
  public @Nullable GameObject readied(Player player) {
    return of(player);
  }

  @Override
  public String label(GameObject spell) {
    return "Range: spell (" + spell.name() + ")";
  }

  @Override
  public void fire(Player player, GameObject spell, Direction direction) {
    casting.cast(
        new Cast(
            player.body(),
            player.body(),
            spell,
            direction,
            withCount(
                spell,
                player.body().role(Readied.class, Readied::new).words,
                KeepOnCommand.countOf(player))));
  }
}

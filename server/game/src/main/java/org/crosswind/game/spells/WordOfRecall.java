package org.crosswind.game.spells;

import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Delays;
import org.crosswind.game.magic.Needs;
import org.crosswind.game.magic.SpellKind;
import org.crosswind.game.magic.Working;
import org.crosswind.game.maps.ExitTerms;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.players.Destination;
import org.crosswind.game.players.Player;
import org.crosswind.world.GameObject;

/**
 * The word of recall spell, which takes a player to the savebed after its duration in ticks; levels
 * shorten that. The wait is a force, and so is saved with the character.
 */
public record WordOfRecall(Conjuring conjuring, Travel travel) implements Working, ActiveBehaviour {
  @Override
  public void work(Cast cast) {
    Player player = cast.onlyPlayer();
    Refusal.unless(
        player
                .body()
                .inventory()
                .find(
                    item ->
                        item.type() == ObjectType.SPELL_EFFECT
                            && SpellKind.of(item) == SpellKind.WORD_OF_RECALL)
            == null,
        Cast.SUCCESS,
        "You are being recalled already.");
    Destination bed = Needs.present(player.bed(), "You have no bed to return to.");
    GameObject force = conjuring.force().build();
    Delays.start(
        force,
        SpellKind.WORD_OF_RECALL,
        Math.max(1, cast.spell().get(IntField.DURATION) - cast.durationBonus()));
    ExitTerms.setDestination(force, bed.path(), bed.x(), bed.y());
    player.body().inventory().addApart(force);
    cast.tell("Home begins to pull at you.");
  }

  @Override
  public void onTurn(GameObject force) {
    GameObject holder = force.holder();
    Player player = holder == null ? null : Player.of(holder);
    Destination home = player == null ? null : new ExitTerms(force).destination(null, player);
    force.destroy();
    if (player != null && home != null) {
      travel.send(player, home, "The pull fades, for your bed is gone.", () -> {});
    }
  }
}

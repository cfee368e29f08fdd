package org.crosswind.game.reload;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.crosswind.game.engine.Mailbox;
import org.crosswind.game.maps.MapEdits;
import org.crosswind.game.masters.Stranded;
import org.crosswind.game.monsters.Pets;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** Replaces a map with its edited version while players are on it. */
public final class MapExchange {
  private final MapEdits edits;
  private final Roster roster;
  private final Movement movement;
  private final Travel travel;
  private final Mailbox mailbox;

  public MapExchange(
      MapEdits edits, Roster roster, Movement movement, Travel travel, Mailbox mailbox) {
    this.edits = edits;
    this.roster = roster;
    this.movement = movement;
    this.travel = travel;
    this.mailbox = mailbox;
  }

  /** Why the map has to stay as it is; null if it need not. */
  @Nullable String obstacle(MapEdits.Edit edit) {
    if (edit.isBroken()) {
      return "the new version has errors";
    }
    if (edit.isKeptWhole()) {
      return "it is saved whole. 'reset full-reset "
          + edit.address()
          + "' throws that away and reads the file";
    }
    if (edits.isOpening(edit)) {
      return "somebody is just entering it. Reload again";
    }
    return players(edit).stream()
        .filter(player -> player.body().holder() != null)
        .findFirst()
        .map(player -> player.name() + " is aboard a transport there. Reload when nobody is")
        .orElse(null);
  }

  private List<Player> players(MapEdits.Edit edit) {
    GameMap map = edits.inPlay(edit);
    return map == null ? List.of() : roster.on(map);
  }

  /** Completes on the game's thread, once the new version is in play. */
  CompletableFuture<?> exchange(MapEdits.Edit edit) {
    GameMap old = edits.inPlay(edit);
    var pets = new LinkedHashMap<Player, List<GameObject>>();
    for (Player player : players(edit)) {
      List<GameObject> here =
          Pets.of(player.body()).stream()
              .filter(pet -> pet.square() != null && requireNonNull(pet.square()).map() == old)
              .toList();
      here.forEach(GameObject::remove);
      pets.put(player, here);
    }
    CompletableFuture<?> loaded = edits.apply(edit);
    pets.forEach(
        (player, own) ->
            Stranded.bringBack(player, travel, () -> own.forEach(pet -> rejoin(pet, player))));
    return mailbox.receive(loaded);
  }

  private void rejoin(GameObject pet, Player owner) {
    requireNonNullElse(movement.roomNear(pet, owner.square()), owner.square()).addApart(pet);
  }
}

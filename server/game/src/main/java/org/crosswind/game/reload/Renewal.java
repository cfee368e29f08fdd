package org.crosswind.game.reload;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.objects.Amendments;
import org.crosswind.game.engine.Mailbox;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.maps.LoadedMaps;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.stats.PlayerStats;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Place;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** Updates the objects in play after their archetypes have been reloaded. */
public final class Renewal {
  private final LoadedMaps maps;
  private final Roster roster;
  private final ObjectFactory objects;
  private final PlayerStats stats;

  private final Mailbox mailbox;

  public Renewal(
      LoadedMaps maps, Roster roster, ObjectFactory objects, PlayerStats stats, Mailbox mailbox) {
    this.mailbox = mailbox;
    this.maps = maps;
    this.roster = roster;
    this.objects = objects;
    this.stats = stats;
  }

  void apply(Amendments amendments) {
    if (amendments.isEmpty()) {
      return;
    }
    var inPlay = new LinkedHashSet<>(maps.all());
    roster.all().forEach(player -> inPlay.add(player.square().map()));
    inPlay.forEach(map -> amend(map, amendments));
    // These may have been read with the old definitions.
    maps.opening()
        .forEach(opening -> mailbox.then(opening, map -> amend(map, amendments), failure -> {}));
    for (Player player : roster.all()) {
      stats.refresh(player);
      if (amendments.looksChanged()) {
        // As after an exit, the client draws its map afresh.
        player.journeyed();
      }
    }
  }

  private void amend(GameMap map, Amendments amendments) {
    var reshaped = new ArrayList<GameObject>();
    map.squares().forEach(square -> amend(square.bottom(), amendments, reshaped));
    reshaped.forEach(this::rebuild);
  }

  private static void amend(
      @Nullable GameObject bottom, Amendments amendments, List<GameObject> reshaped) {
    for (GameObject object = bottom; object != null; object = object.above()) {
      if (object.head() != object) {
        continue;
      }
      amendments.apply(object.archetype(), object);
      for (GameObject part : object.parts()) {
        amendments.apply(part.archetype(), part);
      }
      amend(object.firstItem(), amendments, reshaped);
      if (amendments.isReshaped(object.archetype())) {
        reshaped.add(object);
      }
    }
  }

  /** An object's parts are made with it, so one of another shape takes its place. */
  private void rebuild(GameObject old) {
    Place place = old.place();
    if (place == null || old.type() == ObjectType.PLAYER) {
      return;
    }
    GameObject made = objects.create(old.snapshotAlone());
    old.contents().forEach(made.inventory()::addApart);
    if (place instanceof Square square) {
      square.addBelow(old, made);
    } else {
      place.addApart(made);
    }
    old.destroy();
  }
}

package org.crosswind.game.spells;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.engine.Mailbox;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Working;
import org.crosswind.game.maps.ExitTerms;
import org.crosswind.game.maps.MapAddress;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;
import org.crosswind.world.Inventories;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * The town portal spell. The first casting anchors a spot, and the second opens a pair of portals
 * between there and here, closing the caster's earlier pair. The caster remembers each place in a
 * force: the anchor in the spell's other_arch, and the portals, which are its slaying, in its race.
 */
public record TownPortal(Conjuring conjuring, Travel travel, Mailbox mailbox, boolean allowedAtHome)
    implements Working {
  /**
   * The key of an invisible force on the square of the first casting. If it is gone, the map has
   * reset since.
   */
  private static final String ANCHOR_KEY = "portal_anchor";

  private static final Tone SUCCESS = MessageType.SPELL_SUCCESS.in(Tone.Colour.NAVY);
  private static final Tone FAILURE = MessageType.SPELL_FAILURE.in(Tone.Colour.NAVY);
  private static final Tone ERROR = MessageType.SPELL_ERROR.in(Tone.Colour.NAVY);

  @Override
  public void work(Cast cast) {
    Player player = cast.onlyPlayer();
    Square here = player.square();
    Refusal.unless(
        allowedAtHome || !MapAddress.parse(here.map().path()).isPrivate(),
        ERROR,
        "No portal opens in a private place.");
    SpellTargets.requireOnFoot(player, ERROR);
    GameObject anchor = Inventories.ofArchetype(player.body(), cast.product());
    if (anchor == null) {
      anchor(cast, player, here);
      return;
    }
    // Missing archetypes refuse here, before anything waits for a map.
    List<GameObject> portals =
        List.of(
            conjuring.create(TownPortalFields.portalArchetype(cast.spell())),
            conjuring.create(TownPortalFields.portalArchetype(cast.spell())));
    List<GameObject> notes =
        List.of(
            conjuring.create(TownPortalFields.noteArchetype(cast.spell())),
            conjuring.create(TownPortalFields.noteArchetype(cast.spell())));
    player.orders().hold();
    mailbox.then(
        closeOld(player, notes.get(0).archetype())
            .thenCompose(
                closed -> travel.prepare(TownPortalFields.destination(anchor, anchor.name()))),
        there -> {
          player.orders().release();
          if (!player.isGone()) {
            anchor.destroy();
            open(player, here, there, portals, notes);
          }
        },
        failure -> {
          player.orders().release();
          anchor.destroy();
          fail(player);
        });
  }

  private void anchor(Cast cast, Player player, Square here) {
    GameObject anchor = conjuring.create(cast.product());
    GameObject marker = conjuring.force().permanent().build();
    anchor.rename(here.map().path(), here.map().path());
    TownPortalFields.setSquare(anchor, here);

    marker.set(Flag.NO_PICK, true);
    marker.setExtra(ANCHOR_KEY, player.name());
    if (markerOf(player, here) == null) {
      here.addAboveFloor(marker);
    }
    player.body().inventory().addApart(anchor);
    cast.tell(
        SUCCESS,
        "One end of the portal will be here. Cast the spell again where the other is to be.");
  }

  private static @Nullable GameObject markerOf(Player player, Square square) {
    return square.find(other -> player.name().equals(other.extra(ANCHOR_KEY)));
  }

  /** A portal whose map can no longer be loaded is gone anyway. */
  private CompletableFuture<Void> closeOld(Player player, Archetype noteKind) {
    var closing = new ArrayList<CompletableFuture<Void>>();
    for (GameObject note : player.body().contents()) {
      String path = note.archetype() == noteKind ? TownPortalFields.mapPath(note) : null;
      if (path != null) {
        note.destroy();
        closing.add(
            travel
                .prepare(TownPortalFields.destination(note, path))
                .thenAccept(
                    square ->
                        square.objects().stream()
                            .filter(other -> player.name().equals(new ExitTerms(other).owner()))
                            .forEach(GameObject::destroy))
                .exceptionally(gone -> null));
      }
    }
    return CompletableFuture.allOf(closing.toArray(CompletableFuture<?>[]::new));
  }

  private void open(
      Player player, Square here, Square there, List<GameObject> portals, List<GameObject> notes) {
    GameObject marker = markerOf(player, there);
    if (marker == null || !here.map().isLive()) {
      fail(player);
      return;
    }
    marker.destroy();
    placePortal(player, portals.get(0), notes.get(0), here, there);
    placePortal(player, portals.get(1), notes.get(1), there, here);
    player.tell(SUCCESS, "A portal opens at your feet.");
  }

  private static void placePortal(
      Player player, GameObject portal, GameObject note, Square at, Square to) {
    String name = player.name() + "'s portal to " + to.map().path();
    portal.rename(name, name);
    ExitTerms.setDestination(portal, to.map().path(), to.x(), to.y());
    TownPortalFields.setOwner(portal, player.name());
    portal.set(TextField.MSG, "The world folds around you.");

    if (player.body().square() == at) {
      at.addBelow(player.body(), portal);
    } else {
      at.addApart(portal);
    }
    note.rename(name, name);
    TownPortalFields.setMapPath(note, at.map().path());
    TownPortalFields.setSquare(note, at);
    player.body().inventory().addApart(note);
  }

  private void fail(Player player) {
    player.tell(
        FAILURE, "The place you fixed in your mind has changed too much. The portal fails.");
    conjuring.show(StockName.TOWN_PORTAL_FAILED.id(), player.body().location());
  }
}

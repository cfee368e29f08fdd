package org.crosswind.protocol.view;

import org.crosswind.content.Content;
import org.crosswind.content.maps.Region;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.PlayerStats;
import org.crosswind.protocol.wire.Packet;
import org.crosswind.world.GameMap;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** Everything a playing client is kept up to date on. After each tick it sends the difference. */
public final class PlayView {
  private final Player player;
  private final Client client;
  private final Content content;
  private final ItemsView items;
  private final StatsView stats;
  private MapView map;
  private @Nullable GameMap musicFrom;
  private String music = "";
  private int sheetRevision = -1;
  private @Nullable Integer pickup;

  /** Sends the player and its inventory. */
  public PlayView(
      Player player, Client client, Content content, PlayerStats playerStats, StatNumbers numbers) {
    this.player = player;
    this.client = client;
    this.content = content;
    items =
        new ItemsView(
            player, client.pictures(), client.options(), client.out(), content.faces().empty());
    stats = new StatsView(player, playerStats, numbers, client.options(), client.out());
    map = new MapView(client.pictures(), client.options(), client.out());
    player.setHearsSounds(client.options().wantsSounds());
    items.update();
  }

  public Player player() {
    return player;
  }

  /**
   * Starts the map afresh, at whatever size the client now wants, and takes up its other options.
   */
  public void restart() {
    map = new MapView(client.pictures(), client.options(), client.out());
    stats.invalidate();
    sheetRevision = -1;
    player.setHearsSounds(client.options().wantsSounds());
  }

  public boolean turnPage(int tag) {
    return items.turnPage(tag);
  }

  /** The square so far from the player, if the player can see it. */
  public @Nullable Square seen(int dx, int dy) {
    return map.sees(dx, dy) ? player.square().relative(dx, dy) : null;
  }

  public void update() {
    updateMusic();
    stats.update();
    map.update(player);
    items.update();
    if (sheetRevision != player.sheet().revision()
        && client.options().isOn(ClientOptions.Option.WANT_PICKUP)) {
      sheetRevision = player.sheet().revision();
      Integer mode = player.sheet().number("pickup", 0);
      if (!mode.equals(pickup)) {
        pickup = mode;
        client.out().send(Packet.of("pickup").u32(mode));
      }
    }
  }

  /** A map without music of its own plays its region's. */
  private void updateMusic() {
    GameMap here = player.square().map();
    if (here != musicFrom && client.options().wantsMusic()) {
      musicFrom = here;
      Region region = content.regionOf(here.header());
      String own = here.header().text("background_music");
      String song = !own.isEmpty() ? own : region == null ? "NONE" : region.name();
      if (!song.equals(music)) {
        music = song;
        client.out().send(Packet.of("music").text(song));
      }
    }
  }
}

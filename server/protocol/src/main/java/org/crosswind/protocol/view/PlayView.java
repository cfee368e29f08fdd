package org.crosswind.protocol.view;

import org.crosswind.content.Content;
import org.crosswind.content.Internal;
import org.crosswind.game.Game;
import org.crosswind.game.players.Player;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** Everything a playing client is kept up to date on. After each tick it sends the difference. */
public final class PlayView {
  private final Player player;
  private final Client client;
  private final ItemsView items;
  private final StatsView stats;
  private final MusicView music;
  private final View[] views;
  private MapView map;

  /** Sends the player and its inventory. */
  public PlayView(Player player, Client client, Game game, StatNumbers numbers) {
    this.player = player;
    this.client = client;
    Content content = game.core.content;
    items =
        new ItemsView(
            player, client.pictures(), client.options(), client.out(), content.faces().empty());
    stats = new StatsView(player, game.core.stats, numbers, client.options(), client.out());
    map = new MapView(client.pictures(), client.options(), client.out());
    music = new MusicView(player, content, client);
    views =
        new View[] {
          music,
          stats::update,
          () -> map.update(player),
          items::update,
          new PickupView(player, client),
          new SpellsView(player, game.magic.tariff, numbers, client),
          new GolemView(player, client),
          new MagicMapView(player, client),
          new KnowledgeView(player, game.alchemy.knowledge, content.faces(), client),
          new QuestsView(player, game.quests.quests, content.faces(), client)
        };
    takeUpOptions();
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
    takeUpOptions();
  }

  private void takeUpOptions() {
    player.setHearsSounds(client.options().wantsSounds());
    player.setBot(client.options().isOn(ClientOptions.Option.BOT));
  }

  public boolean turnPage(int tag) {
    return items.turnPage(tag);
  }

  /** The square so far from the player, if the player can see it. */
  public @Nullable Square seen(int dx, int dy) {
    return map.sees(dx, dy) ? player.square().relative(dx, dy) : null;
  }

  /** Whether {@link #updateItems} would send a change to what the player carries. */
  @Internal
  public boolean hasInventoryChanged() {
    return items.hasInventoryChanged();
  }

  @Internal
  public void updateItems() {
    items.update();
  }

  /** If the player has just taken an exit or been teleported, sends the music and the newmap. */
  @Internal
  public void announceNewMap() {
    if (map.owesNewMap(player)) {
      music.update();
      map.announceNewMap(player);
    }
  }

  /** Closes what the client would otherwise keep open for the next character. */
  @Internal
  public void close() {
    items.close();
  }

  public void update() {
    for (View view : views) {
      view.update();
    }
  }
}

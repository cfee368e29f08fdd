package org.crosswind.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crosswind.content.text.Lines;
import org.crosswind.game.accounts.Names;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Orders;
import org.crosswind.game.players.Player;
import org.crosswind.game.saves.Change;
import org.crosswind.game.stage.Sketch;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.wiring.Core;
import org.crosswind.protocol.view.Client;
import org.crosswind.protocol.view.PlayView;
import org.crosswind.protocol.view.StatNumbers;
import org.crosswind.world.GameMap;
import org.crosswind.world.Square;

/**
 * A game on the stock world with no network, which a benchmark ticks by hand. What each player's
 * client would be sent is encoded and then thrown away.
 */
final class GameHarness implements AutoCloseable {
  static final String SETUP =
      "loginmethod 2 tick 1 facecache 1 mapsize 25x25 extended_stats 1 sound2 3 spellmon 1";
  static final String BYTES = "bytes for clients";

  private record Viewer(Player player, Client client, PlayView view) {}

  private final DeferredStore store = new DeferredStore();
  private final List<Viewer> viewers = new ArrayList<>();
  private Consumer<Notice> listener = notice -> {};

  final Stage stage = new Stage(true).store(store);
  final WorkCounts work = new WorkCounts();

  /** A square map that is all floor. */
  Sketch openMap(int side) {
    return stage.map((".".repeat(side) + "\n").repeat(side));
  }

  /** A new player on that very square, whoever else is there. */
  Player join(Square square) {
    Player player = stage.newPlayer().player();
    Core core = stage.core();
    core.movement.moveQuietly(player.body(), square);
    Client client = Client.at(player.address(), core.content.faces());
    client.options().negotiate(Lines.words(SETUP), client.out());
    viewers.add(
        new Viewer(
            player,
            client,
            new PlayView(player, client, stage.game(), new StatNumbers(core.content))));
    return player;
  }

  /** A square with nobody on it. */
  Square freeSquare(GameMap map) {
    return Stream.generate(() -> stage.core().dice.pick(map.squares()))
        .filter(square -> !square.hasLiving())
        .findFirst()
        .orElseThrow();
  }

  /** Has the player do something in its next turn, unless it has an order already. */
  static void order(Player player, Runnable action) {
    if (player.orders().isEmpty()) {
      player.orders().add(new Orders.Order(action, () -> {}));
    }
  }

  void type(Player player, String line) {
    stage.core().commands.run(player, line, 0);
  }

  /** Shows the listener all that any player is told. */
  void onNotice(Consumer<Notice> newListener) {
    listener = newListener;
  }

  /** Brings every client up to date, as the gateway does after a tick. */
  void show() {
    long bytes = 0;
    viewers.removeIf(viewer -> viewer.player.isGone());
    for (Viewer viewer : viewers) {
      viewer.player.takeNotices(listener.andThen(viewer.client.notices()::send));
      viewer.view.update();
      bytes += viewer.client.out().take().remaining();
    }
    work.add(BYTES, bytes);
  }

  /** Has every client's map sent afresh by the next {@link #show}. */
  void forgetMaps() {
    viewers.forEach(viewer -> viewer.view.restart());
  }

  /** Does the store's share of the checkpoints so far. */
  void save() {
    work.add("changes saved", store.catchUp());
  }

  @Override
  public void close() {
    stage.close();
  }

  /** Drops what the checkpoints so far have for maps, which would take long to turn into text. */
  void forgetMapSaves() {
    store.forget(
        change ->
            change instanceof Change.Put put
                && !put.key().startsWith(Names.CHARACTERS)
                && !put.key().startsWith(Names.ACCOUNTS));
  }
}

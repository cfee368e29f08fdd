package org.crosswind.protocol.view;

import org.crosswind.content.Internal;
import org.crosswind.game.players.Player;

/** Tells which players' clients have said {@code setup bot 1}, so that listings leave them out. */
@Internal
public final class Bots {
  private record PlayedWith(ClientOptions options) {}

  private Bots() {}

  static void note(Player player, ClientOptions options) {
    player.body().role(PlayedWith.class, () -> new PlayedWith(options));
  }

  public static boolean isBot(Player player) {
    PlayedWith client = player.body().role(PlayedWith.class);
    return client != null && client.options.isOn(ClientOptions.Option.BOT);
  }
}

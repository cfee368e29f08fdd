package org.crosswind.protocol.view;

import org.crosswind.game.players.Player;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.protocol.wire.Packet;
import org.jspecify.annotations.Nullable;

/** The ticks in the client's pickup menu. */
final class PickupView implements View {
  private final Player player;
  private final Client client;
  private int sheetRevision = -1;
  private @Nullable Integer sent;

  PickupView(Player player, Client client) {
    this.player = player;
    this.client = client;
  }

  @Override
  public void update() {
    if (sheetRevision != player.sheet().revision()
        && client.options().isOn(ClientOptions.Option.WANT_PICKUP)) {
      sheetRevision = player.sheet().revision();
      Integer mode = player.sheet().get(SheetKeys.PICKUP);
      if (!mode.equals(sent)) {
        sent = mode;
        client.out().send(Packet.of("pickup").u32(mode));
      }
    }
  }
}

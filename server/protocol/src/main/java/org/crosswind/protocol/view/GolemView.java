package org.crosswind.protocol.view;

import org.crosswind.content.fields.IntField;
import org.crosswind.game.players.Player;
import org.crosswind.game.spells.Golems;
import org.crosswind.protocol.wire.Packet;
import org.crosswind.world.GameObject;

/** The hit points of the player's golem, for clients with extended stats. */
final class GolemView implements View {
  private static final int HP = 53;
  private static final int MAX_HP = 54;

  private final Player player;
  private final Client client;
  private int sent;
  private int sentMost;

  GolemView(Player player, Client client) {
    this.player = player;
    this.client = client;
  }

  @Override
  public void update() {
    GameObject golem = Golems.of(player);
    int left = golem == null ? 0 : SpellsView.small(golem.get(IntField.HP));
    int most = golem == null ? 0 : SpellsView.small(golem.get(IntField.MAXHP));
    if ((left != sent || most != sentMost)
        && client.options().isOn(ClientOptions.Option.EXTENDED_STATS)) {
      sent = left;
      sentMost = most;
      client.out().send(Packet.of("stats").u8(MAX_HP).u16(most).u8(HP).u16(left));
    }
  }
}

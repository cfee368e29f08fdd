package org.crosswind.protocol.view;

import com.google.common.collect.ImmutableList;
import java.nio.ByteBuffer;
import java.util.List;
import org.crosswind.game.players.Player;
import org.crosswind.game.spells.MagicMapping;
import org.crosswind.protocol.wire.Packet;

/**
 * Sends the chart that magic mapping made: its size, the player's place in it, and a colour for
 * each square.
 */
record MagicMapView(Player player, Client client) implements View {
  private static final int WALL = 0x40;
  private static final ImmutableList<String> COLOURS =
      ImmutableList.of(
          "black",
          "white",
          "blue",
          "red",
          "orange",
          "light_blue",
          "dark_orange",
          "green",
          "light_green",
          "grey",
          "brown",
          "yellow",
          "khaki");

  @Override
  public void update() {
    List<MagicMapping.Plot> chart = MagicMapping.take(player);
    if (chart.isEmpty()) {
      return;
    }
    var across = chart.stream().mapToInt(plot -> plot.offset().dx()).summaryStatistics();
    var down = chart.stream().mapToInt(plot -> plot.offset().dy()).summaryStatistics();
    int width = across.getMax() - across.getMin() + 1;
    int height = down.getMax() - down.getMin() + 1;
    byte[] squares = new byte[width * height];
    for (MagicMapping.Plot plot : chart) {
      squares[(plot.offset().dy() - down.getMin()) * width + plot.offset().dx() - across.getMin()] =
          (byte) (Math.max(0, COLOURS.indexOf(plot.face().magicMap())) | (plot.wall() ? WALL : 0));
    }
    client
        .out()
        .send(
            Packet.of("magicmap")
                .text(width + " " + height + " " + -across.getMin() + " " + -down.getMin() + " ")
                .bytes(ByteBuffer.wrap(squares)));
  }
}

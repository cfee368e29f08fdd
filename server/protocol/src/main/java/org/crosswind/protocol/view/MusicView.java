package org.crosswind.protocol.view;

import org.crosswind.content.Content;
import org.crosswind.content.maps.Region;
import org.crosswind.game.players.Player;
import org.crosswind.protocol.wire.Packet;
import org.crosswind.world.GameMap;
import org.jspecify.annotations.Nullable;

/** What the client plays. A map without music of its own plays its region's. */
final class MusicView implements View {
  private final Player player;
  private final Content content;
  private final Client client;
  private @Nullable GameMap chosenFor;
  private String playing = "";

  MusicView(Player player, Content content, Client client) {
    this.player = player;
    this.content = content;
    this.client = client;
  }

  @Override
  public void update() {
    GameMap here = player.square().map();
    if (here != chosenFor && client.options().wantsMusic()) {
      chosenFor = here;
      Region region = content.regionOf(here.header());
      String own = here.header().text("background_music");
      String song = !own.isEmpty() ? own : region == null ? "NONE" : region.name();
      if (!song.equals(playing)) {
        playing = song;
        client.out().send(Packet.of("music").text(song));
      }
    }
  }
}

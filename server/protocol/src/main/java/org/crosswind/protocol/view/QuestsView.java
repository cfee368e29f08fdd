package org.crosswind.protocol.view;

import java.util.HashMap;
import java.util.Map;
import org.crosswind.content.StockName;
import org.crosswind.content.faces.Face;
import org.crosswind.content.faces.Faces;
import org.crosswind.content.lore.Quest;
import org.crosswind.game.players.Player;
import org.crosswind.game.quests.Progress;
import org.crosswind.game.quests.Quests;
import org.crosswind.protocol.wire.Packet;

/** The client's quest window. */
final class QuestsView implements View {
  private static final String DEFAULT_FACE = StockName.QUEST_FACE.id();

  private final Player player;
  private final Quests quests;
  private final Faces faces;
  private final Client client;
  private final Map<String, Progress> sent = new HashMap<>();
  private int sheetRevision = -1;

  QuestsView(Player player, Quests quests, Faces faces, Client client) {
    this.player = player;
    this.quests = quests;
    this.faces = faces;
    this.client = client;
  }

  @Override
  public void update() {
    if (sheetRevision == player.sheet().revision()
        || !client.options().isOn(ClientOptions.Option.NOTIFICATIONS)) {
      return;
    }
    sheetRevision = player.sheet().revision();
    for (Progress progress : quests.journal(player).all()) {
      Quest quest = progress.quest();
      Progress before = sent.put(quest.code(), progress);
      if (!quest.system() && !progress.equals(before)) {
        Packet packet =
            before == null
                ? introduction(quest)
                : Packet.of("updquest").u32(quests.clientNumber(quest.code()));
        client
            .out()
            .send(packet.u8(progress.isOver() ? 1 : 0).longText(quests.stepText(player, progress)));
      }
    }
  }

  private Packet introduction(Quest quest) {
    Face face = faces.find(faces.find(quest.face()) == null ? DEFAULT_FACE : quest.face());
    return Packet.of("addquest")
        .u32(quests.clientNumber(quest.code()))
        .longText(quest.title())
        .u32(face == null ? 0 : client.pictures().introduce(face))
        .u8(quest.restart() ? 1 : 0)
        .u32(quests.clientNumber(quest.parent()));
  }
}

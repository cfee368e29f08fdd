package org.crosswind.protocol.view;

import com.google.common.base.Ascii;
import java.util.List;
import org.crosswind.content.faces.Face;
import org.crosswind.content.faces.Faces;
import org.crosswind.game.knowledge.Knowledge;
import org.crosswind.game.players.Player;
import org.crosswind.protocol.wire.Packet;

/** The client's knowledge window. Notes are only ever added. */
final class KnowledgeView implements View {
  /** A well-read character's notes, and their pictures, are spread over several ticks. */
  private static final int NOTES_PER_TICK = 50;

  private static final int LONGEST_TITLE = 255;

  private final Player player;
  private final Knowledge knowledge;
  private final Faces faces;
  private final Client client;
  private int sent;
  private int sheetRevision = -1;

  KnowledgeView(Player player, Knowledge knowledge, Faces faces, Client client) {
    this.player = player;
    this.knowledge = knowledge;
    this.faces = faces;
    this.client = client;
  }

  @Override
  public void update() {
    if (sheetRevision == player.sheet().revision()
        || client.options().get(ClientOptions.Option.NOTIFICATIONS) < 2) {
      return;
    }
    List<Knowledge.Note> notes = knowledge.notesAfter(player, sent).limit(NOTES_PER_TICK).toList();
    if (notes.isEmpty()) {
      sheetRevision = player.sheet().revision();
      return;
    }
    Packet packet = Packet.of("addknowledge");
    for (Knowledge.Note note : notes) {
      Face face =
          note.fact().face() != null
              ? note.fact().face()
              : faces.find(note.kind().type().faceName());
      packet
          .u32(note.number())
          .longText(note.kind().type().key())
          .longText(Ascii.truncate(note.fact().title(), LONGEST_TITLE, "..."))
          .u32(face == null ? 0 : client.pictures().introduce(face));
      sent = note.number();
    }
    client.out().send(packet);
  }
}

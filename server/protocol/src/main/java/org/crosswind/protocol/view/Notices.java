package org.crosswind.protocol.view;

import org.crosswind.content.Internal;
import org.crosswind.game.players.Notice;
import org.crosswind.protocol.wire.Outbox;
import org.crosswind.protocol.wire.Packet;
import org.jspecify.annotations.Nullable;

/**
 * Sends one client the game's messages, sounds and questions, and remembers the question it has yet
 * to answer.
 */
public final class Notices {
  /** More sounds than this in one tick are noise, and the C server sends no more either. */
  private static final int MAX_SOUNDS_PER_TICK = 3;

  private final Outbox out;
  private int soundsThisTick;
  private Notice.@Nullable Question asked;

  public Notices(Outbox out) {
    this.out = out;
  }

  public void send(Notice notice) {
    if (notice instanceof Notice.Text text) {
      out.send(
          Packet.of("drawextinfo")
              .text(text.colour() + " " + text.type() + " " + text.subtype() + " " + text.text()));
    } else if (notice instanceof Notice.Sound sound && soundsThisTick++ < MAX_SOUNDS_PER_TICK) {
      int volume = 50 / Math.max(1, sound.from().steps() / 2);
      out.send(
          Packet.of("sound2")
              .u8(sound.from().dx())
              .u8(sound.from().dy())
              .u8(sound.direction().number())
              .u8(volume)
              .u8(sound.kind().number())
              .shortText(sound.action())
              .shortText(sound.source()));
    } else if (notice instanceof Notice.Question question) {
      int flags =
          switch (question.form()) {
            case LINE -> 0;
            case YES_OR_NO -> 1 | 2;
            case KEY -> 2;
            case SECRET -> 4;
          };
      asked = question;
      out.send(Packet.of("query").text(flags + " " + question.text()));
    }
  }

  @Internal
  public void endTick() {
    soundsThisTick = 0;
  }

  /** The open question, which then counts as answered. */
  public Notice.@Nullable Question takeQuestion() {
    Notice.Question question = asked;
    asked = null;
    return question;
  }
}

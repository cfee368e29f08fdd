package org.crosswind.game.stage;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.crosswind.game.players.Notice;

/** Reads the colours and types of the messages that a player is told. */
public final class Tones {
  private Tones() {}

  /** Each different colour/type/subtype that the listener is told meanwhile, in order. */
  public static String during(Actor listener, Runnable action) {
    int before = listener.notices().size();
    action.run();
    List<Notice> notices = listener.notices();
    return notices.subList(before, notices.size()).stream()
        .filter(Notice.Text.class::isInstance)
        .map(Notice.Text.class::cast)
        .map(text -> text.colour() + "/" + text.type() + "/" + text.subtype())
        .distinct()
        .collect(joining(" "));
  }

  /** The same for the answer to a typed command. */
  public static String of(Actor typist, String line) {
    return during(typist, () -> typist.type(line));
  }
}

package org.crosswind.game.talk;

import java.util.regex.Pattern;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Tone;

/**
 * The text of an emote. In its text, {@code (bow/bows)} reads the first way to the doer and the
 * second to everyone else.
 */
record EmoteText(String text) {
  static final Tone CHANCE = MessageType.COMMUNICATION_RANDOM.in(Tone.Colour.WHITE);

  private static final Pattern CHOICE = Pattern.compile("\\(([^/)]*)/([^)]*)\\)");

  String ownView() {
    return "You " + CHOICE.matcher(text).replaceAll("$1") + ".";
  }

  String othersView(Player doer) {
    return doer.name() + " " + CHOICE.matcher(text).replaceAll("$2") + ".";
  }

  void show(Player doer, Roster roster, Tone tone) {
    Notice seen = tone.of(othersView(doer));
    roster
        .on(doer.square().map())
        .forEach(witness -> witness.notice(witness == doer ? tone.of(ownView()) : seen));
  }
}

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
  static final Tone CHANCE = MessageType.COMMUNICATION_RANDOM.plain();

  private static final Pattern CHOICE = Pattern.compile("\\(([^/)]*)/([^)]*)\\)");

  String ownView() {
    return "You " + CHOICE.matcher(text).replaceAll("$1") + ".";
  }

  String othersView(Player doer) {
    return doer.name() + " " + CHOICE.matcher(text).replaceAll("$2") + ".";
  }

  void show(Player doer, Roster roster, Tone own, Tone others) {
    Notice seen = others.of(othersView(doer));
    roster
        .on(doer.square().map())
        .forEach(witness -> witness.notice(witness == doer ? own.of(ownView()) : seen));
  }
}

package org.crosswind.protocol.login;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.characters.Design;
import org.crosswind.game.characters.Origins;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Notice;
import org.crosswind.protocol.view.Notices;

/**
 * Character creation with the C server's single keys, which old clients and bots send. It settles
 * the stats and the race, and leaves the class to the Hall of Selection.
 */
final class KeyedCreation {
  private final Origins origins;
  private final Notices notices;
  private final Consumer<Design> finished;
  private final Runnable abandoned;
  private final RolledStats stats;

  KeyedCreation(Origins origins, Notices notices, Consumer<Design> finished, Runnable abandoned) {
    this.origins = origins;
    this.notices = notices;
    this.finished = finished;
    this.abandoned = abandoned;
    stats = new RolledStats(origins);
  }

  void showStats() {
    tell(stats.describe());
    ask(
        "Press y to roll again, n to keep these stats, or two numbers to swap two of them.",
        this::adjust);
  }

  private void adjust(char key) {
    if (key == 'n') {
      offerRaces();
    } else if (isStat(key)) {
      ask(
          "Swap it with which?",
          other -> {
            if (isStat(other)) {
              stats.swap(key, other);
            }
            showStats();
          });
    } else {
      if (key == 'y') {
        stats.roll();
      }
      showStats();
    }
  }

  private static boolean isStat(char key) {
    return key >= '1' && key <= '7';
  }

  private void offerRaces() {
    List<Archetype> races = origins.races().stream().filter(stats::allow).toList();
    if (races.isEmpty()) {
      tell("No race can have those stats.");
      showStats();
    } else {
      offer(races, 0);
    }
  }

  private void offer(List<Archetype> races, int index) {
    Archetype race = races.get(index);
    tell(("Race: " + race.name() + "\n" + Strings.nullToEmpty(race.get(TextField.MSG))).strip());
    ask(
        "Press d to play this race, or any other key to see the next.",
        key -> {
          if (key == 'd') {
            finished.accept(new Design(race, null, stats.values(), Map.of(), null));
          } else {
            offer(races, (index + 1) % races.size());
          }
        });
  }

  private void tell(String text) {
    notices.send(MessageType.COMMAND_NEWPLAYER.plain().of(text));
  }

  /** The key q quits at any question. */
  private void ask(String question, Consumer<Character> pressed) {
    notices.send(
        new Notice.Question(
            Notice.Answer.KEY,
            question,
            answer -> {
              char key = answer.isEmpty() ? ' ' : Ascii.toLowerCase(answer.charAt(0));
              if (key == 'q') {
                abandoned.run();
              } else {
                pressed.accept(key);
              }
            }));
  }
}

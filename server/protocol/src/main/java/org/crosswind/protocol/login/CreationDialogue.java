package org.crosswind.protocol.login;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.characters.Design;
import org.crosswind.game.characters.Origins;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Tone;
import org.crosswind.protocol.view.Notices;

/**
 * Designs a character by question and answer, for clients with no creation window: login methods 0
 * and 1.
 */
final class CreationDialogue {
  private final Origins origins;
  private final Notices notices;
  private final Consumer<Design> finished;
  private final Map<String, String> choices = new HashMap<>();
  private final RolledStats stats;

  /**
   * Starts this dialogue, or the one that leads to the Hall of Selection if the server uses that.
   *
   * @param abandoned is run if the player quits
   */
  static void begin(
      Origins origins, Notices notices, Consumer<Design> finished, Runnable abandoned) {
    if (origins.usesHallOfSelection()) {
      new KeyedCreation(origins, notices, finished, abandoned).showStats();
    } else {
      new CreationDialogue(origins, notices, finished).showStats();
    }
  }

  private CreationDialogue(Origins origins, Notices notices, Consumer<Design> finished) {
    this.origins = origins;
    this.notices = notices;
    this.finished = finished;
    stats = new RolledStats(origins);
  }

  private void showStats() {
    notices.send(Tone.LOGIN.of(stats.describe()));
    ask(
        "Type y to roll again, two numbers such as 1 4 to swap those, or n to keep them:",
        this::adjust);
  }

  private void adjust(String answer) {
    if (answer.equalsIgnoreCase("n")) {
      choose(
          "Choose a race",
          origins.races(),
          race ->
              choose("Choose a class", origins.classes(), calling -> askChoices(race, calling, 0)));
      return;
    }
    if (answer.equalsIgnoreCase("y")) {
      stats.roll();
    } else if (answer.matches("[1-7] *[1-7]")) {
      stats.swap(answer.charAt(0), answer.charAt(answer.length() - 1));
    }
    showStats();
  }

  private void askChoices(Archetype race, Archetype calling, int index) {
    List<Origins.Choice> all = origins.choices(race, calling);
    if (index < all.size()) {
      choose(
          all.get(index).question(),
          all.get(index).options(),
          picked -> {
            choices.put(all.get(index).key(), picked.id());
            askChoices(race, calling, index + 1);
          });
    } else if (origins.starts().isEmpty()) {
      finished.accept(new Design(race, calling, stats.values(), choices, null));
    } else {
      choose(
          "Choose where to start",
          origins.starts(),
          start -> finished.accept(new Design(race, calling, stats.values(), choices, start)));
    }
  }

  private void choose(String question, List<Archetype> options, Consumer<Archetype> chosen) {
    notices.send(
        Tone.LOGIN.of(
            IntStream.range(0, options.size())
                .mapToObj(i -> (i + 1) + ". " + options.get(i).name())
                .collect(joining("\n"))));
    ask(
        question + ", by number or name:",
        answer ->
            IntStream.range(0, options.size())
                .filter(
                    i ->
                        answer.equals(Integer.toString(i + 1))
                            || answer.equalsIgnoreCase(options.get(i).name()))
                .findFirst()
                .ifPresentOrElse(
                    i -> chosen.accept(options.get(i)), () -> choose(question, options, chosen)));
  }

  private void ask(String question, Consumer<String> answered) {
    notices.send(
        new Notice.Question(
            Notice.Answer.LINE, question, answer -> answered.accept(answer.strip())));
  }
}

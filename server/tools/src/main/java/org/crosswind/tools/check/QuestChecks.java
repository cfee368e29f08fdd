package org.crosswind.tools.check;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.crosswind.content.Content;
import org.crosswind.content.lore.Quest;
import org.crosswind.content.text.Source;

/** Looks up quests and their steps. */
record QuestChecks(Content content, Hints hints) {
  /**
   * @param steps those that must exist; 0 stands for not started
   */
  void check(Source source, String code, List<String> steps, Consumer<Finding> report) {
    Quest quest = content.quests().find(code);
    if (quest == null) {
      report.accept(
          Finding.error("quest", source, "no quest '" + code + "'")
              .suggesting(hints.near("quest", code)));
      return;
    }
    List<Integer> numbers = quest.steps().stream().map(Quest.Step::number).sorted().toList();
    for (String step : steps) {
      Integer number = Ints.tryParse(step.strip());
      if (number == null || (number != 0 && !numbers.contains(number))) {
        report.accept(
            Finding.warning(
                "quest",
                source,
                "quest '"
                    + code
                    + "' has no step "
                    + step
                    + "; its steps are "
                    + numbers.stream().map(String::valueOf).collect(Collectors.joining(", "))));
      }
    }
  }

  /** The conditions under which steps are reached by themselves. */
  void conditions(Consumer<Finding> report) {
    content
        .quests()
        .all()
        .forEach(
            quest ->
                quest.steps().stream()
                    .flatMap(step -> step.conditions().stream())
                    .forEach(
                        condition -> check(quest.source(), condition.quest(), List.of(), report)));
  }
}

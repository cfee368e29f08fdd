package org.crosswind.content;

import com.google.common.base.Strings;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.text.Catalogue;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.Source;
import org.crosswind.content.treasure.TreasureList;
import org.jspecify.annotations.Nullable;

/** Reports definitions that name something no layer defines. */
final class References {
  private final Definitions content;
  private final Problems problems;

  References(Definitions content, Problems problems) {
    this.content = content;
    this.problems = problems;
  }

  void check() {
    for (Archetype archetype : content.archetypes().all()) {
      archetype(archetype.get(TextField.OTHER_ARCH), archetype.source());
      need(
          content.treasures(),
          "treasure list",
          archetype.get(TextField.RANDOMITEMS),
          archetype.source());
    }
    content.treasures().all().stream()
        .flatMap(TreasureList::everyEntry)
        .filter(entry -> !entry.isNothing())
        .forEach(
            entry -> {
              archetype(entry.arch(), entry.source());
              need(content.treasures(), "treasure list", entry.list(), entry.source());
            });
    content
        .artifacts()
        .all()
        .forEach(
            artifact -> archetype(artifact.changes().get(TextField.OTHER_ARCH), artifact.source()));
    content
        .formulae()
        .forEach(
            formula -> formula.products().forEach(product -> archetype(product, formula.source())));
    content
        .races()
        .all()
        .forEach(
            race -> race.members().forEach(member -> archetype(member.archetype(), race.source())));
    content
        .regions()
        .all()
        .forEach(region -> need(content.regions(), "region", region.parent(), region.source()));
    content
        .quests()
        .all()
        .forEach(quest -> need(content.quests(), "quest", quest.parent(), quest.source()));
  }

  private void archetype(@Nullable String name, Source source) {
    need(content.archetypes(), "archetype", name, source);
  }

  private void need(Catalogue<?> catalogue, String kind, @Nullable String name, Source source) {
    if (!Strings.isNullOrEmpty(name) && catalogue.find(name) == null) {
      problems.error(source, "no " + kind + " '" + name + "'");
    }
  }
}

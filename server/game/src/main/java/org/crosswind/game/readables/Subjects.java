package org.crosswind.game.readables;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.crosswind.content.Content;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.SpellPath;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.lore.BookMessage;
import org.crosswind.content.lore.Formula;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.treasure.Artifact;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.items.Equipment;
import org.crosswind.game.naming.CreatureTraits;
import org.crosswind.game.naming.Powers;
import org.jspecify.annotations.Nullable;

/**
 * Writes about the world's own monsters, artifacts, spells, recipes, gods and legends. Each gives
 * null if it has nothing that fits.
 */
final class Subjects {
  /** A fact about a god, for books of a level, with its bit in the knowledge marker. */
  private record Tenet(int level, int bit, Function<Archetype, String> text) {}

  private static final ImmutableList<Tenet> TENETS =
      ImmutableList.of(
          new Tenet(2, 1, god -> sentence("The god's great enemy is ", god.get(TextField.TITLE))),
          new Tenet(
              3,
              2,
              god -> sentence("A holy word in this name strikes at: ", god.get(TextField.SLAYING))),
          new Tenet(4, 4, god -> sentence("The god's own nature is ", Powers.wards(god))),
          new Tenet(5, 8, god -> sentence("Sacred to this god are: ", god.get(TextField.RACE))),
          new Tenet(12, 64, god -> sentence("In magic the faithful are ", Powers.paths(god))));

  private final Content content;
  private final Dice dice;
  private final List<Archetype> monsters;
  private final List<Archetype> spells;
  private final List<Archetype> gods;

  Subjects(Content content, Dice dice) {
    this.content = content;
    this.dice = dice;
    monsters =
        content.archetypes().all().stream()
            .filter(
                kind ->
                    kind.is(Flag.MONSTER)
                        && (!kind.is(Flag.CHANGING) || kind.is(Flag.UNAGGRESSIVE))
                        && kind.type() != ObjectType.GOD
                        && kind.extra("exclude_from_readable") == null)
            .toList();
    spells = content.archetypesOf(ObjectType.SPELL);
    gods = content.archetypesOf(ObjectType.GOD);
  }

  private static String sentence(String start, @Nullable String end) {
    return Strings.isNullOrEmpty(end) ? "" : start + end + ".\n";
  }

  @Nullable Manuscript monsters(int level, int room) {
    List<Archetype> fit =
        monsters.stream().filter(monster -> monster.get(IntField.LEVEL) >= 3 * level).toList();
    var text = new StringBuilder("Creatures that travellers have met, and lived to describe:\n");
    var ids = new StringJoiner("/");
    int first = dice.below(fit.size());
    for (int i = 0; i < fit.size(); i++) {
      Archetype monster = fit.get((first + i) % fit.size());
      String entry = "\n" + monster.name() + "\n" + CreatureTraits.of(monster) + "\n";
      if (text.length() + entry.length() > room) {
        break;
      }
      text.append(entry);
      ids.add(monster.id());
    }
    return ids.length() == 0 ? null : new Manuscript("bestiary", text.toString(), "monster:" + ids);
  }

  @Nullable Manuscript artifacts(int level, int room) {
    List<Artifact> known =
        content.artifacts().all().stream()
            .filter(
                artifact ->
                    artifact.chance() > 0
                        && !artifact.isNone()
                        && Equipment.isEquipment(artifact.changes().type()))
            .toList();
    String entries = "";
    int first = dice.below(known.size());
    for (int i = 0, wanted = Math.min(known.size(), dice.between(1, Math.min(5, level)));
        i < wanted;
        i++) {
      Artifact artifact = known.get((first + i) % known.size());
      String entry =
          "\nThe "
              + artifact.changes().type().title()
              + " of "
              + artifact.name()
              + "\n"
              + Powers.of(artifact.changes())
              + "\n";
      entries += entries.length() + entry.length() <= room ? entry : "";
    }
    return entries.isEmpty()
        ? null
        : new Manuscript("catalogue", "Treasures worth the seeking:\n" + entries, "");
  }

  @Nullable Manuscript spells(int level, int room) {
    List<Archetype> easy =
        spells.stream()
            .filter(
                spell ->
                    spell.get(IntField.LEVEL) < 8 * level
                        && !SpellPath.in(spell.get(IntField.PATH_ATTUNED)).isEmpty()
                        && spell.get(IntField.SP) + spell.get(IntField.GRACE) > 0)
            .toList();
    if (easy.isEmpty()) {
      return null;
    }
    Archetype sample = dice.pick(easy);
    SpellPath path = dice.pick(SpellPath.in(sample.get(IntField.PATH_ATTUNED)));
    boolean prayers = sample.get(IntField.GRACE) > 0;
    var text =
        new StringBuilder(
            "The path of "
                + path.title()
                + " has these "
                + (prayers ? "prayers" : "incantations")
                + ":\n");
    easy.stream()
        .filter(
            spell ->
                (spell.get(IntField.PATH_ATTUNED) & path.bit()) != 0
                    && spell.get(prayers ? IntField.GRACE : IntField.SP) > 0)
        .map(Archetype::name)
        .distinct()
        .takeWhile(name -> text.length() + name.length() < room)
        .forEach(name -> text.append(name).append('\n'));
    return new Manuscript(prayers ? "breviary" : "primer", text.toString(), "");
  }

  /** Harder books hold recipes of more ingredients. */
  @Nullable Manuscript recipe(int level) {
    int size = dice.below(level) / 3 + 1;
    List<Formula> all =
        content.formulae().stream()
            .filter(
                formula ->
                    formula.get(Formula.Figure.COMBINATION) == 0
                        && formula.get(Formula.Figure.CHANCE) > 0)
            .toList();
    int length = all.stream().anyMatch(formula -> formula.ingredients().size() == size) ? size : 1;
    Formula formula =
        dice.pick(
            all, each -> each.ingredients().size() == length ? each.get(Formula.Figure.CHANCE) : 0);
    Archetype product =
        formula == null ? null : content.archetypes().find(dice.pick(formula.products()));
    if (formula == null || product == null) {
      return null;
    }
    Archetype cauldron = content.archetypes().find(formula.get(Formula.Detail.CAULDRON));
    String result =
        (product.name()
                + " "
                + (formula.title().equals("NONE")
                    ? Strings.nullToEmpty(product.get(TextField.TITLE))
                    : "of " + formula.title()))
            .strip();
    String text =
        "To make: "
            + result
            + ".\n"
            + sentence("Skill: ", formula.get(Formula.Detail.SKILL))
            + sentence("Worked at: ", cauldron == null ? null : cauldron.name())
            + "Take:\n"
            + formula.ingredients().stream().map(Object::toString).collect(joining("\n"));
    // Markers tell recipes apart by the sum of their ingredients' letters.
    int index =
        formula.ingredients().stream()
            .mapToInt(each -> each.count() * Ascii.toLowerCase(each.name()).chars().sum())
            .sum();
    return new Manuscript(
        "recipe: " + result, text, "alchemy:" + length + ":" + index + ":" + formula.title());
  }

  @Nullable Manuscript god(int level) {
    if (gods.isEmpty()) {
      return null;
    }
    Archetype god = dice.pick(gods);
    var text =
        new StringBuilder("Of " + god.name() + ".\n" + Strings.nullToEmpty(god.get(TextField.MSG)));
    int told = 0;
    for (Tenet tenet : TENETS) {
      if (level >= tenet.level && dice.oneIn(2)) {
        text.append(tenet.text.apply(god));
        told |= tenet.bit;
      }
    }
    return new Manuscript("scripture", text.toString(), "god:" + god.name() + ":" + told);
  }

  @Nullable Manuscript legend(int room) {
    BookMessage message =
        dice.pick(content.messages(), each -> each.text().length() <= room ? each.chance() : 0);
    return message == null
        ? null
        : new Manuscript(
            "chronicle",
            message.text(),
            message.id().isEmpty() ? "" : "message:" + message.id(),
            message.quest());
  }
}

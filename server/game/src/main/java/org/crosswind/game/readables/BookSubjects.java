package org.crosswind.game.readables;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.crosswind.content.Content;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.SpellPath;
import org.crosswind.content.lore.BookMessage;
import org.crosswind.content.lore.Formula;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.treasure.Artifact;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.knowledge.RecipeText;
import org.crosswind.game.knowledge.Tenet;
import org.crosswind.game.naming.CreatureTraits;
import org.crosswind.game.treasure.RandomMonsters;
import org.jspecify.annotations.Nullable;

/**
 * The subjects of generated books: the world's own monsters, artifacts, spells, recipes, gods and
 * legends. Each gives null if it has nothing that fits.
 */
final class BookSubjects {

  private final Content content;
  private final Dice dice;
  private final List<Archetype> monsters;
  private final List<Archetype> spells;
  private final List<Archetype> gods;

  BookSubjects(Content content, Dice dice) {
    this.content = content;
    this.dice = dice;
    monsters =
        content.deriveList(
            () ->
                RandomMonsters.in(content)
                    .filter(kind -> kind.extra("exclude_from_readable") == null)
                    .toList());
    spells = content.archetypesOf(ObjectType.SPELL);
    gods = content.archetypesOf(ObjectType.GOD);
  }

  @Nullable BookText monsters(int level, int room) {
    List<Archetype> fit =
        monsters.stream().filter(monster -> monster.get(IntField.LEVEL) >= 3 * level).toList();
    var text = new StringBuilder("Creatures that travellers have met, and lived to describe:\n");
    var ids = new StringJoiner("/");
    int first = dice.below(fit.size());
    for (int i = 0; i < fit.size(); i++) {
      Archetype monster = fit.get((first + i) % fit.size());
      String entry = "\n" + monster.name() + "\n" + CreatureTraits.of(monster, content) + "\n";
      if (text.length() + entry.length() > room) {
        break;
      }
      text.append(entry);
      ids.add(monster.id());
    }
    return ids.length() == 0 ? null : new BookText("bestiary", text.toString(), "monster:" + ids);
  }

  @Nullable BookText artifacts(int level, int room) {
    List<Artifact> known =
        content.artifacts().all().stream().filter(ArtifactText::isWrittenAbout).toList();
    var text = new ArtifactText(content, dice);
    String entries = "";
    int first = dice.below(known.size());
    for (int i = 0, wanted = Math.min(known.size(), entryCount(level)); i < wanted; i++) {
      String entry = text.entry(known.get((first + i) % known.size()), level);
      entries += entries.length() + entry.length() <= room ? entry : "";
    }
    return entries.isEmpty()
        ? null
        : new BookText("catalogue", "Treasures worth the seeking:\n" + entries, "");
  }

  private int entryCount(int level) {
    return level > 5 ? Math.min(5, 2 + dice.below(3) + dice.below(3)) : dice.between(1, level);
  }

  @Nullable BookText spells(int level, int room) {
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
    return new BookText(prayers ? "breviary" : "primer", text.toString(), "");
  }

  /** Harder books hold recipes of more ingredients. */
  @Nullable BookText recipe(int level) {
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
    return new BookText(
        "recipe: " + RecipeText.result(formula, product),
        RecipeText.instructions(formula, product, content.archetypes()),
        "alchemy:" + RecipeText.code(formula));
  }

  @Nullable BookText god(int level) {
    if (gods.isEmpty()) {
      return null;
    }
    Archetype god = dice.pick(gods);
    int told =
        Arrays.stream(Tenet.values())
            .filter(tenet -> level >= tenet.bookLevel() && dice.oneIn(2))
            .mapToInt(Tenet::bit)
            .sum();
    return new BookText("scripture", Tenet.account(god, told), "god:" + god.name() + ":" + told);
  }

  @Nullable BookText legend(int room) {
    BookMessage message =
        dice.pick(content.messages(), each -> each.text().length() <= room ? each.chance() : 0);
    return message == null
        ? null
        : new BookText(
            "chronicle",
            message.text(),
            message.id().isEmpty() ? "" : "message:" + message.id(),
            message.quest());
  }
}

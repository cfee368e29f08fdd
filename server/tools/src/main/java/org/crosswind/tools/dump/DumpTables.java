package org.crosswind.tools.dump;

import static org.crosswind.tools.dump.Dump.row;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.config.ExperienceTable;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.RealField;
import org.crosswind.content.fields.SpellPath;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.lore.Formula;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.treasure.Artifact;
import org.crosswind.game.fields.GodFields;
import org.crosswind.game.knowledge.RecipeText;
import org.crosswind.game.naming.CreatureTraits;
import org.crosswind.tools.Decimals;
import org.crosswind.tools.recipes.Crafter;
import org.crosswind.tools.recipes.Goods;
import org.crosswind.tools.recipes.Recipe;
import org.crosswind.tools.recipes.RecipeBook;

/** The facts of each dump. */
record DumpTables(Content content) {
  /** Ingredients should cost between a tenth and a half of what they make. */
  private static final int CHEAP = 10;

  Dump monsters() {
    Set<String> parts =
        content.archetypes().all().stream()
            .flatMap(each -> each.parts().stream())
            .map(part -> part.archetype().id())
            .collect(Collectors.toSet());
    var makers = new HashMap<String, String>();
    content
        .archetypes()
        .all()
        .forEach(
            each ->
                makers.putIfAbsent(Strings.nullToEmpty(each.get(TextField.OTHER_ARCH)), each.id()));
    return Dump.of(
        "name exp hp ac abilities arch generator",
        content.archetypes().all().stream()
            .filter(
                each ->
                    each.is(Flag.MONSTER) && !each.is(Flag.CHANGING) && !parts.contains(each.id()))
            .map(
                each ->
                    row(
                        each.name(),
                        each.get(LongField.EXP),
                        each.get(IntField.HP),
                        each.get(IntField.AC),
                        CreatureTraits.of(each),
                        each.id(),
                        makers.get(each.id()))));
  }

  Dump artifacts() {
    return Dump.of(
        "name type difficulty chance total_chance allowed",
        content.artifacts().all().stream()
            .map(
                each ->
                    row(
                        each.name(),
                        each.changes().get(IntField.TYPE),
                        each.difficulty(),
                        each.chance(),
                        content.artifacts().forTypeOf(each.changes()).stream()
                            .mapToInt(Artifact::chance)
                            .sum(),
                        each.allowed())));
  }

  Dump spells() {
    return Dump.of(
        "name arch other_arch skill level paths",
        content.archetypesOf(ObjectType.SPELL).stream()
            .map(
                each ->
                    row(
                        each.name(),
                        each.id(),
                        each.get(TextField.OTHER_ARCH),
                        each.get(TextField.SKILL),
                        each.get(IntField.LEVEL),
                        paths(each, IntField.PATH_ATTUNED))));
  }

  Dump skills() {
    return Dump.of(
        "name arch subtype",
        content.archetypesOf(ObjectType.SKILL).stream()
            .map(each -> row(each.name(), each.id(), each.get(IntField.SUBTYPE))));
  }

  Dump races() {
    return Dump.of(
        "name members",
        content.races().all().stream()
            .map(
                race ->
                    row(
                        race.name(),
                        race.members().stream()
                            .flatMap(
                                member ->
                                    Stream.ofNullable(
                                        content.archetypes().find(member.archetype())))
                            .map(each -> each.id() + " (" + each.get(IntField.LEVEL) + ")")
                            .toList())));
  }

  Dump formulae() {
    return Dump.of(
        "product index book_chance skill cauldron difficulty exp ingredients",
        content.formulae().stream()
            .flatMap(
                each ->
                    each.products().stream()
                        .map(
                            id ->
                                row(
                                    product(each, id),
                                    RecipeText.ingredientSum(each),
                                    each.get(Formula.Figure.CHANCE),
                                    each.get(Formula.Detail.SKILL),
                                    each.get(Formula.Detail.CAULDRON),
                                    each.get(Formula.Figure.DIFF),
                                    each.get(Formula.Figure.EXP),
                                    each.ingredients().stream().map(Object::toString).toList()))));
  }

  private static String product(Formula formula, String id) {
    return RecipeText.makesArtifact(formula) ? id + " of " + formula.title() : id;
  }

  Dump costs() {
    var book = new RecipeBook(content, Crafter.at(1));
    return Dump.of(
        "product skill ingredients cost value most verdict",
        book.all().stream().map(recipe -> cost(recipe, book.goods())));
  }

  private static List<Object> cost(Recipe recipe, Goods goods) {
    var priced = new ArrayList<String>();
    long cost = 0;
    boolean known = true;
    for (Formula.Ingredient ingredient : recipe.ingredients()) {
      Long each = goods.worth(ingredient.name());
      known &= each != null;
      cost += each == null ? 0 : each * ingredient.count();
      priced.add(
          ingredient
              + " ("
              + (each == null ? "unknown" : String.valueOf(each * ingredient.count()))
              + ")");
    }
    double made = recipe.value() * (recipe.most() + 1.0) / 2;
    String verdict =
        !known
            ? "unknown ingredient"
            : cost > made
                ? "a loss"
                : 2 * cost > made ? "dear" : CHEAP * cost < made ? "cheap" : "fair";
    return row(recipe.name(), recipe.skill(), priced, cost, recipe.value(), recipe.most(), verdict);
  }

  Dump gods() {
    return Dump.of(
        "name enemy aligned_races enemy_races avatar servant servant_figures resistances attacks attuned repelled denied flags regeneration luck description",
        content.archetypesOf(ObjectType.GOD).stream()
            .map(
                god -> {
                  Archetype servant = content.archetypes().find(god.get(TextField.OTHER_ARCH));
                  return row(
                      god.name(),
                      god.get(TextField.TITLE),
                      god.get(TextField.RACE),
                      GodFields.enemyRaces(god),
                      figures(god),
                      god.get(TextField.OTHER_ARCH),
                      servant == null ? List.of() : figures(servant),
                      numbers(
                          god, IntField.RESISTANCES.stream().filter(field -> god.get(field) != 0)),
                      AttackType.ALL.stream()
                          .filter(attack -> attack.isIn(god.get(IntField.ATTACKTYPE)))
                          .map(AttackType::title)
                          .toList(),
                      paths(god, IntField.PATH_ATTUNED),
                      paths(god, IntField.PATH_REPELLED),
                      paths(god, IntField.PATH_DENIED),
                      Flag.ALL.stream().filter(god::is).map(Flag::key).toList(),
                      numbers(
                          god,
                          Stream.of(
                                  IntField.LAST_HEAL,
                                  IntField.LAST_SP,
                                  IntField.LAST_EAT,
                                  IntField.LAST_GRACE)
                              .filter(field -> god.get(field) != 0)),
                      god.get(IntField.LUCK),
                      god.get(TextField.MSG));
                }));
  }

  private static List<String> figures(Attributes creature) {
    return Stream.concat(
            numbers(
                creature,
                Stream.concat(
                    IntField.STATS.stream(),
                    Stream.of(IntField.LEVEL, IntField.WC, IntField.AC, IntField.HP, IntField.DAM)))
                .stream(),
            Stream.of("speed " + Decimals.of(creature.get(RealField.SPEED))))
        .toList();
  }

  private static List<String> numbers(Attributes object, Stream<IntField> fields) {
    return fields.map(field -> field.key() + " " + object.get(field)).toList();
  }

  private static List<String> paths(Attributes object, IntField field) {
    return SpellPath.in(object.get(field)).stream().map(SpellPath::title).toList();
  }

  Dump quests() {
    return Dump.of(
        "code title steps restartable parent",
        content.quests().all().stream()
            .map(
                quest ->
                    row(
                        quest.code(),
                        quest.title(),
                        quest.steps().size(),
                        quest.restart(),
                        quest.parent())));
  }

  static Dump experience(ExperienceTable table) {
    return Dump.of(
        "level exp",
        IntStream.rangeClosed(1, table.maxLevel())
            .mapToObj(level -> row(level, table.needed(level))));
  }
}

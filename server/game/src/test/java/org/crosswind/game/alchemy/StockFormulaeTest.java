package org.crosswind.game.alchemy;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.fields.Values;
import org.crosswind.content.lore.Formula;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.treasure.Artifact;
import org.crosswind.content.treasure.TreasureList;
import org.crosswind.game.knowledge.RecipeText;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.treasure.Generation;
import org.crosswind.game.wiring.Core;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;

/** Brews every stock formula from things that the stock world gives, or else from stand-ins. */
@Staged
@Stock
class StockFormulaeTest {
  /** These ingredients are other things, renamed by the maps that they lie on. */
  private static final List<String> ONLY_ON_MAPS =
      List.of(
          "leather_white NONE: 2 sheepskin rug", "potion_generic testing monsters: tissue paper");

  /** Nothing has these names: the things meant are called "leather armor" and "sickle sword". */
  private static final List<String> IMPOSSIBLE =
      List.of("leather_armour Gaea: armour", "sicklesword Silvered Edge: sicklesword");

  private final Map<String, Supplier<GameObject>> sources =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** Things by their labels: archetypes, their artifacts, and the parts of monsters. */
  private void findSources(Core core) {
    for (Archetype kind : core.content.archetypes().all()) {
      if (!kind.isInvisible() && !kind.is(Flag.NO_PICK) && !kind.is(Flag.ALIVE)) {
        sources.putIfAbsent(Ingredients.label(kind), () -> core.objects.create(kind));
      }
    }
    for (Archetype kind : core.content.archetypes().all()) {
      for (Artifact artifact : core.content.artifacts().forTypeOf(kind)) {
        if (artifact.allows(kind, kind)) {
          Supplier<GameObject> source =
              () -> {
                GameObject item = core.objects.create(kind);
                core.enchanter.makeArtifact(item, artifact);
                return item;
              };
          Values changed = kind.values().copy();
          core.content.artifacts().apply(artifact, changed);
          sources.putIfAbsent(Ingredients.label(changed), source);
        }
      }
      if (kind.is(Flag.MONSTER)) {
        flesh(core, kind.get(TextField.RANDOMITEMS), new HashSet<>())
            .forEach(
                part -> {
                  GameObject cut = core.objects.create(part);
                  core.treasures.finish(
                      cut, core.objects.create(kind), 0, Generation.at(1, Generation.Option.PLAIN));
                  sources.putIfAbsent(Ingredients.label(cut), () -> core.objects.copy(cut));
                });
      }
    }
  }

  private static List<Archetype> flesh(Core core, String listName, Set<String> visited) {
    TreasureList list = core.content.treasures().find(listName);
    var parts = new ArrayList<Archetype>();
    if (list != null && visited.add(listName)) {
      list.everyEntry()
          .forEach(
              entry -> {
                Archetype kind = core.content.archetypes().find(entry.arch());
                parts.addAll(
                    kind != null && kind.type() == ObjectType.FLESH
                        ? List.of(kind)
                        : flesh(core, entry.list(), visited));
              });
    }
    return parts;
  }

  @Test
  void everyFormulaGivesItsProduct(Stage stage) {
    Core core = stage.core();
    findSources(core);
    var hero = stage.map("@").enter().dungeonMaster();
    Stream.of("alchemy", "bowyer", "jeweler", "smithery", "thaumaturgy", "woodsman")
        .forEach(
            craft ->
                stage
                    .game()
                    .combat
                    .skillTools
                    .practice(hero.body(), craft)
                    .set(Flag.CAN_USE_SKILL, true));
    hero.give("force", "slaying fire alchemist", "speed 0");
    var unsourced = new TreeSet<String>();
    var failed = new ArrayList<String>();

    for (Formula formula : core.content.formulae()) {
      var ingredients = new ArrayList<GameObject>();
      for (Formula.Ingredient wanted : formula.ingredients()) {
        GameObject item = ingredient(stage, formula, wanted.name());
        boolean stacks = item.get(IntField.NROF) > 0;
        if (!sources.containsKey(wanted.name()) || (wanted.count() > 1 && !stacks)) {
          unsourced.add(formula.products().get(0) + " " + formula.title() + ": " + wanted);
        }
        item.set(IntField.NROF, stacks || wanted.count() > 1 ? wanted.count() : 0);
        ingredients.add(item);
      }
      List<GameObject> made =
          Cookbook.isBrewed(formula)
              ? brew(stage, hero, formula, ingredients)
              : cut(hero, formula, ingredients.get(0));
      if (made.size() != 1 || !isProduct(made.get(0), formula)) {
        failed.add(
            formula.products()
                + " "
                + formula.title()
                + " from "
                + formula.ingredients()
                + " gave "
                + made.stream()
                    .map(item -> item.archetype().id() + "/" + Ingredients.label(item))
                    .toList());
      }
      made.forEach(GameObject::destroy);
    }

    assertThat(core.content.formulae()).hasSize(385);
    assertThat(unsourced)
        .containsExactlyInAnyOrderElementsOf(Iterables.concat(ONLY_ON_MAPS, IMPOSSIBLE));
    assertThat(failed).isEmpty();
  }

  @Test
  void everyRecipeInBooksCanBeLearnt(Stage stage) {
    var hero = stage.newPlayer();
    for (Formula formula : stage.core().content.formulae()) {
      if (formula.get(Formula.Figure.CHANCE) > 0) {
        assertThat(
                stage
                    .game()
                    .alchemy
                    .knowledge
                    .give(hero.player(), "alchemy:" + RecipeText.code(formula)))
            .as("%s", formula)
            .isTrue();
      }
    }
    assertThat(hero.type("knowledge search cinnabar")).contains("mercury");
  }

  private GameObject ingredient(Stage stage, Formula formula, String name) {
    return formula.products().stream()
        .map(stage::create)
        .filter(item -> Ingredients.label(item).equals(name))
        .findFirst()
        .orElseGet(sources.getOrDefault(name, () -> stage.create("rock", "name " + name)));
  }

  private static boolean isProduct(GameObject made, Formula formula) {
    return formula.products().contains(made.archetype().id())
        && (!RecipeText.makesArtifact(formula)
            || formula.title().equals(made.get(TextField.ARTIFACT_NAME)));
  }

  private static List<GameObject> brew(
      Stage stage, Actor hero, Formula formula, List<GameObject> ingredients) {
    GameObject cauldron = hero.square().add(stage.create(formula.get(Formula.Detail.CAULDRON)));
    ingredients.forEach(cauldron.inventory()::add);
    hero.type("use_skill " + formula.get(Formula.Detail.SKILL));
    cauldron.remove();
    return cauldron.contents();
  }

  private static List<GameObject> cut(Actor hero, Formula formula, GameObject stuff) {
    GameObject tool = hero.give(formula.tools().get(0));
    List<GameObject> before = hero.body().contents();
    hero.body().inventory().add(stuff);
    hero.type("use " + tool.name() + " with " + stuff.name());
    tool.destroy();
    return hero.body().contents().stream().filter(item -> !before.contains(item)).toList();
  }
}

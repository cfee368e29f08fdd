package org.crosswind.game.wiring;

import com.google.common.base.Strings;
import org.crosswind.content.Content;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.alchemy.Apprentice;
import org.crosswind.game.alchemy.Backfires;
import org.crosswind.game.alchemy.Brewing;
import org.crosswind.game.alchemy.Cookbook;
import org.crosswind.game.alchemy.Crafting;
import org.crosswind.game.alchemy.Eruptions;
import org.crosswind.game.alchemy.RecipeKnowledge;
import org.crosswind.game.alchemy.Spoilage;
import org.crosswind.game.items.Examining;
import org.crosswind.game.knowledge.GodKnowledge;
import org.crosswind.game.knowledge.Knowledge;
import org.crosswind.game.knowledge.KnowledgeCommand;
import org.crosswind.game.knowledge.MessageKnowledge;
import org.crosswind.game.knowledge.MonsterKnowledge;
import org.crosswind.game.readables.Reading;
import org.crosswind.game.stats.SkillKind;

/** Builds and registers alchemy and knowledge. */
public final class AlchemyWiring {
  public final Knowledge knowledge = new Knowledge();
  public final Backfires backfires;

  public AlchemyWiring(
      Core core, ItemsWiring items, CombatWiring combat, SkillsWiring skills, MagicWiring magic) {
    var cookbook = new Cookbook(core.content.formulae(), core.dice);
    backfires =
        new Backfires(
            cookbook,
            new Spoilage(core.objects, core.enchanter, combat.fortune, core.dice),
            new Eruptions(
                core.content,
                core.objects,
                core.movement,
                core.treasures,
                magic.mishaps,
                magic.workings,
                combat.fortune,
                core.dice),
            combat.fortune,
            core.dice);
    var crafting =
        new Crafting(
            cookbook,
            new Brewing(core.content, core.objects, core.enchanter, core.identification, core.dice),
            backfires,
            combat.skillTools,
            combat.awards,
            combat.fortune);
    skills.techniques.add(
        crafting,
        SkillKind.SMITHERY,
        SkillKind.BOWYER,
        SkillKind.JEWELER,
        SkillKind.ALCHEMY,
        SkillKind.THAUMATURGY,
        SkillKind.WOODSMAN,
        SkillKind.LITERACY);
    knowledge(
        core,
        new Apprentice(crafting, items.applying, items.hands, items.packing, items.examining));
  }

  private void knowledge(Core core, Apprentice apprentice) {
    Content content = core.content;
    var recipes = new RecipeKnowledge(content, apprentice);
    var monsters = new MonsterKnowledge(content.archetypes());
    knowledge.add(recipes);
    knowledge.add(monsters);
    knowledge.add(new GodKnowledge(content.archetypesOf(ObjectType.GOD), content.archetypes()));
    knowledge.add(new MessageKnowledge(content.messages(), content.faces()));
    core.commands.add(new KnowledgeCommand(knowledge));
    core.events.on(
        Reading.BookRead.class,
        read ->
            knowledge.give(
                read.player(), Strings.nullToEmpty(read.book().extra("knowledge_marker"))));
    core.events.on(
        Examining.Examined.class,
        seen -> {
          recipes.remind(knowledge, seen.player(), seen.item());
          monsters.remind(knowledge, seen.player(), seen.item());
        });
  }
}

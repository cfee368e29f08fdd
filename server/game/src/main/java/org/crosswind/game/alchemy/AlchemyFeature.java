package org.crosswind.game.alchemy;

import org.crosswind.content.Internal;
import org.crosswind.game.combat.SkillTools;
import org.crosswind.game.containers.Packing;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.items.Applying;
import org.crosswind.game.items.Examining;
import org.crosswind.game.items.Hands;
import org.crosswind.game.knowledge.Knowledge;
import org.crosswind.game.magic.Mishaps;
import org.crosswind.game.magic.Workings;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.naming.Identification;
import org.crosswind.game.skills.SkillsFeature;
import org.crosswind.game.skills.Techniques;
import org.crosswind.game.stats.Awards;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.treasure.Enchanter;
import org.crosswind.game.treasure.Treasures;

/** Installs alchemy and the other crafts, and the knowledge of recipes. */
@Internal
public final class AlchemyFeature implements Feature {

  @Override
  public void install(Setup setup) {
    var techniques = setup.get(Techniques.class);
    var enchanter = setup.get(Enchanter.class);
    var fortune = setup.get(Fortune.class);
    var knowledge = setup.get(Knowledge.class);
    var cookbook = new Cookbook(setup.content.formulae(), setup.dice);
    var backfires =
        setup.share(
            new Backfires(
                cookbook,
                new Spoilage(setup.objects, enchanter, fortune, setup.dice),
                new Eruptions(
                    setup.content,
                    setup.objects,
                    setup.get(Movement.class),
                    setup.get(Treasures.class),
                    setup.get(Mishaps.class),
                    setup.get(Workings.class),
                    fortune,
                    setup.dice),
                fortune,
                setup.dice));
    var crafting =
        new Crafting(
            cookbook,
            new Brewing(
                setup.content,
                setup.objects,
                enchanter,
                setup.get(Identification.class),
                setup.dice),
            backfires,
            setup.get(SkillTools.class),
            setup.get(Awards.class),
            fortune);
    techniques.add(crafting, SkillsFeature.crafts());

    var apprentice =
        new Apprentice(
            crafting,
            setup.get(Applying.class),
            setup.get(Hands.class),
            setup.get(Packing.class),
            setup.get(Examining.class));
    var recipes = new RecipeKnowledge(setup.content, apprentice);
    knowledge.add(recipes);
    setup.events.on(
        Examining.Examined.class, seen -> recipes.remind(knowledge, seen.player(), seen.item()));
  }
}

package org.crosswind.game.knowledge;

import org.crosswind.content.Content;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.features.Feature;
import org.crosswind.game.features.Setup;
import org.crosswind.game.items.Examining;
import org.crosswind.game.naming.CreatureTraits;

/** Installs what a character knows of monsters, gods and messages. */
@Internal
public final class KnowledgeFeature implements Feature {

  @Override
  public void install(Setup setup) {

    Content content = setup.content;
    var knowledge = setup.share(new Knowledge());
    var monsters =
        new MonsterKnowledge(content.archetypes(), kind -> CreatureTraits.of(kind, content));
    knowledge.add(monsters);
    knowledge.add(new GodKnowledge(content.archetypesOf(ObjectType.GOD), content.archetypes()));
    knowledge.add(new MessageKnowledge(content.messages(), content.faces()));
    setup.commands.add(new KnowledgeCommand(knowledge));
    setup.events.on(
        Examining.Examined.class, seen -> monsters.remind(knowledge, seen.player(), seen.item()));
  }
}

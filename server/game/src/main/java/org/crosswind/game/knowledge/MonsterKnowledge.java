package org.crosswind.game.knowledge;

import java.util.function.Function;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.text.Catalogue;
import org.crosswind.game.naming.CreatureTraits;
import org.crosswind.game.naming.Powers;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** Monsters as a kind of knowledge, each named by its archetype. */
public record MonsterKnowledge(Catalogue<Archetype> archetypes, Function<Archetype, String> traits)
    implements KnowledgeKind {
  /** Its notes leave out the monsters' spells. */
  public MonsterKnowledge(Catalogue<Archetype> archetypes) {
    this(archetypes, CreatureTraits::of);
  }

  @Override
  public KnowledgeType type() {
    return KnowledgeType.MONSTER;
  }

  @Override
  public String separators() {
    return "/:";
  }

  @Override
  public @Nullable Fact find(String code) {
    Archetype monster = archetypes.find(code);
    return monster == null || !monster.is(Flag.ALIVE)
        ? null
        : new Fact(
            monster.name(),
            monster.name() + "\n" + Powers.withMarkup(traits.apply(monster)),
            monster.face());
  }

  /** Whoever has read of a monster remembers it on seeing one. */
  public void remind(Knowledge knowledge, Player player, GameObject seen) {
    String id = seen.head().archetype().id();
    Fact fact = find(id);
    if (fact != null && knowledge.knows(player, type().key() + ":" + id)) {
      player.tell(Tone.EXAMINE, "From your notes: " + fact.detail());
    }
  }
}

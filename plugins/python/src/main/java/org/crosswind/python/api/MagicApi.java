package org.crosswind.python.api;

import java.util.Optional;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.Game;
import org.crosswind.game.engine.Stoppable;
import org.crosswind.game.hooks.Puppetry;
import org.crosswind.game.stats.Invocation;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;
import static com.google.common.base.Preconditions.checkArgument;

/** The members of an object that concern spells and gods. */
final class MagicApi {
  private MagicApi() {}

  static void define(ApiSection<GameObject> api, Game game) {
    api.attribute("God: str", "The god it follows, or \"none\".", Puppetry::godOf);
    api.procedure("Cast(spell: Object, direction: int, options: str)", "Has it cast a spell.", (self, a) -> game.core.events.stopped(new Invocation(self, self, ScriptHandle.object(a, 0), Direction.of(a.integer(1)), new Stoppable.Outcome())));
    api.alias("CastAbility");
    api.function("KnowSpell(name: str) -> Object | None", "The spell of that name, if it knows it.", (self, a) -> known(self, a.text(0)));
    api.procedure("LearnSpell(spell: Object)", "Teaches it a copy of a spell.", (self, a) -> {
      GameObject spell = ScriptHandle.object(a, 0);
      checkArgument(spell.type() == ObjectType.SPELL, "%s is not a spell", spell.name());
      if (known(self, spell.name()) == null) {
        self.inventory().add(game.core.objects.copy(spell));
      }
    });
    api.procedure("ForgetSpell(spell: Object)", "Has it forget a spell.", (self, a) -> Optional.ofNullable(known(self, ScriptHandle.object(a, 0).name())).ifPresent(GameObject::destroy));
  }

  private static @Nullable GameObject known(GameObject caster, String name) {
    return caster.inventory().find(item -> item.type() == ObjectType.SPELL && item.name().equals(name));
  }
}

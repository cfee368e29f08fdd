package org.crosswind.python.api;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Optional;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.Game;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.SpellLore;
import org.crosswind.game.players.Player;
import org.crosswind.game.wiring.MagicWiring;
import org.crosswind.python.runtime.PyArguments;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;

/** The members of an object that concern spells and gods. */
final class MagicApi {
  private MagicApi() {}

  static void define(ApiSection<GameObject> api, Game game) {
    MagicWiring magic = game.magic;
    api.attribute(
        "God: str",
        "The god it follows, or \"none\". Setting it converts a player, if the god accepts.",
        self -> Optional.ofNullable(magic.worship.godOf(self)).map(Archetype::name).orElse("none"),
        (self, a) -> {
          Archetype god = magic.worship.named(a.text(0));
          if (god == null) {
            throw new Refusal("there is no god '" + a.text(0) + "'");
          }
          Optional.ofNullable(Player.of(self))
              .ifPresentOrElse(
                  player -> game.gods.conversion.convert(player, god),
                  () -> self.set(TextField.TITLE, god.name()));
        });
    api.procedure(
        "Cast(spell: Object, direction: int, options: str)",
        "Has it cast a spell. A player needs the skill, and pays for it.",
        (self, a) -> {
          if (self.location() != null) {
            magic.casting.cast(
                new Cast(
                    self, self, spell(a), Direction.of(a.integer(1)), a.has(2) ? a.text(2) : ""));
          }
        });
    api.alias("CastAbility");
    api.function(
        "KnowSpell(name: str) -> Object | None",
        "The spell of that name, if it knows it.",
        (self, a) -> SpellLore.known(self, a.text(0)));
    api.procedure(
        "LearnSpell(spell: Object)",
        "Teaches it a copy of a spell.",
        (self, a) -> magic.lore.teach(self, spell(a), false));
    api.procedure(
        "ForgetSpell(spell: Object)",
        "Has it forget a spell.",
        (self, a) -> magic.lore.forget(self, spell(a).name()));
  }

  private static GameObject spell(PyArguments arguments) {
    GameObject spell = ScriptHandle.object(arguments, 0);
    checkArgument(spell.type() == ObjectType.SPELL, "%s is not a spell", spell.name());
    return spell;
  }
}

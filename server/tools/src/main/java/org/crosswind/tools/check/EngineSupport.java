package org.crosswind.tools.check;

import java.util.EnumSet;
import java.util.Set;
import org.crosswind.content.Content;
import org.crosswind.content.config.Config;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.text.Source;
import org.crosswind.game.Game;
import org.crosswind.game.mechanisms.Wired;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.wiring.Surroundings;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** What the engine implements, read from the registries of a game that is never played. */
final class EngineSupport {
  private final Game game;
  private final Set<ObjectType> wired = EnumSet.noneOf(ObjectType.class);

  EngineSupport(Content content, Config config) {
    game = new Game(Surroundings.headless(content, config));
    GameObject probe = game.core.objects.create(Archetype.missing("probe", new Source("", 0)));
    for (ObjectType type : ObjectType.values()) {
      probe.set(IntField.TYPE, type.number());
      if (game.core.behaviours.of(probe).stream().anyMatch(Wired.class::isInstance)) {
        wired.add(type);
      }
    }
  }

  /** Whether objects of the type answer their connection. */
  boolean isWired(ObjectType type) {
    return wired.contains(type);
  }

  /** The type, spell kind or skill of the object that the engine lacks; null if it lacks none. */
  @Nullable String lacking(Attributes object) {
    ObjectType type = object.type();
    if (type.number() != object.get(IntField.TYPE)) {
      return "type " + object.get(IntField.TYPE);
    }
    if (!game.core.behaviours.supports(type)) {
      return "type " + type.number() + " (" + type.title() + ")";
    }
    if (type == ObjectType.SPELL && !game.magic.workings.supports(object)) {
      return "spell kind " + object.get(IntField.SUBTYPE);
    }
    return type == ObjectType.SKILL && !game.skills.techniques.supports(SkillKind.of(object))
        ? "skill " + object.get(IntField.SUBTYPE)
        : null;
  }
}

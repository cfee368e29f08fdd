package org.crosswind.game.spells;

import org.crosswind.content.StockName;
import org.crosswind.content.faces.Face;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.text.Catalogue;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** The icon that is drawn over a creature: a sign that it will talk, or else its health bar. */
public record Badges(Catalogue<Archetype> archetypes) {
  /** Null also if the world has no archetype for the picture. */
  public @Nullable Face over(GameObject creature) {
    boolean talks =
        creature.type() != ObjectType.PLAYER
            && creature.get(TextField.MSG) != null
            && (creature.is(Flag.UNAGGRESSIVE) || creature.is(Flag.FRIENDLY));
    String name = talks ? StockName.SPEECH_BUBBLE.id() : HealthBar.over(creature);
    Archetype badge = name == null ? null : archetypes.find(name);
    return badge == null ? null : badge.face();
  }
}

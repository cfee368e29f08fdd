package org.crosswind.game.towns;

import org.crosswind.content.Content;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.maps.MapHeader;

/** Tells settled places from the wilds and from dungeons, for townsfolk and bells alike. */
final class TownLand {
  private TownLand() {}

  /** In a world of several regions, the wilds are the maps that name none of them. */
  static boolean isWild(Content content, MapHeader map) {
    return content.regions().all().size() > 1 && content.regions().find(map.text("region")) == null;
  }

  static boolean isHostile(Attributes object) {
    return object.is(Flag.GENERATOR)
        || (object.is(Flag.MONSTER)
            && !object.is(Flag.UNAGGRESSIVE)
            && !object.is(Flag.FRIENDLY)
            && !object.is(Flag.NEUTRAL));
  }
}

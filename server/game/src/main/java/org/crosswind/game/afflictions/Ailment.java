package org.crosswind.game.afflictions;

import java.util.stream.Stream;
import org.crosswind.content.Internal;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * The afflictions that are kept as one invisible object in the creature's inventory, and how each
 * ends.
 */
public enum Ailment {
  /** JXClient matches this text, and the two below, to colour its gauge of hit points. */
  POISON(StockName.POISONING, "You feel much better now."),

  CONFUSION(StockName.FORCE, "Your head clears."),
  BLINDNESS(StockName.BLINDNESS, "Your sight comes back."),
  SLOWNESS(StockName.SLOWNESS, "You are up to speed again."),
  DEPLETION(StockName.DEPLETION, "What had been sapped from you is restored");

  public static final Tone ONSET = MessageType.ATTRIBUTE_BAD_EFFECT_START.plain();
  public static final Tone RELIEF = MessageType.ATTRIBUTE_BAD_EFFECT_END.plain();

  /** What a poisoned player is told on each of the poison's turns. */
  @Internal public static final String POISON_HURTS = "You feel very sick...";

  static final String POISON_CURED = "Your body feels cleansed";

  /** The subtype of a force that confuses. */
  static final int CONFUSION_SUBTYPE = 1;

  final StockName archetype;
  final String relief;

  Ailment(StockName archetype, String relief) {
    this.archetype = archetype;
    this.relief = relief;
  }

  /** Null for an object that is no ailment. */
  static @Nullable Ailment of(GameObject item) {
    return Stream.of(values()).filter(ailment -> ailment.is(item)).findFirst().orElse(null);
  }

  boolean is(GameObject item) {
    return archetype.is(item.archetype())
        && (this != CONFUSION || item.get(IntField.SUBTYPE) == CONFUSION_SUBTYPE);
  }

  /** The object that afflicts the creature, if it has this ailment. */
  public @Nullable GameObject in(GameObject creature) {
    return creature.inventory().find(this::is);
  }
}

package org.crosswind.game.magic;

import com.google.common.primitives.Ints;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/**
 * One casting of a spell.
 *
 * @param caster who or what the spell comes out of, and who answers for it; for a large monster,
 *     one of its parts
 * @param source what gives the spell its level: the caster, or a wand, scroll, potion or altar
 * @param words what was typed after the spell's name, or empty
 */
public record Cast(
    GameObject caster, GameObject source, GameObject spell, Direction direction, String words) {
  public static final Tone FAILURE = MessageType.SPELL_FAILURE.plain();
  public static final Tone SUCCESS = MessageType.SPELL_SUCCESS.plain();
  public static final Tone INFO = MessageType.SPELL_INFO.plain();

  /** For a spell that was asked for wrongly, as against one that was cast and failed. */
  @Internal public static final Tone ERROR = MessageType.SPELL_ERROR.plain();

  /** For the creature that a spell lands on. */
  @Internal public static final Tone TARGET = MessageType.SPELL_TARGET.plain();

  public Cast(GameObject caster, GameObject source, GameObject spell, Direction direction) {
    this(caster, source, spell, direction, "");
  }

  /** The same casting with another spell. */
  public Cast with(GameObject other) {
    return new Cast(caster, source, other, direction, words);
  }

  /** Whether the caster uses its own knowledge, and not a thing's. */
  public boolean isOwn() {
    return source == caster.head();
  }

  public @Nullable Player player() {
    return Player.of(caster);
  }

  /** The caster as a player. Refuses for anyone else. */
  public Player onlyPlayer() {
    return Needs.present(player(), "Only players can cast that.");
  }

  public int level() {
    return Mastery.level(source, spell);
  }

  /** The spell's dam, with what the level adds. */
  public int damage() {
    return Ints.saturatedCast((long) spell.get(IntField.DAM) + damageBonus());
  }

  public int range() {
    return Ints.saturatedCast((long) spell.get(IntField.RANGE) + rangeBonus());
  }

  public int duration() {
    return Ints.saturatedCast((long) spell.get(IntField.DURATION) + durationBonus());
  }

  public int damageBonus() {
    return bonus(spell.get(IntField.DAM_MODIFIER));
  }

  public int rangeBonus() {
    return bonus(spell.get(IntField.RANGE_MODIFIER));
  }

  public int durationBonus() {
    return bonus(spell.get(IntField.DURATION_MODIFIER));
  }

  /** One for every so many levels above the least at which the spell can be cast. */
  public int bonus(int levelsEach) {
    return levelsEach <= 0
        ? 0
        : Math.max(0, level() - Mastery.leastLevel(source, spell)) / levelsEach;
  }

  public int attackTypes() {
    return spell.get(IntField.ATTACKTYPE);
  }

  /** The archetype that the spell's other_arch names. */
  public @Nullable String product() {
    return spell.get(TextField.OTHER_ARCH);
  }

  /** The name of the skill that earns the experience. */
  public @Nullable String skill() {
    String own = isOwn() ? spell.get(TextField.SKILL) : null;
    return own != null ? own : source.get(TextField.SKILL);
  }

  public Square origin() {
    return Needs.present(caster.location(), "There is nowhere to cast that.");
  }

  /** The square aimed at; with no direction, the caster's own. Refuses at the edge of the world. */
  public Square ahead() {
    return Needs.present(origin().next(direction), ERROR, "There is nothing that way.");
  }

  /** The way it is aimed, or else the way the caster faces. */
  public Direction aim() {
    Player player = player();
    return direction != Direction.STAY
        ? direction
        : player != null ? player.facing() : Direction.headingOf(caster.head());
  }

  public void tell(String text) {
    tell(SUCCESS, text);
  }

  @Internal
  public void tell(Tone tone, String text) {
    Player.tell(caster, tone, text);
  }

  /** Fails a spell whose caster needs no telling, or has been told already. */
  @Internal
  public static Refusal silentFailure() {
    return new Refusal("");
  }

  /** Tells the caster why the spell failed, unless it failed silently. */
  void report(Refusal refusal) {
    if (!refusal.reason().isEmpty()) {
      tell(FAILURE.unlessSetBy(refusal), refusal.reason());
    }
  }
}

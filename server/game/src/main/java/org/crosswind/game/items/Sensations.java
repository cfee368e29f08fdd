package org.crosswind.game.items;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.Values;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Gear;
import org.crosswind.game.stats.PlayerStats;
import org.crosswind.world.GameObject;

/**
 * Tells a player how equipment, food or a potion has changed their stats, resistances and
 * abilities.
 */
public final class Sensations {
  private record Wording(String gained, String lost) {}

  private static final Tone GAIN = MessageType.ATTRIBUTE_STAT_GAIN.plain();
  private static final Tone LOSS = MessageType.ATTRIBUTE_STAT_LOSS.plain();
  private static final Tone PROTECTED = MessageType.ATTRIBUTE_PROTECTION_GAIN.in(Tone.Colour.BLUE);
  private static final Tone EXPOSED = MessageType.ATTRIBUTE_PROTECTION_LOSS.in(Tone.Colour.BLUE);
  private static final ImmutableMap<IntField, String> STATS =
      ImmutableMap.of(
          IntField.STR,
          "strength",
          IntField.DEX,
          "dexterity",
          IntField.CON,
          "constitution",
          IntField.WIS,
          "wisdom",
          IntField.CHA,
          "charisma",
          IntField.INT,
          "intelligence",
          IntField.POW,
          "power",
          IntField.LUCK,
          "luck");
  private static final ImmutableMap<IntField, String> REGENERATION =
      ImmutableMap.of(
          IntField.HP,
          "Your wounds will heal",
          IntField.SP,
          "Your mana will return",
          IntField.GRACE,
          "Your grace will return",
          IntField.FOOD,
          "You will bear hunger");
  private static final ImmutableMap<Flag, Wording> ABILITIES =
      ImmutableMap.of(
          Flag.LIFESAVE,
              new Wording(
                  "Something stands between you and death.",
                  "Nothing stands between you and death now."),
          Flag.REFLECT_MISSILE,
              new Wording("Missiles will glance off you.", "Missiles can reach you again."),
          Flag.REFLECT_SPELL,
              new Wording("Spells will glance off you.", "Spells can reach you again."),
          Flag.UNDEAD, new Wording("Your heart stops, yet you go on.", "Your heart beats again."),
          Flag.STEALTH,
              new Wording("Your footsteps fall silent.", "Your footsteps can be heard again."),
          Flag.MAKE_INVISIBLE, new Wording("You fade from sight.", "You come back into sight."),
          Flag.IS_BLIND, new Wording("Everything goes black.", "You can see again."),
          Flag.CAN_SEE_IN_DARK,
              new Wording("The shadows thin before your eyes.", "The shadows thicken."),
          Flag.XRAYS,
              new Wording("You can see through walls.", "The walls close your view again."));
  private static final ImmutableMap<Integer, Wording> MOVES =
      ImmutableMap.of(
          Moves.FLYING, new Wording("Your feet leave the ground.", "Your feet touch the ground."),
          Moves.SWIM, new Wording("The water holds no fear for you.", "You can no longer swim."));

  private final PlayerStats stats;
  private final Movement movement;

  public Sensations(PlayerStats stats, Movement movement) {
    this.stats = stats;
    this.movement = movement;
  }

  /**
   * Makes a change to a creature, and tells whether a player felt it. One who stops flying sets off
   * what is on the square.
   */
  public boolean during(GameObject body, Runnable change) {
    Player player = Player.of(body);
    if (player == null) {
      change.run();
      return false;
    }
    Gear old = stats.refresh(player);
    Values before = body.values().copy();
    change.run();
    Gear gear = stats.refresh(player);
    var felt = new ArrayList<Notice>();
    STATS.forEach(
        (field, name) ->
            compare(
                felt,
                before.get(field),
                body.get(field),
                new Wording("Your " + name + " grows.", "Your " + name + " wanes.")));
    REGENERATION.forEach(
        (field, start) ->
            compare(
                felt,
                old.sustaining(field),
                gear.sustaining(field),
                new Wording(start + " better.", start + " worse.")));
    compare(
        felt, old.haste(), gear.haste(), new Wording("Your step quickens.", "Your step slows."));
    ABILITIES.forEach(
        (flag, words) -> compare(felt, before.is(flag) ? 1 : 0, body.is(flag) ? 1 : 0, words));
    MOVES.forEach(
        (moves, words) ->
            compare(
                felt,
                Integer.signum(before.get(IntField.MOVE_TYPE) & moves),
                Integer.signum(body.get(IntField.MOVE_TYPE) & moves),
                words));
    for (AttackType attack : AttackType.ALL) {
      int now = body.get(attack.resistance());
      if (attack != AttackType.PHYSICAL && now != before.get(attack.resistance())) {
        felt.add(
            (now > before.get(attack.resistance()) ? PROTECTED : EXPOSED)
                .of("Your " + attack.title() + " resistance is now " + now + "%."));
      }
    }
    felt.forEach(player::notice);
    if (before.get(IntField.MOVE_TYPE) != body.get(IntField.MOVE_TYPE)) {
      movement.land(body, body);
    }
    return !felt.isEmpty();
  }

  private static void compare(List<Notice> felt, double before, double after, Wording words) {
    if (after != before) {
      felt.add(after > before ? GAIN.of(words.gained) : LOSS.of(words.lost));
    }
  }
}

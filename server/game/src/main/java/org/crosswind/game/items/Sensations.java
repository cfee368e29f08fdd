package org.crosswind.game.items;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.Values;
import org.crosswind.game.items.Bonuses.Wording;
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
  private static final Tone PROTECTED = MessageType.ATTRIBUTE_PROTECTION_GAIN.in(Tone.Colour.BLUE);
  private static final Tone EXPOSED = MessageType.ATTRIBUTE_PROTECTION_LOSS.in(Tone.Colour.BLUE);

  private static final ImmutableMap<Flag, Wording> ABILITIES =
      ImmutableMap.of(
          Flag.LIFESAVE,
          protection(
              "Something stands between you and death.",
              "Nothing stands between you and death now."),
          Flag.REFLECT_MISSILE,
          protection("Missiles will glance off you.", "Missiles can reach you again."),
          Flag.REFLECT_SPELL,
          protection("Spells will glance off you.", "Spells can reach you again."),
          Flag.UNDEAD,
          new Wording(
              MessageType.ATTRIBUTE_RACE,
              "Your heart stops, yet you go on.",
              MessageType.ATTRIBUTE_RACE,
              "Your heart beats again."),
          Flag.STEALTH,
          goodEffect("Your footsteps fall silent.", "Your footsteps can be heard again."),
          Flag.MAKE_INVISIBLE,
          goodEffect("You fade from sight.", "You come back into sight."),
          Flag.IS_BLIND,
          new Wording(
              MessageType.ATTRIBUTE_BAD_EFFECT_START,
              "Everything goes black.",
              MessageType.ATTRIBUTE_BAD_EFFECT_END,
              "You can see again."),
          Flag.CAN_SEE_IN_DARK,
          goodEffect("The shadows thin before your eyes.", "The shadows thicken."),
          Flag.XRAYS,
          goodEffect("You can see through walls.", "The walls close your view again."));

  private static final ImmutableMap<Integer, Wording> MOVES =
      ImmutableMap.of(
          Moves.FLYING, move("Your feet leave the ground.", "Your feet touch the ground."),
          Moves.SWIM, move("The water holds no fear for you.", "You can no longer swim."));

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
    Map<IntField, Integer> regeneration =
        Maps.toMap(Bonuses.REGENERATION.keySet(), old::sustaining);
    Values before = body.values().copy();
    Set<GameObject> wereApplied = appliedIn(body);
    change.run();
    Gear gear = stats.refresh(player);
    Set<GameObject> applied = appliedIn(body);
    Set<GameObject> switched = Sets.symmetricDifference(wereApplied, applied);
    var felt = new ArrayList<Notice>();
    switched.forEach(source -> felt.addAll(Bonuses.of(source, applied.contains(source) ? 1 : -1)));
    // A potion or a god changes figures without applying anything.
    Predicate<IntField> untold = field -> switched.stream().allMatch(each -> each.get(field) == 0);
    Maps.filterKeys(Bonuses.STATS, untold::test)
        .forEach((field, words) -> words.tell(felt, body.get(field) - before.get(field)));
    Maps.filterKeys(Bonuses.REGENERATION, untold::test)
        .forEach(
            (field, words) ->
                words.tell(felt, gear.sustaining(field) - regeneration.getOrDefault(field, 0)));
    ABILITIES.forEach(
        (flag, words) -> words.tell(felt, Boolean.compare(body.is(flag), before.is(flag))));
    MOVES.forEach(
        (moves, words) ->
            words.tell(
                felt,
                Integer.signum(body.get(IntField.MOVE_TYPE) & moves)
                    - Integer.signum(before.get(IntField.MOVE_TYPE) & moves)));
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

  /** Tells a player of a force's bonuses, but not of its resistances. */
  @Internal
  public void tellBonuses(GameObject body, GameObject force) {
    Player player = Player.of(body);
    if (player != null) {
      Bonuses.of(force, 1).forEach(player::notice);
    }
  }

  private static Set<GameObject> appliedIn(GameObject body) {
    return body.contents().stream().filter(item -> item.is(Flag.APPLIED)).collect(toImmutableSet());
  }

  private static Wording protection(String gained, String lost) {
    return new Wording(
        MessageType.ATTRIBUTE_PROTECTION_GAIN, gained, MessageType.ATTRIBUTE_PROTECTION_LOSS, lost);
  }

  private static Wording goodEffect(String gained, String lost) {
    return new Wording(
        MessageType.ATTRIBUTE_GOOD_EFFECT_START,
        gained,
        MessageType.ATTRIBUTE_GOOD_EFFECT_END,
        lost);
  }

  private static Wording move(String gained, String lost) {
    return new Wording(MessageType.ATTRIBUTE_MOVE, gained, MessageType.ATTRIBUTE_MOVE, lost);
  }
}

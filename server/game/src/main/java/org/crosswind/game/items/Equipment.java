package org.crosswind.game.items;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.List;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.PileLimits;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.naming.Use;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** Applies and unapplies equipment: armour is worn, a weapon wielded, and a bow or wand readied. */
public final class Equipment implements Behaviour {
  /** The item has just been put on or readied. */
  public record Equipped(GameObject wearer, GameObject item) {}

  /** The item has just been taken off or put away. */
  public record Unequipped(GameObject wearer, GameObject item) {}

  /** When things that are in the way come off by themselves. */
  public enum Swapping {
    NOCHOICE,
    NEVER,
    ALWAYS
  }

  public static final Preference<Swapping> SWAPPING =
      new Preference<>(SheetKeys.APPLYMODE.name(), Swapping.NOCHOICE);

  private static final Tone NO_BODY_SLOT = MessageType.APPLY_BADBODY.plain();
  private static final Tone CURSED = MessageType.APPLY_CURSED.plain();

  private final ObjectFactory objects;
  private final Worthiness worthiness;
  private final Sensations sensations;
  private final Events events;

  public Equipment(
      ObjectFactory objects, Worthiness worthiness, Sensations sensations, Events events) {
    this.objects = objects;
    this.worthiness = worthiness;
    this.sensations = sensations;
    this.events = events;
  }

  public static boolean isEquipment(ObjectType type) {
    return switch (type) {
      case WEAPON, BOW, WAND, ROD, SKILL_TOOL, BUILDER -> true;
      default -> type.isWorn();
    };
  }

  @Override
  public boolean onApply(GameObject self, GameObject user) {
    Refusal.unless(self.holder() == user, "Pick up the " + self.name() + " first.");
    if (self.is(Flag.APPLIED)) {
      takeOff(user, self);
      self.mergeWithNeighbours();
    } else {
      Player player = Player.of(user);
      if (player != null && BodySlots.suit(user, self) && !isForbidden(user, self)) {
        checkSwapping(player, self);
      }
      GameObject skill = Skills.inUse(user);
      sensations.during(
          user,
          () -> {
            GameObject used = putOn(user, self);
            if (player != null && used.get(TextField.SKILL) != null) {
              releaseToolsExceptFor(user, used.get(TextField.SKILL));
            }
            announce(user, used, skill);
          });
    }
    return true;
  }

  private static void checkSwapping(Player player, GameObject item) {
    List<GameObject> choices = BodySlots.choices(player.body(), item);
    List<GameObject> blocking =
        switch (SWAPPING.of(player)) {
          case NOCHOICE -> choices;
          case NEVER -> choices.isEmpty() ? BodySlots.inTheWay(player.body(), item) : choices;
          case ALWAYS -> List.of();
        };
    Refusal.unless(
        blocking.isEmpty(),
        Tone.UNAPPLIED,
        "First take off "
            + blocking.stream()
                .map(ItemNames::counted)
                .collect(joining(choices.isEmpty() ? " and " : " or "))
            + ".");
  }

  private static void announce(GameObject user, GameObject used, @Nullable GameObject oldSkill) {
    GameObject skill = Skills.inUse(user);
    if (oldSkill != null && oldSkill != skill) {
      Player.tell(user, Tone.UNAPPLIED, "You stop using the skill " + oldSkill.name() + ".");
    }
    Player.tell(
        user, Tone.APPLIED, "Your " + ItemNames.of(used) + " is now " + Use.of(used).word() + ".");
    if (skill != null && skill != oldSkill) {
      Player.tell(user, Tone.APPLIED, "It calls on the skill " + skill.name() + ".");
    }
    if (used.type() == ObjectType.BOW) {
      Player.tell(
          user,
          Tone.APPLIED,
          "It shoots " + requireNonNullElse(used.get(TextField.RACE), "nothing") + ".");
    }
    if (used.isCursedOrDamned() && user.type() == ObjectType.PLAYER) {
      used.set(Flag.KNOWN_CURSED, true);
      Player.tell(user, CURSED, "A chill runs through you: it is cursed.");
    }
  }

  /**
   * Whether the wearer's race, class or god forbids this kind of thing. A monster needs a flag for
   * bows, rings, wands and rods too.
   */
  public static boolean isForbidden(GameObject wearer, GameObject item) {
    ObjectType type = item.type();
    Flag neededFlag =
        switch (type) {
          case BOW -> Flag.CAN_USE_BOW;
          case RING -> Flag.CAN_USE_RING;
          case WAND, ROD -> Flag.CAN_USE_RANGE;
          default -> null;
        };
    if (neededFlag != null && wearer.type() != ObjectType.PLAYER) {
      return !wearer.is(neededFlag);
    }
    return (type.isWeapon() && !wearer.is(Flag.CAN_USE_WEAPON))
        || (type.isArmour() && !wearer.is(Flag.CAN_USE_ARMOUR))
        || (type == ObjectType.SHIELD && !wearer.is(Flag.CAN_USE_SHIELD));
  }

  /**
   * Puts on one of a stack, taking off what is in its way, and returns that one. Refuses if it
   * cannot be used.
   */
  public GameObject putOn(GameObject wearer, GameObject item) {
    boolean isPlayer = wearer.type() == ObjectType.PLAYER;
    Refusal.unless(
        BodySlots.suit(wearer, item),
        NO_BODY_SLOT,
        "Your body has no place for the " + item.name() + ".");
    Refusal.unless(
        !isForbidden(wearer, item),
        Applying.PROHIBITED,
        "You are not able to use the " + item.name() + ".");
    String needed = item.type() == ObjectType.SKILL_TOOL ? null : item.get(TextField.SKILL);
    GameObject skill = Skills.find(wearer, needed);
    Refusal.unless(
        needed == null || skill != null || !isPlayer,
        "To use the " + item.name() + " you need the skill " + needed + ".");
    List<GameObject> displaced = BodySlots.inTheWay(wearer, item);
    displaced.forEach(Equipment::refuseIfCursed);
    if (isPlayer) {
      PileLimits.requireRoomToSplit(item);
    }
    worthiness.check(wearer, item, displaced);
    displaced.forEach(old -> release(wearer, old));
    GameObject one = item.count() > 1 ? objects.split(item, 1) : item;
    one.set(Flag.APPLIED, true);
    // A wand or rod shows its spell only by being fired.
    if (isPlayer && one.type() != ObjectType.WAND && one.type() != ObjectType.ROD) {
      one.set(Flag.BEEN_APPLIED, true);
    }
    if (one != item) {
      wearer.inventory().addApart(one);
    }
    displaced.forEach(GameObject::mergeWithNeighbours);
    if (skill != null) {
      Skills.ready(wearer, skill);
    }
    worthiness.hurtIfNotOwner(wearer, one);
    events.fire(new Equipped(wearer, one));
    return one;
  }

  private static void refuseIfCursed(GameObject item) {
    if (item.isCursedOrDamned()) {
      item.set(Flag.KNOWN_CURSED, true);
      throw new Refusal(Tone.UNAPPLIED, "A curse binds the " + ItemNames.of(item) + " to you.");
    }
  }

  /** A tool stays in use only until another skill is taken up, unless it is cursed. */
  @Internal
  public void releaseToolsExceptFor(GameObject wearer, @Nullable String skill) {
    for (GameObject item : BodySlots.worn(wearer)) {
      if (item.type() == ObjectType.SKILL_TOOL
          && item.get(IntField.BODY_SKILL) < 0
          && !item.isCursedOrDamned()
          && !Skills.isToolFor(item, skill)) {
        release(wearer, item);
        item.mergeWithNeighbours();
      }
    }
  }

  /** Refuses if the item is cursed. */
  public void takeOff(GameObject wearer, GameObject item) {
    refuseIfCursed(item);
    sensations.during(wearer, () -> release(wearer, item));
  }

  /**
   * Takes the item off, cursed or not. A tool's skill goes with it, but a weapon's stays in use.
   */
  public void release(GameObject wearer, GameObject item) {
    GameObject skill = Skills.inUse(wearer);
    if (skill != null && Skills.isToolFor(item, skill.get(TextField.SKILL))) {
      Skills.ready(wearer, null);
    }
    item.set(Flag.APPLIED, false);
    Player.tell(wearer, Tone.UNAPPLIED, "You stop using your " + ItemNames.of(item) + ".");
    events.fire(new Unequipped(wearer, item));
  }
}

package org.crosswind.game.items;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.naming.Use;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;

/**
 * Wearing, wielding and readying. A body has so many of each slot, and an item takes up those its
 * negative body_ fields name.
 */
public final class Equipment implements Behaviour {
  private final ObjectFactory objects;

  public Equipment(ObjectFactory objects) {
    this.objects = objects;
  }

  @Override
  public boolean onApply(GameObject self, GameObject user) {
    Refusal.unless(self.holder() == user, "Pick up the " + self.name() + " first.");
    if (self.is(Flag.APPLIED)) {
      takeOff(user, self);
      self.mergeWithNeighbours();
    } else {
      GameObject used = putOn(user, self);
      Player.tell(
          user,
          Tone.APPLIED,
          "Your " + ItemNames.of(used) + " is now " + Use.of(used).word() + ".");
      if (used.isCursedOrDamned()) {
        used.set(Flag.KNOWN_CURSED, true);
        Player.tell(user, Tone.APPLY_FAILED, "A chill runs through you: it is cursed.");
      }
    }
    return true;
  }

  /** Whether the wearer's race or vows forbid this kind of thing. */
  public static boolean isForbidden(GameObject wearer, GameObject item) {
    ObjectType type = item.type();
    return (type.isWeapon() && !wearer.is(Flag.CAN_USE_WEAPON))
        || (type.isArmour() && !wearer.is(Flag.CAN_USE_ARMOUR))
        || (type == ObjectType.SHIELD && !wearer.is(Flag.CAN_USE_SHIELD));
  }

  /**
   * Puts on one of a stack, taking off what is in its way, and returns that one. Refuses if it
   * cannot be used.
   */
  public GameObject putOn(GameObject wearer, GameObject item) {
    Refusal.unless(!isForbidden(wearer, item), "You are not able to use the " + item.name() + ".");
    Refusal.unless(
        IntField.BODY_SLOTS.stream().allMatch(slot -> wearer.get(slot) + item.get(slot) >= 0),
        "Your body has no place for the " + item.name() + ".");
    String needed = item.type() == ObjectType.SKILL_TOOL ? null : item.get(TextField.SKILL);
    GameObject skill = Skills.find(wearer, needed);
    Refusal.unless(
        needed == null || skill != null,
        "To use the " + item.name() + " you need the skill " + needed + ".");
    List<GameObject> displaced = inTheWay(wearer, item);
    displaced.forEach(Equipment::refuseIfCursed);
    displaced.forEach(old -> takeOff(wearer, old));
    GameObject one = item.count() > 1 ? objects.split(item, 1) : item;
    one.set(Flag.APPLIED, true);
    one.set(Flag.BEEN_APPLIED, true);
    if (one != item) {
      wearer.inventory().addApart(one);
    }
    displaced.forEach(GameObject::mergeWithNeighbours);
    if (skill != null) {
      Skills.ready(wearer, skill);
    }
    return one;
  }

  /**
   * Nobody uses two weapons or two shields. Beyond that, things come off, uncursed and oldest
   * first, until the slots suffice.
   */
  private static List<GameObject> inTheWay(GameObject wearer, GameObject item) {
    var worn =
        new ArrayList<>(
            wearer.contents().stream()
                .filter(other -> other.is(Flag.APPLIED) && other.type() != ObjectType.SKILL)
                .sorted(Comparator.comparing(GameObject::isCursedOrDamned))
                .toList());
    boolean single = item.type() == ObjectType.WEAPON || item.type() == ObjectType.SHIELD;
    var displaced =
        new ArrayList<>(
            worn.stream().filter(other -> single && other.type() == item.type()).toList());
    worn.removeAll(displaced);
    for (IntField slot : IntField.BODY_SLOTS) {
      for (GameObject other : List.copyOf(worn)) {
        int free = wearer.get(slot) + worn.stream().mapToInt(each -> each.get(slot)).sum();
        if (item.get(slot) < 0 && other.get(slot) < 0 && free + item.get(slot) < 0) {
          worn.remove(other);
          displaced.add(other);
        }
      }
    }
    return displaced;
  }

  private static void refuseIfCursed(GameObject item) {
    if (item.isCursedOrDamned()) {
      item.set(Flag.KNOWN_CURSED, true);
      throw new Refusal("A curse binds the " + ItemNames.of(item) + " to you.");
    }
  }

  /** Refuses if the item is cursed. */
  public void takeOff(GameObject wearer, GameObject item) {
    refuseIfCursed(item);
    item.set(Flag.APPLIED, false);
    GameObject skill = Skills.inUse(wearer);
    if (skill != null && skill == Skills.find(wearer, item.get(TextField.SKILL))) {
      Skills.ready(wearer, null);
    }
    Player.tell(wearer, Tone.UNAPPLIED, "You stop using your " + ItemNames.of(item) + ".");
  }
}

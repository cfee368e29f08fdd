package org.crosswind.game.combat;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Map;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.afflictions.Invisibility;
import org.crosswind.game.items.Equipment;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.Player;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * Range attacks: what firing does with a bow, spell, wand or skill. A player has one slot selected,
 * and a feature plugs its own in with {@link #add}.
 */
public final class Ranges {
  /** In the order that rotateshoottype goes through them. */
  public enum Slot {
    BOW,
    SPELL,
    DEVICE,
    GOLEM,
    SKILL,
    BUILDER
  }

  /** One way of firing. */
  public interface Mode {
    /**
     * What the player has ready in this slot. Something newly ready selects the slot. A skill does
     * so only if nothing is selected.
     */
    @Nullable GameObject readied(Player player);

    void fire(Player player, GameObject readied, Direction direction);

    /** What clients show. */
    default String label(GameObject readied) {
      return "Range: " + ItemNames.base(readied, false);
    }
  }

  private static final class Choice {
    final Map<Slot, GameObject> ready = new EnumMap<>(Slot.class);
    @Nullable Slot slot;
    int inventory = -1;
  }

  private final Map<Slot, Mode> modes = new EnumMap<>(Slot.class);

  public void add(Slot slot, Mode mode) {
    checkState(modes.put(slot, mode) == null, "%s has a mode already", slot);
  }

  /** Selects a slot that has something ready. */
  public void select(Player player, Slot slot) {
    Choice choice = refresh(player);
    if (choice.ready.containsKey(slot)) {
      choice.slot = slot;
      updateLabel(player, choice);
    }
  }

  public @Nullable Slot selected(Player player) {
    return refresh(player).slot;
  }

  /** Whether the player has something ready in the slot, selected or not. */
  @Internal
  public boolean isReady(Player player, Slot slot) {
    Mode mode = modes.get(slot);
    return mode != null && mode.readied(player) != null;
  }

  /** Selects the next slot, or the one before, that has something ready. Past the end is none. */
  public void rotate(Player player, boolean forwards) {
    Choice choice = refresh(player);
    var stops = new ArrayList<@Nullable Slot>(choice.ready.keySet());
    stops.add(null);
    choice.slot =
        stops.get(Math.floorMod(stops.indexOf(choice.slot) + (forwards ? 1 : -1), stops.size()));
    updateLabel(player, choice);
  }

  /** Wielding a weapon selects its skill. */
  void onEquipped(Equipment.Equipped equipped) {
    Player player = Player.of(equipped.wearer());
    if (player != null && equipped.item().type() == ObjectType.WEAPON) {
      select(player, Slot.SKILL);
    }
  }

  /** Putting a weapon away leaves nothing selected, if its skill was. */
  void onUnequipped(Equipment.Unequipped unequipped) {
    Player player = Player.of(unequipped.wearer());
    if (player != null && unequipped.item().type() == ObjectType.WEAPON) {
      Choice choice = refresh(player);
      choice.slot = choice.slot == Slot.SKILL ? null : choice.slot;
      updateLabel(player, choice);
    }
  }

  /** Fires what is selected, and tells whether there was anything. */
  public boolean fire(Player player, Direction direction) {
    Choice choice = refresh(player);
    Slot slot = choice.slot;
    if (slot != null) {
      Invisibility.unhide(player.body());
      requireNonNull(modes.get(slot))
          .fire(player, requireNonNull(choice.ready.get(slot)), direction);
    }
    return slot != null;
  }

  /** Follows what the player has readied and put away, if the inventory has changed. */
  public void follow(Player player) {
    if (player.body().role(Choice.class, Choice::new).inventory
        != player.body().inventory().revision()) {
      refresh(player);
    }
  }

  private Choice refresh(Player player) {
    Choice choice = player.body().role(Choice.class, Choice::new);
    choice.inventory = player.body().inventory().revision();
    modes.forEach(
        (slot, mode) -> {
          GameObject readied = mode.readied(player);
          if (readied == null) {
            choice.ready.remove(slot);
          } else if (choice.ready.put(slot, readied) != readied
              && (slot != Slot.SKILL || choice.slot == null)) {
            choice.slot = slot;
          }
        });
    if (!choice.ready.containsKey(choice.slot)) {
      choice.slot = null;
    }
    updateLabel(player, choice);
    return choice;
  }

  private void updateLabel(Player player, Choice choice) {
    player.setRange(
        choice.slot == null
            ? "Range: nothing"
            : requireNonNull(modes.get(choice.slot))
                .label(requireNonNull(choice.ready.get(choice.slot))));
  }
}

package org.crosswind.game.magic;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.combat.Ranges;
import org.crosswind.game.engine.ActiveBehaviour;
import org.crosswind.game.fields.DeviceFields;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Sounds;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Pools;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * Wands and rods as a range attack; a wand's food is its charges, and a rod's hp its power. As a
 * behaviour, it lets a rod recover.
 */
public record DeviceRange(Casting casting, Tariff tariff, Sounds sounds)
    implements Ranges.Mode, ActiveBehaviour {
  @Override
  public @Nullable GameObject readied(Player player) {
    return player
        .body()
        .inventory()
        .find(
            item ->
                item.is(Flag.APPLIED)
                    && (item.type() == ObjectType.WAND || item.type() == ObjectType.ROD));
  }

  @Override
  public void fire(Player player, GameObject device, Direction direction) {
    GameObject spell = device.inventory().find(ObjectType.SPELL);
    boolean wand = device.type() == ObjectType.WAND;

    int cost = wand || spell == null ? 1 : tariff.of(device, spell).highest();
    if (spell == null || DeviceFields.energy(device) < cost) {
      Sounds.playTo(player.body(), device, "poof");
      player.tell(
          Tone.FAILURE,
          "The "
              + ItemNames.base(device, false)
              + (spell == null
                  ? " holds no spell."
                  : wand ? " is spent." : " needs time to recover."));
    } else if (casting.cast(new Cast(player.body(), device, spell, direction))) {
      device.set(Flag.BEEN_APPLIED, true);
      DeviceFields.spend(device, cost);
      if (wand && DeviceFields.energy(device) == 0) {
        device.setAnimation(null);
      }
    }
  }

  @Override
  public void onTurn(GameObject rod) {
    int most = rod.get(IntField.MAXHP);
    if (rod.get(IntField.HP) < most) {
      Pools.fill(rod, IntField.HP, 1L + most / 10, most);
    }
  }
}

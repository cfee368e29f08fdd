package org.crosswind.game.lights;

import java.util.Comparator;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.combat.ItemSaves;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.PileLimits;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.fields.CreatureFields;
import org.crosswind.game.items.StackSplitter;
import org.crosswind.game.items.UnpaidItems;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.world.GameObject;

/**
 * Lighters, such as flint and steel, which set fire to the marked item, and items that light when
 * applied.
 */
public final class Kindling implements Behaviour {

  private static final int UNUSABLE = Integer.MAX_VALUE;

  private final Lamps lamps;
  private final ItemSaves saves;
  private final ObjectFactory objects;

  public Kindling(Lamps lamps, ItemSaves saves, ObjectFactory objects) {
    this.lamps = lamps;
    this.saves = saves;
    this.objects = objects;
  }

  @Override
  public boolean onApply(GameObject self, GameObject user) {
    Player player = Player.of(user);
    if (player == null) {
      return false;
    }
    if (self.type() == ObjectType.LIGHTER) {
      GameObject target = player.marked();
      if (target == null || target == self) {
        throw new Refusal("First mark what you want to light.");
      }
      light(player, target, self);
    } else {
      light(player, self, bestFlame(player));
    }
    return true;
  }

  /** The marked source of fire if there is one, and otherwise the cheapest. */
  private static GameObject bestFlame(Player player) {
    GameObject body = player.body();
    return body.contents().stream()
        .filter(item -> cost(item, body) != UNUSABLE)
        .min(
            Comparator.comparing((GameObject item) -> item != player.marked())
                .thenComparingInt(item -> cost(item, body)))
        .orElseThrow(() -> new Refusal("You have nothing to make fire with."));
  }

  /** Burning blades and claws are free, a lighter costs a charge, and magic costs mana. */
  private static int cost(GameObject item, GameObject body) {
    if (item.is(Flag.UNPAID)) {
      return UNUSABLE;
    }
    var terms = new FlameTerms(item);
    if (item.type() == ObjectType.LIGHTER) {
      return terms.isWornOut() ? UNUSABLE : 1;
    }
    boolean fiery = AttackType.FIRE.isIn(item.get(IntField.ATTACKTYPE));
    if (fiery && (item.type() == ObjectType.WEAPON || SkillKind.of(item).isCombat())) {
      return 0;
    }
    boolean magic = (fiery && item.type() == ObjectType.SPELL) || terms.isPyromancy();
    return magic
            && terms.manaCost() <= CreatureFields.mana(body)
            && terms.graceCost() <= Math.max(0, body.get(IntField.GRACE))
        ? 2 + terms.manaCost() + terms.graceCost()
        : UNUSABLE;
  }

  private void light(Player player, GameObject target, GameObject flame) {
    GameObject body = player.body();
    var terms = new FlameTerms(flame);
    Refusal.unless(!terms.isWornOut(), Tone.APPLY_FAILED, "The " + flame.name() + " is worn out.");
    UnpaidItems.refuse(target);
    if (target.type() == ObjectType.LAMP) {
      lamps.onApply(target, body);
      return;
    }
    if (terms.wearsOut()) {
      PileLimits.requireRoomToSplit(flame);
    }
    CreatureFields.spendMana(body, terms.manaCost());
    body.add(IntField.GRACE, -terms.graceCost());
    if (terms.wearsOut()) {
      StackSplitter.leaveOne(flame, objects);
      terms.spendCharge();
    }
    int before = target.count();
    saves.expose(target, body, AttackType.FIRE.bit());
    boolean caught = target.isDestroyed() || target.count() != before;
    player.tell(
        caught ? Tone.APPLIED : Tone.APPLY_FAILED,
        "The "
            + target.name()
            + (caught ? " catches" : " does not catch")
            + " from your "
            + flame.name()
            + ".");
  }
}

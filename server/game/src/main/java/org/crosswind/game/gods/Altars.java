package org.crosswind.game.gods;

import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.magic.Worship;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.Pools;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** Praying at a holy altar, whose other_arch is its god. */
public final class Altars {
  private static final int INTERVENTION_ODDS = 400;
  private static final int WORST_LUCK = -3;

  private final Worship worship;
  private final Conversion conversion;
  private final Intervention intervention;
  private final Wrath wrath;
  private final Omens omens;
  private final Movement movement;
  private final Fortune fortune;

  public Altars(
      Worship worship,
      Conversion conversion,
      Intervention intervention,
      Wrath wrath,
      Omens omens,
      Movement movement,
      Fortune fortune) {
    this.worship = worship;
    this.conversion = conversion;
    this.intervention = intervention;
    this.wrath = wrath;
    this.omens = omens;
    this.movement = movement;
    this.fortune = fortune;
  }

  /** Null for anything but an altar that is consecrated. */
  @Nullable Archetype godOf(GameObject altar) {
    return altar.type() != ObjectType.HOLY_ALTAR
        ? null
        : worship.gods().stream()
            .filter(god -> god.id().equalsIgnoreCase(altar.get(TextField.OTHER_ARCH)))
            .findFirst()
            .orElse(null);
  }

  void prayAt(GameObject altar, Player player, GameObject skill) {
    Archetype altarGod = godOf(altar);
    Archetype own = worship.godOf(player.body());
    if (altarGod == null) {
      return;
    }
    if (own == altarGod) {
      prayToOwnGod(new Devotee(player, altarGod, skill), altar);
    } else if (own == null || wrath.punishOtherAltar(new Devotee(player, own, skill), altarGod)) {
      conversion.convert(player, altarGod);
    } else {
      player.tell(Devotee.DIVINE, "An unseen hand shoves you away from the altar.");
      movement.step(player.body(), player.facing().opposite());
    }
  }

  /** Grace comes faster here, and builds up to twice the usual most. */
  private void prayToOwnGod(Devotee devotee, GameObject altar) {
    GameObject body = devotee.body();
    int bonus = (body.get(IntField.WIS) + devotee.level()) / 10;
    int grace = body.get(IntField.GRACE);
    int repaid = grace < 0 ? Math.max(bonus, -grace / 10) : 0;
    Pools.fill(body, IntField.GRACE, (long) repaid + bonus / 2, 2L * body.get(IntField.MAXGRACE));
    int chances = Math.max(1, bonus + Math.max(WORST_LUCK, body.get(IntField.LUCK)));
    if (fortune.low(body, 0, INTERVENTION_ODDS - 1) < chances && intervention.answer(devotee)) {
      omens.begin(altar);
    }
  }
}

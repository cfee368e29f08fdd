package org.crosswind.game.consumables;

import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.combat.Harm;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.items.Sensations;
import org.crosswind.game.naming.Identification;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.SpellCaster;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;

/**
 * Drinking a potion. Its fields say which kind it is, and a curse turns each kind against the
 * drinker.
 */
public final class Potions implements Behaviour {
  private static final int RESISTANCE_SECONDS = 60;
  private static final int CURSED_DURATION_FACTOR = 10;

  private final Leftovers leftovers;
  private final Elixirs elixirs;
  private final Sensations sensations;
  private final Identification identification;
  private final Harm harm;
  private final Fortune fortune;
  private final Events events;

  public Potions(
      Leftovers leftovers,
      Elixirs elixirs,
      Sensations sensations,
      Identification identification,
      Harm harm,
      Fortune fortune,
      Events events) {
    this.leftovers = leftovers;
    this.elixirs = elixirs;
    this.sensations = sensations;
    this.identification = identification;
    this.harm = harm;
    this.fortune = fortune;
    this.events = events;
  }

  @Override
  public boolean onApply(GameObject self, GameObject user) {
    Player player = Player.of(user);
    GameObject spell = self.inventory().find(ObjectType.SPELL);
    int attacks = self.get(IntField.ATTACKTYPE);
    boolean worked = true;
    if (player != null && AttackType.DEPLETE.isIn(attacks)) {
      worked = elixirs.restore(player, self);
    } else if (player != null && AttackType.GODPOWER.isIn(attacks)) {
      worked = elixirs.improve(player, self.isCursedOrDamned());
    } else if (spell != null) {
      castSpell(self, spell, user);
    } else if (IntField.RESISTANCES.stream().anyMatch(field -> self.get(field) != 0)) {
      giveResistance(self, user);
    } else if (player != null) {
      worked = sensations.during(user, () -> Elixirs.changeStats(player, self));
    }
    if (!worked) {
      Player.tell(user, Tone.APPLY_FAILED, "You feel no different.");
    }
    leftovers.swallow(
        player == null || self.isDestroyed() ? self : identification.identify(self), user);
    return true;
  }

  private void castSpell(GameObject potion, GameObject spell, GameObject drinker) {
    Player player = Player.of(drinker);
    if (potion.isCursedOrDamned()) {
      Player.tell(
          drinker,
          MessageType.APPLY_CURSED.plain(),
          "The " + potion.name() + " bursts into flame in your throat.");
      int level = Math.max(1, drinker.get(IntField.LEVEL));
      int damage = 1 + fortune.low(drinker, 1, level) / 5;
      if (!leftovers.explode(drinker, damage, 2 + fortune.low(drinker, 1, level) / 10)) {
        harm.deal(drinker, potion, damage, AttackType.FIRE);
      }
    } else {
      Direction facing = player == null ? Direction.headingOf(drinker) : player.facing();
      Refusal.unless(
          events.handler(SpellCaster.CALL).cast(drinker, potion, spell, facing),
          "The spell in the " + potion.name() + " fails, so you keep it.");
    }
  }

  private void giveResistance(GameObject potion, GameObject drinker) {
    boolean cursed = potion.isCursedOrDamned();
    String name =
        AttackType.ALL.stream()
                .filter(attack -> potion.get(attack.resistance()) != 0)
                .findFirst()
                .orElseThrow()
                .title()
            + " resistance";
    if (cursed) {
      Player.tell(
          drinker,
          MessageType.APPLY_CURSED.in(Tone.Colour.RED),
          "You taste a curse in the " + potion.name() + ".");
    }
    sensations.during(
        drinker,
        () ->
            leftovers.addForce(
                drinker,
                RESISTANCE_SECONDS * (cursed ? CURSED_DURATION_FACTOR : 1),
                force -> {
                  force.rename(name, name);
                  force.set(IntField.TYPE, ObjectType.POTION_RESIST_EFFECT.number());
                  IntField.RESISTANCES.forEach(
                      field ->
                          force.set(
                              field, cursed ? -Math.abs(potion.get(field)) : potion.get(field)));
                }));
    leftovers.showEffect(potion, drinker);
  }
}

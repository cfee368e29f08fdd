package org.crosswind.game.wiring;

import org.crosswind.content.config.Settings;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Casting;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Mishaps;
import org.crosswind.game.magic.Muddle;
import org.crosswind.game.magic.Readiness;
import org.crosswind.game.magic.SpellLore;
import org.crosswind.game.magic.Tariff;
import org.crosswind.game.magic.Workings;
import org.crosswind.game.magic.Worship;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.stats.Invocation;
import org.crosswind.game.turns.PlayerTurns;

/** Spells, and everything that casts them. */
public final class MagicWiring {
  /** Register a further kind of spell here. */
  public final Workings workings = new Workings();

  public final Casting casting;
  public final SpellLore lore;
  public final Worship worship;
  public final Tariff tariff;
  public final Conjuring conjuring;
  public final Mishaps mishaps;

  public MagicWiring(
      Core core,
      ItemsWiring items,
      CombatWiring combat,
      MechanismsWiring mechanisms,
      GoodsWiring goods,
      MonstersWiring monsters,
      ShopsWiring shops,
      SkillsWiring skills) {
    Settings settings = core.config.settings();
    lore = new SpellLore(core.content, core.objects, core.sounds);
    worship = new Worship(core.content, core.dice);
    tariff = new Tariff(core.spellCosts);
    conjuring = new Conjuring(core.objects, core.movement, core.animator, worship);
    mishaps =
        new Mishaps(workings, core.objects, combat.afflictions, combat.harm, core.dice, settings);
    var readiness =
        new Readiness(
            combat.skillTools, mishaps, conjuring, core.sounds, combat.fortune, core.config);
    var muddle = new Muddle(core.objects, items.equipment, core.dice);
    casting =
        new Casting(
            workings,
            tariff,
            readiness,
            muddle,
            conjuring,
            combat.gestures,
            core.sounds,
            core.dice,
            settings);
    core.events.on(
        Invocation.class,
        call -> {
          if (casting.cast(
              new Cast(call.caster(), call.source(), call.spell(), call.direction()))) {
            call.stop();
          }
        });
    core.events.on(PlayerTurns.Lived.class, lived -> casting.tick(lived.player()));
    core.events.on(Walking.Stepped.class, stepped -> casting.interrupt(stepped.player()));
  }
}

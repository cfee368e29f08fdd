package org.crosswind.game.magic;

import java.util.List;
import org.crosswind.content.StockName;
import org.crosswind.content.config.Setting;
import org.crosswind.content.config.Settings;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.combat.Gestures;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Sounds;
import org.crosswind.game.stats.Creatures;
import org.crosswind.game.stats.Skills;
import org.crosswind.game.stats.TurnCost;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** Casts a spell, whether by a player, a monster, a wand, a scroll or a trap. */
public final class Casting {
  private static final int DEVICE_TICKS = 2;

  /** Makes the caster act in the tick after the casting time ends, and not in its last tick. */
  private static final double EPSILON = 1e-6;

  /** A spell whose casting time is still running, where the casting_time setting is on. */
  private static final class Pending {
    @Nullable Cast cast;
    int ticksLeft;
  }

  private final Workings workings;
  private final Tariff tariff;
  private final Readiness readiness;
  private final Muddle muddle;
  private final Conjuring conjuring;
  private final Gestures gestures;
  private final Sounds sounds;
  private final Dice dice;
  private final boolean hasCastingTime;

  public Casting(
      Workings workings,
      Tariff tariff,
      Readiness readiness,
      Muddle muddle,
      Conjuring conjuring,
      Gestures gestures,
      Sounds sounds,
      Dice dice,
      Settings settings) {
    this.workings = workings;
    this.tariff = tariff;
    this.readiness = readiness;
    this.muddle = muddle;
    this.conjuring = conjuring;
    this.gestures = gestures;
    this.sounds = sounds;
    this.dice = dice;
    hasCastingTime = settings.isOn(Setting.CASTING_TIME);
  }

  /**
   * Casts a spell, and tells whether it worked. It never refuses: a player is told why not. A
   * player who is the source needs the skill and pays in mana and grace; using up any other source
   * is the caller's business.
   */
  public boolean cast(Cast cast) {
    Player player = cast.player();
    if (hasCastingTime
        && player != null
        && cast.isOwn()
        && !player.isDungeonMaster()
        && ticks(cast) >= 1) {
      Pending pending = cast.caster().role(Pending.class, Pending::new);
      if (pending.cast == null) {
        pending.cast = cast;
        pending.ticksLeft = (int) ticks(cast);
        cast.tell("You begin to cast " + cast.spell().name() + ".");
      }
      return false;
    }
    return attempt(cast);
  }

  /** Counts down the casting time of a pending spell, and casts it at the end. */
  public void tick(Player player) {
    Pending pending = hasCastingTime ? player.body().role(Pending.class) : null;
    Cast cast = pending == null ? null : pending.cast;
    if (pending != null && cast != null && --pending.ticksLeft <= 0) {
      pending.cast = null;
      if (!cast.spell().isDestroyed()) {
        attempt(cast);
      }
    }
  }

  public void interrupt(Player player) {
    Pending pending = player.body().role(Pending.class);
    if (pending != null && pending.cast != null) {
      pending.cast = null;
      player.tell(Cast.FAILURE, "You break off the spell.");
    }
  }

  private boolean attempt(Cast cast) {
    Player player = cast.player();
    try {
      animate(cast);
      if (player != null && cast.isOwn()) {
        return castKnownSpell(player, cast);
      }
      checkAllowed(cast);
      if (player != null) {
        useItem(player, cast);
      } else if (cast.isOwn()
          && cast.source().is(Flag.ALIVE)
          && cast.source().type() != ObjectType.FIREWALL) {
        delay(cast);
      }
      return takeEffect(cast);
    } catch (Refusal refusal) {
      cast.report(refusal);
      return false;
    }
  }

  /** Only one who casts from its own knowledge is seen to, and even if the spell then fails. */
  private void animate(Cast cast) {
    Player player = cast.player();
    if (player != null && cast.isOwn() && cast.spell().get(TextField.ANIM_SUFFIX) != null) {
      gestures.begin(player, cast.spell());
    }
  }

  private boolean castKnownSpell(Player player, Cast intended) {
    GameObject body = player.body();
    List<GameObject> known = body.is(Flag.CONFUSED) ? SpellLore.known(body) : List.of();
    boolean mistaken = !known.isEmpty() && !dice.oneIn(3);
    Cast cast = mistaken ? intended.with(dice.pick(known)) : intended;
    if (mistaken) {
      player.tell(Cast.FAILURE, "You are too confused to be sure which spell this is.");
    }
    Working working = workings.of(cast.spell());
    checkAllowed(cast);
    readiness.skillFor(body, cast.spell());
    Tariff.Price price =
        player.isDungeonMaster() ? new Tariff.Price(0, 0) : tariff.of(body, cast.spell());
    if (!player.isDungeonMaster()) {
      readiness.check(cast, price);
      if (!hasCastingTime) {
        delay(cast);
      }
    }
    price.charge(body);
    if (body.is(Flag.CONFUSED) && !mistaken) {
      muddle.applyRandomEffect(body);
      return false;
    }
    boolean worked = takeEffect(cast);
    if (!worked && !working.costsOnFailure()) {
      new Tariff.Price(-price.mana(), -price.grace()).charge(body);
    }
    return worked;
  }

  private void useItem(Player player, Cast cast) {
    GameObject body = player.body();
    GameObject skill = readiness.skillFor(body, cast.source());
    if (skill != null) {
      Skills.switchTo(body, skill);
    }
    switch (cast.source().type()) {
      case WAND, ROD, POTION, SCROLL -> TurnCost.ticks(body, DEVICE_TICKS);
      default -> {}
    }
  }

  private void checkAllowed(Cast cast) {
    if (!Creatures.isDungeonMaster(cast.caster())) {
      Mastery.requireOpenPath(cast.source(), cast.spell());
    }
    checkGround(cast);
  }

  /**
   * Refuses on a square that blocks spells or prayers. Such squares do not stop monsters, potions
   * or objects like firewalls.
   */
  void checkGround(Cast cast) {
    GameObject spell = cast.spell();
    Square square = cast.origin();
    GameObject caster = cast.caster().head();
    if (!caster.is(Flag.ALIVE)
        || caster.is(Flag.MONSTER)
        || cast.source().type() == ObjectType.POTION
        || Ground.exempts(caster)) {
      return;
    }
    boolean unholy = spell.get(IntField.GRACE) != 0 && Ground.stopsPrayers(square);
    if (unholy || (spell.get(IntField.SP) != 0 && Ground.stopsSpells(square))) {
      conjuring.show(cast.player() == null ? null : StockName.SPELL_BLOCKED.id(), square);
      throw unholy
          ? new Refusal(
              Cast.ERROR,
              "No prayer reaches " + Worship.godNameOf(caster) + " from this unholy ground.")
          : new Refusal(
              cast.isOwn() ? Cast.ERROR : MessageType.APPLY_ERROR.plain(),
              "Something here smothers magic.");
    }
  }

  private static double ticks(Cast cast) {
    return cast.spell().get(IntField.CASTING_TIME) * Mastery.effort(cast.source(), cast.spell());
  }

  /** The casting time takes the place of the turn that the action would have cost. */
  private static void delay(Cast cast) {
    GameObject caster = cast.caster().head();
    double cost = ticks(cast) * caster.speed();
    if (cost > 0) {
      caster.setSpeedLeft(Math.max(caster.speedLeft() - cost, -cost) - EPSILON);
    }
  }

  private boolean takeEffect(Cast cast) {
    // A spell from a carried wand, scroll or potion makes no sound.
    if (cast.isOwn() || cast.source().square() != null) {
      sounds.play(Notice.SoundKind.SPELL, cast.source(), cast.direction(), cast.spell().name());
    }
    return workings.run(cast);
  }
}

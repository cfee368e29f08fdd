package org.crosswind.game.combat;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.afflictions.Afflictions;
import org.crosswind.game.afflictions.Ailment;
import org.crosswind.game.afflictions.Battleground;
import org.crosswind.game.afflictions.Diseases;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.ForceBuilder;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.PileLimits;
import org.crosswind.game.engine.Stoppable;
import org.crosswind.game.movement.Travel;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.Destination;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.players.Sounds;
import org.crosswind.game.stats.Pools;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** A player's death: what it costs, and waking up in the savebed afterwards. */
public final class PlayerDeath {
  /** The player has died, and has not yet paid for it or left the spot. */
  public record Died(Player player, @Nullable GameObject killer, String cause) {}

  /** The player has woken in bed. */
  public record Revived(Player player) {}

  /** A dead player stays where it fell until the map of its bed has loaded. */
  private static final class Respawn {
    boolean waking;
  }

  private final DeathToll toll;
  private final PermanentDeath permanent;
  private final Afflictions afflictions;
  private final Diseases diseases;
  private final ObjectFactory objects;
  private final Travel travel;
  private final Sounds sounds;
  private final Events events;
  private final Function<Player, Stream<Destination>> fallbackBeds;

  /**
   * @param fallbackBeds where a player wakes whose bed is gone
   */
  public PlayerDeath(
      DeathToll toll,
      PermanentDeath permanent,
      Afflictions afflictions,
      Diseases diseases,
      ObjectFactory objects,
      Travel travel,
      Sounds sounds,
      Events events,
      Function<Player, Stream<Destination>> fallbackBeds) {
    this.toll = toll;
    this.permanent = permanent;
    this.afflictions = afflictions;
    this.diseases = diseases;
    this.objects = objects;
    this.travel = travel;
    this.sounds = sounds;
    this.events = events;
    this.fallbackBeds = fallbackBeds;
  }

  /** Whether this is a player on the way from death to bed, whom nothing can harm. */
  public static boolean isWaking(GameObject creature) {
    Respawn respawn = creature.role(Respawn.class);
    return respawn != null && respawn.waking;
  }

  /**
   * Kills a player with no killer to reward.
   *
   * @param cause for the gravestone, such as "starvation"
   */
  public void kill(Player player, String cause) {
    if (!isWaking(player.body())
        && !events.stopped(new Deaths.Dying(player.body(), null, new Stoppable.Outcome()))) {
      handleDeath(player, null, cause);
    }
  }

  void handleDeath(Player player, @Nullable GameObject killer, String cause) {
    GameObject body = player.body();
    GameObject lifeSaver =
        body.inventory().find(item -> item.is(Flag.APPLIED) && item.is(Flag.LIFESAVE));
    Battleground arena = Battleground.under(body);
    if (lifeSaver != null) {
      player.tell(
          CombatTones.ITEM_LOST,
          "Your " + ItemNames.of(lifeSaver) + " crumbles to dust, and you live.");
      sounds.play(Notice.SoundKind.ITEM, lifeSaver, Direction.STAY, "evaporate");
      lifeSaver.consume(1);
      restoreHpAndFood(body);
    } else if (arena != null) {
      loseDuel(player, arena, cause);
    } else {
      die(player, killer, cause);
    }
  }

  private static void restoreHpAndFood(GameObject body) {
    body.set(IntField.HP, body.get(IntField.MAXHP));
    if (body.get(IntField.FOOD) <= 0) {
      body.set(IntField.FOOD, Pools.MAX_FOOD);
    }
  }

  private void cureAndHeal(Player player) {
    GameObject body = player.body();
    afflictions.cure(body, Ailment.POISON);
    afflictions.cure(body, Ailment.CONFUSION);
    diseases.cure(body, Integer.MAX_VALUE);
    body.set(Flag.SCARED, false);
    player.sheet().put(SheetKeys.BRACED, false);
    restoreHpAndFood(body);
  }

  private void loseDuel(Player player, Battleground arena, String cause) {
    player.tell(
        CombatTones.DEFEATED,
        "You are beaten. The arena's healers carry you off and patch you up.");
    cureAndHeal(player);
    GameObject trophy = objects.create(arena.trophy());
    if (trophy != null) {
      dropNamed(
          player,
          trophy,
          "Won from "
              + player.name()
              + " "
              + player.title()
              + ", beaten at level "
              + player.body().get(IntField.LEVEL)
              + " by "
              + cause
              + ".");
      Stream.of(IntField.TYPE, IntField.VALUE, IntField.MATERIAL)
          .forEach(field -> trophy.set(field, 0));
      trophy.set(TextField.MATERIALNAME, null);
    }
    travel.arrive(player, requireNonNullElse(arena.infirmary(player.body()), player.square()));
  }

  private static void dropNamed(Player player, GameObject object, String inscription) {
    object.rename(
        player.name() + "'s " + object.name(), player.name() + "'s " + object.pluralName());
    object.set(TextField.MSG, inscription);
    player.square().addApart(object);
  }

  private void die(Player player, @Nullable GameObject killer, String cause) {
    GameObject body = player.body();
    Respawn respawn = body.role(Respawn.class, Respawn::new);
    events.fire(new Died(player, killer, cause));
    sounds.play(Notice.SoundKind.LIVING, body, Direction.STAY, "death");
    player.tell(CombatTones.DIED, "You have died.");
    String epitaph =
        "In memory of "
            + player.name()
            + " "
            + player.title()
            + ",\ntaken from us at level "
            + body.get(IntField.LEVEL)
            + " by "
            + cause
            + ".";
    if (permanent.appliesTo(body)) {
      cureAndHeal(player);
      body.set(IntField.FOOD, Pools.MAX_FOOD);
      respawn.waking = true;
      permanent.removeCharacter(player, epitaph);
      return;
    }
    GameObject stone = objects.create(StockName.GRAVESTONE.id());
    if (stone != null && !PileLimits.isFull(player.square())) {
      dropNamed(player, stone, epitaph);
    }
    if (body.get(IntField.FOOD) < 100) {
      body.set(IntField.FOOD, 900);
    }
    toll.impose(player);
    cureAndHeal(player);
    body.set(IntField.SP, Math.max(body.get(IntField.SP), body.get(IntField.MAXSP)));
    body.set(IntField.GRACE, Math.max(body.get(IntField.GRACE), body.get(IntField.MAXGRACE)));
    respawn.waking = true;
    List<Destination> beds =
        Stream.concat(Stream.ofNullable(player.bed()), fallbackBeds.apply(player)).toList();
    travel.send(
        player,
        travel.prepareAny(beds).exceptionally(failure -> player.square()),
        "You have no bed to wake in.",
        () -> {
          respawn.waking = false;
          protectFromSpells(player);
          events.fire(new Revived(player));
        });
  }

  /**
   * Gives brief immunity to the spell effects on the savebed, so that they cannot kill the player
   * again at once.
   */
  private void protectFromSpells(Player player) {
    int attackTypes =
        player.square().objects().stream()
            .filter(other -> other.type() == ObjectType.SPELL_EFFECT)
            .mapToInt(spell -> spell.get(IntField.ATTACKTYPE))
            .reduce(0, (a, b) -> a | b);
    ForceBuilder force = attackTypes == 0 ? null : ForceBuilder.create(objects);
    if (force != null) {
      force
          .applied()
          .waiting(5, 0.1)
          .with(
              immunity ->
                  AttackType.ALL.stream()
                      .filter(type -> type.isIn(attackTypes))
                      .forEach(type -> immunity.set(type.resistance(), 100)))
          .giveTo(player.body());
    }
  }
}

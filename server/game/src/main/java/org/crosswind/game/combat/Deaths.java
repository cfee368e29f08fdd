package org.crosswind.game.combat;

import org.crosswind.content.Internal;
import org.crosswind.content.config.Setting;
import org.crosswind.content.config.Settings;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.RealField;
import org.crosswind.game.afflictions.Afflictions;
import org.crosswind.game.afflictions.Battleground;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.Stoppable;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.players.Sounds;
import org.crosswind.game.players.Urgency;
import org.crosswind.game.stats.Awards;
import org.crosswind.game.stats.Owners;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** Kills what has run out of hit points, and gives the killer its experience. */
public final class Deaths {
  /**
   * The victim is about to die; the killer is null for hunger and the like. Stopping it leaves the
   * victim as it is.
   */
  public record Dying(GameObject victim, @Nullable GameObject killer, Stoppable.Outcome outcome)
      implements Stoppable {}

  /**
   * The victim has been struck down and is still on its square. {@link Owners#responsible} tells
   * who is behind the source.
   */
  public record Killed(GameObject victim, GameObject source) {}

  /** The killer is about to get so much experience, to share with its party. */
  @Internal
  public record Rewarded(GameObject killer, GameObject victim, long experience) {}

  private static final int NOTABLE_EXPERIENCE = 1000;

  private final PlayerDeath players;
  private final Remains remains;
  private final Awards awards;
  private final Afflictions afflictions;
  private final ObjectFactory objects;
  private final Roster roster;
  private final Sounds sounds;
  private final Events events;
  private final Settings settings;

  public Deaths(
      PlayerDeath players,
      Remains remains,
      Awards awards,
      Afflictions afflictions,
      ObjectFactory objects,
      Roster roster,
      Sounds sounds,
      Events events,
      Settings settings) {
    this.players = players;
    this.remains = remains;
    this.awards = awards;
    this.afflictions = afflictions;
    this.objects = objects;
    this.roster = roster;
    this.sounds = sounds;
    this.events = events;
    this.settings = settings;
  }

  /** Kills the victim whatever its hit points, and tells whether that was allowed. */
  public boolean slay(GameObject victim, GameObject source) {
    Square square = victim.location();
    if (square == null || events.stopped(new Dying(victim, source, new Stoppable.Outcome()))) {
      return false;
    }
    events.fire(new Killed(victim, source));
    GameObject deathAnimation = objects.create(victim.extra("death_animation"));
    if (deathAnimation != null) {
      square.addApart(deathAnimation);
    }
    Player player = Player.of(victim);
    GameObject killer = Owners.responsible(source);
    if (victim.type() == ObjectType.DOOR) {
      // A door falls on its next turn, as it does when the one beside it has fallen.
      victim.setSpeedLeft(-0.05);
      victim.set(RealField.SPEED, 0.1);
    } else if (player == null && victim.is(Flag.FRIENDLY)) {
      Player.tell(
          Owners.responsible(victim),
          CombatTones.PET_DIED,
          "Your " + victim.name() + " has fallen to " + source.name() + ".");
      remains.destroy(victim);
    } else {
      sounds.play(Notice.SoundKind.HIT, victim, Direction.STAY, "kill");
      if (killer != victim) {
        reward(killer, source, victim);
      }
      if (player == null) {
        remains.destroy(victim);
      } else {
        Player playerKiller = Player.of(killer);
        roster.announce(
            Urgency.SHOUT, MessageType.ADMIN_PLAYER.plain(), obituary(player, killer, source));

        players.handleDeath(
            player,
            playerKiller == null ? source : killer,
            playerKiller == null
                ? source.name()
                : playerKiller.name() + " " + playerKiller.title());
      }
    }
    return true;
  }

  /** Says who killed the player and with what. Between players it also says who was hostile. */
  private static String obituary(Player victim, GameObject killer, GameObject source) {
    boolean duel = Battleground.under(victim.body()) != null;
    Player murderer = duel || killer == victim.body() ? null : Player.of(killer);
    return (murderer == null ? victim.name() : withStance(victim))
        + (duel ? " lost a duel to " : " was killed by ")
        + (murderer == null ? killer.name() : "the player " + withStance(murderer))
        + (killer == source ? "." : ", with " + source.name() + ".");
  }

  private static String withStance(Player player) {
    return player.name() + (player.sheet().get(SheetKeys.PEACEFUL) ? "" : " (hostile)");
  }

  private void reward(GameObject killer, GameObject source, GameObject victim) {
    if (killer.get(IntField.LEVEL) < 2L * victim.get(IntField.LEVEL)
        || victim.get(LongField.EXP) > NOTABLE_EXPERIENCE) {
      Player.tell(
          killer,
          CombatTones.KILL,
          "You kill " + victim.name() + (killer == source ? "." : " with " + source.name() + "."));
    }
    if (Battleground.under(victim) != null) {
      if (victim.type() == ObjectType.PLAYER) {
        Player.tell(killer, CombatTones.KILL, "The duel is yours.");
      }
      return;
    }
    GameObject skill = Skills.behind(source);
    long worth = awards.worth(killer, victim, skill);
    if (victim.type() == ObjectType.PLAYER) {
      int most = settings.number(Setting.PK_MAX_EXPERIENCE);
      worth =
          awards.losable(
              victim,
              Math.min(
                  most < 0 ? Long.MAX_VALUE : most,
                  worth * settings.number(Setting.PK_MAX_EXPERIENCE_PERCENT) / 100));
      if (killer.type() == ObjectType.PLAYER) {
        afflictions.changeLuck(killer, -settings.number(Setting.PK_LUCK_PENALTY));
      }
    }
    if (!victim.is(Flag.WAS_WIZ)) {
      long experience = settings.isOn(Setting.SIMPLE_EXP) ? worth : worth / 2;
      events.fire(new Rewarded(killer, victim, experience));
      awards.share(killer, experience, skill);
    }
  }
}

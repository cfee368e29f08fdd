package org.crosswind.game.masters;

import java.util.List;
import org.crosswind.content.config.Setting;
import org.crosswind.content.config.Settings;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.commands.Command;
import org.crosswind.game.commands.ToggleCommand;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.players.Tone;
import org.crosswind.game.players.Urgency;
import org.crosswind.world.GameObject;

/** Turns a player's dungeon master (DM) mode on and off, and hides a DM from the other players. */
public final class Presence {
  static final String HIDDEN = "You are hidden.";

  /** The invisibility of a hidden DM, which outlasts any login. */
  private static final int HIDDEN_TICKS = 1_000_000_000;

  private static final int INVISIBLE_TICKS = 100;

  private final Roster roster;
  private final Settings settings;

  public Presence(Roster roster, Settings settings) {
    this.roster = roster;
    this.settings = settings;
  }

  /** Marks an object was_wiz, unless the real_wiz setting is on. */
  void mark(GameObject touched) {
    if (!settings.isOn(Setting.REAL_WIZ)) {
      touched.set(Flag.WAS_WIZ, true);
    }
  }

  void setHidden(Player master, boolean hidden) {
    if (hidden != master.isHidden()) {
      master.setHidden(hidden);
      master.body().set(IntField.INVISIBLE, hidden ? HIDDEN_TICKS : 0);
      if (hidden) {
        roster.announceDeparture(master);
      } else {
        roster.announceArrival(master);
      }
    }
  }

  private void hideOrShow(Player master, boolean hidden) {
    if (hidden != master.isHidden()) {
      setHidden(master, hidden);
      announce(!hidden);
    }
  }

  /** Tells everyone who hears shouts that a DM has come or gone. */
  void announce(boolean present) {
    roster.announce(
        Urgency.SHOUT,
        MasterTones.PRESENCE,
        present ? "A dungeon master is among us." : "A dungeon master has gone off duty.");
  }

  /** Call when a player enters. One who was saved while hidden comes back in plain sight. */
  public void reappear(Player player) {
    if (player.body().get(IntField.INVISIBLE) > HIDDEN_TICKS / 2) {
      player.body().set(IntField.INVISIBLE, 0);
    }
  }

  public List<Command> commands() {
    Command.Group group = Command.Group.DUNGEON_MASTER;
    return List.of(
        new ToggleCommand(
            "hide",
            group,
            Tone.SUCCESS,
            "Makes you seem to leave the game: unseen, and missing from 'who'. Again, to come back.",
            new ToggleCommand.Toggle(
                Player::isHidden, this::hideOrShow, HIDDEN, "You are no longer hidden.")),
        new ToggleCommand(
            "wizpass",
            group,
            Command.REPLY,
            "Sets whether you walk through walls.",
            new ToggleCommand.Toggle(
                Player::passesWalls,
                Player::setPassesWalls,
                "Walls let you through.",
                "Walls stop you.")),
        new ToggleCommand(
            "mon_aggr",
            group,
            MasterTones.RESULT,
            "Sets whether your own body counts as aggressive, as a monster's does.",
            new ToggleCommand.Toggle(
                master -> !master.body().is(Flag.UNAGGRESSIVE),
                (master, on) -> master.body().set(Flag.UNAGGRESSIVE, !on),
                "You are aggressive.",
                "You are not aggressive.")),
        MasterCommand.of(
            "invisible",
            "Makes you invisible for " + INVISIBLE_TICKS + " ticks more.",
            (master, input) -> {
              master.body().add(IntField.INVISIBLE, INVISIBLE_TICKS);
              return "You fade from sight.";
            }));
  }

  public Command resignation() {
    return MasterCommand.of(
        "nodm",
        Tone.SUCCESS,
        "Makes you an ordinary player again.",
        (master, input) -> {
          boolean wasHidden = master.isHidden();
          setHidden(master, false);
          master.setDungeonMaster(false);
          if (wasHidden) {
            return "You are an ordinary player again, in plain sight.";
          }
          announce(false);
          return "";
        });
  }
}

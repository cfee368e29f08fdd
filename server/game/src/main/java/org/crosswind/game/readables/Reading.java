package org.crosswind.game.readables;

import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.items.Sign;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Awards;
import org.crosswind.game.stats.Literacy;
import org.crosswind.world.GameObject;

/**
 * Reading a book, which takes its skill at no less than five levels below its own. The first reader
 * gains experience.
 */
public final class Reading implements Behaviour {
  /** A player has read a book. Its knowledge_marker, if any, names what it taught. */
  public record BookRead(Player player, GameObject book) {}

  private static final int LEVEL_MARGIN = 5;

  private final Awards awards;
  private final Events events;

  public Reading(Awards awards, Events events) {
    this.awards = awards;
    this.events = events;
  }

  @Override
  public boolean onApply(GameObject self, GameObject user) {
    Player reader = Player.of(user);
    if (reader == null) {
      return false;
    }
    Literacy.requireSight(reader);
    GameObject skill = Literacy.requireSkillFor(user, self);
    int gap = self.get(IntField.LEVEL) - LEVEL_MARGIN - skill.get(IntField.LEVEL);
    Refusal.unless(
        gap <= 0 || reader.isDungeonMaster(),
        Tone.APPLY_FAILED,
        "The " + self.name() + " is " + howFar(gap) + " too hard for you.");
    String text = self.get(TextField.MSG);
    if (text == null) {
      reader.tell(Tone.APPLY_FAILED, "The " + self.name() + " is blank.");
    } else {
      reader.notice(
          Sign.styled(self, "You read the " + ItemNames.base(self, false) + ".\n" + text));
      events.fire(new BookRead(reader, self));
    }
    if (!self.is(Flag.NO_SKILL_IDENT)) {
      self.set(Flag.IDENTIFIED, true);
      self.set(Flag.NO_SKILL_IDENT, true);
      awards.gain(user, awards.worth(user, self, skill), skill);
    }
    return true;
  }

  private static String howFar(int levels) {
    if (levels < 5) {
      return levels < 2 ? "only just" : levels < 3 ? "a little" : "somewhat";
    }
    return levels < 8 ? "a good deal" : levels < 15 ? "far" : "hopelessly";
  }
}

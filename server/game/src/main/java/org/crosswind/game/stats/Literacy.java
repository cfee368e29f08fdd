package org.crosswind.game.stats;

import static java.util.Objects.requireNonNullElse;

import org.crosswind.content.Internal;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** What a player needs to read a book, a spellbook or a scroll: sight and the literacy skill. */
@Internal
public final class Literacy {
  private Literacy() {}

  /** Refuses a blind reader, unless that is a dungeon master. */
  public static void requireSight(Player reader) {
    Refusal.unless(
        !reader.body().is(Flag.IS_BLIND) || reader.isDungeonMaster(),
        MessageType.APPLY_ERROR.plain(),
        "You cannot read while you are blind.");
  }

  /** The reader's literacy skill. Refuses if there is none. */
  public static GameObject requireSkill(GameObject reader) {
    return required(Skills.find(reader, SkillKind.LITERACY));
  }

  /** The same for a book, which may name another skill to be read with. */
  public static GameObject requireSkillFor(GameObject reader, GameObject book) {
    return required(Skills.find(reader, requireNonNullElse(book.get(TextField.SKILL), "literacy")));
  }

  private static GameObject required(@Nullable GameObject skill) {
    if (skill == null) {
      throw new Refusal(Tone.APPLY_FAILED, "The writing means nothing to you.");
    }
    return skill;
  }
}

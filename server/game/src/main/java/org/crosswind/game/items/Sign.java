package org.crosswind.game.items;

import com.google.common.primitives.ImmutableIntArray;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.fields.SignFields;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Literacy;
import org.crosswind.world.GameObject;

/**
 * Signs and magic mouths, which show their msg when they are applied or walked onto. Its food, if
 * any, is how often it can be read.
 */
public final class Sign implements Behaviour {
  /**
   * The subtype picks the look of the message: so many of each protocol type in turn, books first.
   */
  private static final ImmutableIntArray STYLES_PER_TYPE = ImmutableIntArray.of(11, 12, 14, 4, 12);

  /** A readable thing's message, styled by its subtype. */
  public static Notice.Text styled(Attributes readable, String text) {
    int subtype = readable.get(IntField.SUBTYPE);
    int type = 1;
    for (; type <= STYLES_PER_TYPE.length() && subtype > STYLES_PER_TYPE.get(type - 1); type++) {
      subtype -= STYLES_PER_TYPE.get(type - 1);
    }
    if (subtype == 0 || type > STYLES_PER_TYPE.length()) {
      MessageType sign = subtype == 0 ? MessageType.SIGN_BASIC : MessageType.SIGN_MAGIC_MOUTH;
      return sign.in(Tone.Colour.NAVY).of(text);
    }
    return new Notice.Text(Tone.Colour.NAVY.number(), type, subtype, text);
  }

  @Override
  public boolean onApply(GameObject self, GameObject user) {
    Player reader = Player.of(user);
    if (reader != null) {
      // A magic mouth speaks, so the blind get its message too.
      if (self.get(IntField.MOVE_ON) == 0) {
        Literacy.requireSight(reader);
      }
      Refusal.unless(
          read(self, reader),
          Tone.APPLY_FAILED,
          "The " + self.name() + " has nothing to tell you.");
    }
    return reader != null;
  }

  @Override
  public void onMoveOn(GameObject self, GameObject mover, GameObject cause) {
    Player reader = Player.of(mover);
    if (reader != null) {
      read(self, reader);
    }
  }

  private static boolean read(GameObject sign, Player reader) {
    String message = sign.get(TextField.MSG);
    var fields = new SignFields(sign);
    if (message == null || !fields.hasReadingsLeft()) {
      return false;
    }
    if (!reader.isDungeonMaster()) {
      fields.countReading();
    }
    reader.notice(styled(sign, message));
    return true;
  }
}

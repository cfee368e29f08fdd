package org.crosswind.game.mechanisms;

import org.crosswind.content.fields.TextField;
import org.crosswind.game.fields.SignFields;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * The magic mouth on a connection, which speaks to the whole map. Its food, if any, is how often.
 */
public final class MagicMouth implements Wired {
  private final Herald herald;

  public MagicMouth(Herald herald) {
    this.herald = herald;
  }

  @Override
  public void onSignal(GameObject self, boolean pushed, @Nullable GameObject cause) {
    var mouth = new SignFields(self);
    if (mouth.hasReadingsLeft()) {
      mouth.countReading();
      herald.tellMap(self, Herald.MOUTH, self.get(TextField.MSG));
    }
  }
}

package org.crosswind.game.gods;

import org.crosswind.content.fields.IntField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.world.GameObject;

/**
 * A player who is praying to a god.
 *
 * @param skill the praying skill
 */
public record Devotee(Player player, Archetype god, GameObject skill) {
  static final Tone DIVINE = MessageType.ATTRIBUTE_GOD.in(Tone.Colour.NAVY);
  static final Tone STANDING = MessageType.ATTRIBUTE_GOD.plain();
  static final Tone GIFT = MessageType.ITEM_ADD.plain();
  private static final Tone ANSWER = MessageType.SKILL_PRAY.plain();

  GameObject body() {
    return player.body();
  }

  int level() {
    return skill.get(IntField.LEVEL);
  }

  void tell(String text) {
    player.tell(ANSWER, text);
  }
}

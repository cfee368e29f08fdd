package org.crosswind.game.spells;

import java.util.List;
import org.crosswind.content.Content;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.treasure.Treasure;
import org.crosswind.content.treasure.TreasureList;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Needs;
import org.crosswind.game.magic.Working;
import org.crosswind.game.monsters.Births;
import org.crosswind.game.movement.Movement;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * Calls on the corpse aimed at. Characters never die for good here, so no soul is there to return,
 * but a botched call still brings its randomitems.
 */
public record RaiseDead(
    Conjuring conjuring, Movement movement, Births births, Content content, Dice dice)
    implements Working {
  private static final int MOST_OF_A_KIND = 50;

  @Override
  public void work(Cast cast) {
    GameObject corpse =
        Needs.present(cast.ahead().find(ObjectType.CORPSE), "There is no corpse there.");
    boolean botched = Math.max(4, 9L + cast.level() - corpse.get(IntField.LEVEL)) <= dice.below(20);
    Refusal.unless(botched, "No soul is waiting to return to that body.");
    conjuring.show("burnout", cast.ahead());
    corpse.consume(1);
    cast.tell("Something else answers your call.");
    TreasureList answers = content.treasures().find(cast.spell().get(TextField.RANDOMITEMS));
    for (Treasure entry : answers == null ? List.<Treasure>of() : answers.entries()) {
      for (int i = 0; i < Math.min(MOST_OF_A_KIND, entry.get(Treasure.Figure.NROF)); i++) {
        GameObject monster = conjuring.create(entry.arch());
        Square room = movement.roomNear(monster, cast.origin());
        if (room != null) {
          births.deliver(monster, room);
        }
      }
    }
  }
}

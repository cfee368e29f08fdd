package org.crosswind.game.spells;

import java.util.List;
import org.crosswind.content.Content;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.treasure.Treasure;
import org.crosswind.content.treasure.TreasureList;
import org.crosswind.game.characters.Afterlife;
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
 * The raise dead and resurrection spells, which bring back the player of the corpse aimed at, or
 * with last_heal whoever is named. The corpse burns either way, and a botched call brings the
 * spell's randomitems instead.
 */
public record RaiseDead(
    Conjuring conjuring,
    Afterlife afterlife,
    Movement movement,
    Births births,
    Content content,
    Dice dice)
    implements Working {
  private static final int MOST_OF_A_KIND = 50;

  private static final int LEVEL_WITHOUT_CORPSE = 25;

  @Override
  public void work(Cast cast) {
    if (SpellFields.needsNoCorpse(cast.spell())) {
      Refusal.unless(!cast.words().isEmpty(), "Name the one to bring back.");
      attemptRaise(cast, cast.words(), LEVEL_WITHOUT_CORPSE);
      return;
    }
    GameObject corpse =
        Needs.present(cast.ahead().find(ObjectType.CORPSE), "There is no corpse there.");
    conjuring.show(StockName.BURNOUT.id(), cast.ahead());
    corpse.consume(1);
    attemptRaise(cast, corpse.name(), corpse.get(IntField.LEVEL));
  }

  private void attemptRaise(Cast cast, String name, int level) {
    if (Math.max(4, 9L + cast.level() - level) <= dice.below(20)) {
      summonMonsters(cast);
      return;
    }
    GameObject spell = cast.spell();
    TreasureList races = content.treasures().find(SpellFields.raceList(spell));
    Treasure race =
        races == null
            ? null
            : dice.pick(races.entries(), entry -> entry.get(Treasure.Figure.CHANCE));
    afterlife.raise(
        name,
        new Afterlife.Price(
            spell.get(LongField.EXP), spell.get(IntField.CON), race == null ? null : race.arch()),
        cast::tell);
  }

  private void summonMonsters(Cast cast) {
    cast.tell(Cast.FAILURE, "Something else answers your call.");
    TreasureList monsters = content.treasures().find(cast.spell().get(TextField.RANDOMITEMS));
    for (Treasure entry : monsters == null ? List.<Treasure>of() : monsters.entries()) {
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

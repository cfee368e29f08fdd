package org.crosswind.game.gods;

import com.google.common.base.Ascii;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Needs;
import org.crosswind.game.magic.Working;
import org.crosswind.game.magic.Worship;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * The consecrate prayer, which replaces the altar underfoot with one of the caster's god. It keeps
 * its level.
 */
public final class Consecration implements Working {
  private final Worship worship;
  private final ObjectFactory objects;

  public Consecration(Worship worship, ObjectFactory objects) {
    this.worship = worship;
    this.objects = objects;
  }

  @Override
  public void work(Cast cast) {
    Archetype god =
        Needs.present(
            worship.godBehind(cast.caster()), Cast.ERROR, "You have no god to give an altar to.");
    Square square = cast.origin();
    GameObject old =
        square.find(object -> object.type() == ObjectType.HOLY_ALTAR || object.is(Flag.IS_FLOOR));
    if (old == null || old.type() != ObjectType.HOLY_ALTAR) {
      throw new Refusal("There is no altar here.");
    }
    Refusal.unless(
        old.get(IntField.LEVEL) <= cast.level(), "The " + old.name() + " is beyond your power.");
    String kind = StockName.GOD_ALTAR.id(Ascii.toLowerCase(god.name()));
    GameObject altar =
        Needs.present(objects.create(kind), "The world has no archetype '" + kind + "'.");
    altar.set(IntField.LEVEL, old.get(IntField.LEVEL));
    altar.set(Flag.IS_BUILDABLE, altar.is(Flag.IS_BUILDABLE) || old.is(Flag.IS_BUILDABLE));
    square.addBelow(old, altar);
    old.destroy();
    cast.tell("The altar belongs to " + god.name() + " now.");
  }
}

package org.crosswind.game.mechanisms;

import com.google.common.math.LongMath;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * The sacrifice that an altar asks for: so many (food) of an item (slaying), or with "money" coins
 * worth that much. Several stacks may make it up.
 */
public record Sacrifice(GameObject altar) {

  /** Whether the offering is the right kind of thing, however few. */
  public boolean accepts(GameObject offering) {
    return offering.head() != altar
        && offering.type() != ObjectType.PLAYER
        && !offering.is(Flag.UNPAID)
        && offering.get(IntField.CONNECTED) == 0
        && (!offering.is(Flag.ALIVE) || terms().acceptsLiving())
        && terms().wants(offering);
  }

  /** Whether the offering, with whatever of its kind lies on the same square, is enough. */
  public boolean isMetBy(GameObject offering) {
    return accepts(offering)
        && stacksOffered(offering).stream()
                .mapToLong(stack -> stack.count() * terms().worthOf(stack))
                .reduce(0, LongMath::saturatedAdd)
            >= terms().price();
  }

  /** Uses up the price if it is met, and tells whether it was. No change is given. */
  public boolean take(GameObject offering) {
    if (!isMetBy(offering)) {
      return false;
    }
    long owed = terms().price();
    for (GameObject stack : stacksOffered(offering)) {
      if (owed > 0) {
        long each = terms().worthOf(stack);
        int taken = (int) Math.min(stack.count(), (owed + each - 1) / each);
        owed -= taken * each;
        stack.consume(taken);
      }
    }
    return true;
  }

  private List<GameObject> stacksOffered(GameObject offering) {
    Square square = offering.square();
    Stream<GameObject> others =
        square == null
            ? Stream.of()
            : square.objects().stream()
                .filter(other -> other != offering && !other.is(Flag.IS_FLOOR) && accepts(other));
    return Stream.concat(Stream.of(offering), others).toList();
  }

  private AltarTerms terms() {
    return new AltarTerms(altar);
  }
}

package org.crosswind.app.switching;

import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.objects.Blueprint;

/**
 * Which objects of a shared map outlast a reset. The servers differ in one thing: the C server also
 * saves the exits to private maps, because they carry the same flag.
 */
enum Uniques {
  OURS,
  THEIRS;

  /**
   * @param objects each square's from the bottom up
   */
  <T> List<T> among(List<T> objects, Function<T, Blueprint> blueprint) {
    var floors = new HashSet<String>();
    return objects.stream()
        .filter(
            each -> {
              Blueprint object = blueprint.apply(each);
              if (object.is(Flag.UNIQUE) && object.is(Flag.IS_FLOOR)) {
                floors.add(square(object));
              }
              boolean exit =
                  object.type() == ObjectType.EXIT || object.type() == ObjectType.TELEPORTER;
              return floors.contains(square(object))
                  || (object.is(Flag.UNIQUE) && !(exit && this == OURS));
            })
        .toList();
  }

  static String square(Blueprint object) {
    return object.x() + "," + object.y();
  }
}

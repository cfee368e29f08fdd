package org.crosswind.game.magic;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Refusal;
import org.crosswind.world.GameObject;

/**
 * The items that casting a spell uses up. Its casting_requirements lists names separated by commas,
 * each perhaps after a count.
 */
public final class Reagents {
  public static final String KEY = "casting_requirements";
  private static final Pattern ENTRY = Pattern.compile("(?:(\\d{1,9})\\s*)?(.+)");

  private Reagents() {}

  /** Uses them all up, or refuses and uses none. */
  static void consume(GameObject caster, Attributes spell) {
    var needed = new LinkedHashMap<String, Long>();
    for (String entry :
        Splitter.on(',').trimResults().split(Strings.nullToEmpty(spell.extra(KEY)))) {
      Matcher parts = ENTRY.matcher(entry);
      if (parts.matches()) {
        needed.merge(
            parts.group(2),
            parts.group(1) == null ? 1 : Math.max(1, Long.parseLong(parts.group(1))),
            Long::sum);
      }
    }
    needed.forEach(
        (name, count) -> {
          long carried = stacks(caster, name).stream().mapToLong(GameObject::count).sum();
          Refusal.unless(
              carried >= count,
              "That spell uses up "
                  + count
                  + " "
                  + name
                  + ", which you lack: you have "
                  + carried
                  + ".");
        });
    needed.forEach(
        (name, count) -> {
          long owed = count;
          for (GameObject stack : stacks(caster, name)) {
            int taken = (int) Math.min(owed, stack.count());
            stack.consume(taken);
            owed -= taken;
          }
        });
  }

  private static List<GameObject> stacks(GameObject caster, String name) {
    return caster.contents().stream()
        .filter(item -> !item.is(Flag.UNPAID) && !item.isInvisible())
        .filter(
            item ->
                name.equals(
                    item.get(TextField.TITLE) == null
                        ? item.name()
                        : item.name() + " " + item.get(TextField.TITLE)))
        .toList();
  }
}

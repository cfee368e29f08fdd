package org.crosswind.game.stats;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import java.util.Collections;
import java.util.List;
import org.crosswind.content.Internal;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.TextField;
import org.jspecify.annotations.Nullable;

/**
 * Matches creatures against a list of races with commas, such as a weapon's slaying or a god's
 * friends. The rules differ in how exactly a name must match, so each way has its own method.
 */
@Internal
public final class RaceLists {
  /** The word in a list that stands for every creature with the undead flag. */
  public static final String UNDEAD = "undead";

  private static final Splitter COMMAS = Splitter.on(',').trimResults().omitEmptyStrings();

  private RaceLists() {}

  public static List<String> names(@Nullable String list) {
    return COMMAS.splitToList(Strings.nullToEmpty(list));
  }

  /** Whether a name in the list is exactly one of the creature's races. Gods go by this. */
  public static boolean namesRaceOf(@Nullable String list, Attributes creature) {
    return !Collections.disjoint(names(list), names(creature.get(TextField.RACE)));
  }

  /**
   * Whether the whole list, commas and all, is part of the creature's race. Slaying goes by this.
   */
  public static boolean isPartOfRace(@Nullable String list, Attributes creature) {
    return list != null && Strings.nullToEmpty(creature.get(TextField.RACE)).contains(list);
  }

  /**
   * Whether the creature's race or name is part of the list. Holy words and diseases go by this.
   */
  public static boolean mentionsRaceOrName(@Nullable String list, Attributes creature) {
    String text = Strings.nullToEmpty(list);
    String race = creature.get(TextField.RACE);
    return (race != null && text.contains(race)) || text.contains(creature.name());
  }
}

package org.crosswind.game.magic;

import static com.google.common.base.Preconditions.checkState;

import java.util.EnumMap;
import java.util.Map;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.IntField;
import org.crosswind.game.engine.Refusal;

/** The registry of what each kind of spell does. */
public final class Workings {
  private final Map<SpellKind, Working> byKind = new EnumMap<>(SpellKind.class);

  public void add(Working working, SpellKind... kinds) {
    for (SpellKind kind : kinds) {
      checkState(byKind.put(kind, working) == null, "%s has a working already", kind);
    }
  }

  public boolean supports(Attributes spell) {
    return byKind.containsKey(SpellKind.of(spell));
  }

  /** The spell's working. Refuses if its kind has none. */
  public Working of(Attributes spell) {
    return Needs.present(
        byKind.get(SpellKind.of(spell)),
        "The spell "
            + spell.name()
            + " is of kind "
            + spell.get(IntField.SUBTYPE)
            + ", which this server does not support.");
  }

  /** Has the spell take effect with no checks and no price, and tells whether it worked. */
  public boolean run(Cast cast) {
    try {
      of(cast.spell()).work(cast);
      return true;
    } catch (Refusal refusal) {
      cast.report(refusal);
      return false;
    }
  }
}

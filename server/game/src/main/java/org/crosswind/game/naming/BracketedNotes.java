package org.crosswind.game.naming;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.SpellPath;

/** Collects the short notes of an item's description, each shown in brackets. */
final class BracketedNotes {
  private static final ImmutableMap<IntField, String> PATHS =
      ImmutableMap.of(
          IntField.PATH_ATTUNED,
          "Attuned",
          IntField.PATH_REPELLED,
          "Repelled",
          IntField.PATH_DENIED,
          "Denied");

  private final StringBuilder text = new StringBuilder();

  BracketedNotes when(boolean holds, String note) {
    if (holds) {
      text.append('(').append(note).append(')');
    }
    return this;
  }

  BracketedNotes figure(String label, long amount) {
    return amount == 0 ? this : when(true, label + Powers.signed(amount));
  }

  BracketedNotes flags(Attributes thing, Map<Flag, String> labels) {
    labels.forEach((flag, label) -> when(thing.is(flag), label));
    return this;
  }

  BracketedNotes resistances(Attributes thing) {
    return resistances(thing, AttackType.ALL);
  }

  BracketedNotes resistances(Attributes thing, List<AttackType> types) {
    types.forEach(type -> figure(AttackNames.resistance(type) + " ", thing.get(type.resistance())));
    return this;
  }

  /** A path that is denied is listed only as that. */
  BracketedNotes paths(Attributes thing) {
    int denied = thing.get(IntField.PATH_DENIED);
    PATHS.forEach(
        (field, label) ->
            paths(label, field == IntField.PATH_DENIED ? denied : thing.get(field) & ~denied));
    return this;
  }

  BracketedNotes paths(String label, int bits) {
    return bits == 0 ? this : list(label, SpellPath.in(bits).stream().map(SpellPath::title));
  }

  BracketedNotes attacks(Attributes thing) {
    return attacks("Attacks", thing);
  }

  BracketedNotes attacks(String label, Attributes thing) {
    int bits = thing.get(IntField.ATTACKTYPE);
    return bits == 0
        ? this
        : list(
            label,
            AttackType.ALL.stream().filter(type -> type.isIn(bits)).map(AttackNames::attack));
  }

  BracketedNotes list(String label, Stream<String> items) {
    String joined = items.collect(joining(", "));
    return when(!joined.isEmpty(), label + ": " + joined);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}

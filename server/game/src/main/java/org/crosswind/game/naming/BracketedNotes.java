package org.crosswind.game.naming;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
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
    for (AttackType attack : AttackType.ALL) {
      int amount = thing.get(attack.resistance());
      if (amount != 0) {
        figure(
            attack == AttackType.PHYSICAL ? "armour " : "resist " + attack.title() + " ", amount);
      }
    }
    return this;
  }

  BracketedNotes paths(Attributes thing) {
    PATHS.forEach(
        (field, label) -> {
          if (thing.get(field) != 0) {
            list(label, SpellPath.in(thing.get(field)).stream().map(SpellPath::title));
          }
        });
    return this;
  }

  BracketedNotes attacks(Attributes thing) {
    return thing.get(IntField.ATTACKTYPE) == 0
        ? this
        : list(
            "Attacks",
            AttackType.ALL.stream()
                .filter(attack -> attack.isIn(thing.get(IntField.ATTACKTYPE)))
                .map(AttackType::title));
  }

  private BracketedNotes list(String label, Stream<String> items) {
    String joined = items.collect(joining(", "));
    return when(!joined.isEmpty(), label + ": " + joined);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}

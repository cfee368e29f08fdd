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

/** Collects short notes, each shown in brackets. */
final class Remarks {
  private static final ImmutableMap<IntField, String> PATHS =
      ImmutableMap.of(
          IntField.PATH_ATTUNED,
          "Attuned",
          IntField.PATH_REPELLED,
          "Repelled",
          IntField.PATH_DENIED,
          "Denied");

  private final StringBuilder text = new StringBuilder();

  Remarks when(boolean holds, String note) {
    if (holds) {
      text.append('(').append(note).append(')');
    }
    return this;
  }

  Remarks figure(String label, long amount) {
    return amount == 0 ? this : when(true, label + Powers.signed(amount));
  }

  Remarks flags(Attributes thing, Map<Flag, String> labels) {
    labels.forEach((flag, label) -> when(thing.is(flag), label));
    return this;
  }

  Remarks resistances(Attributes thing) {
    for (AttackType attack : AttackType.ALL) {
      int amount = thing.get(attack.resistance());
      if (amount != 0) {
        figure(
            attack == AttackType.PHYSICAL ? "armour " : "resist " + attack.title() + " ", amount);
      }
    }
    return this;
  }

  Remarks paths(Attributes thing) {
    PATHS.forEach(
        (field, label) -> {
          if (thing.get(field) != 0) {
            list(label, SpellPath.in(thing.get(field)).stream().map(SpellPath::title));
          }
        });
    return this;
  }

  Remarks attacks(Attributes thing) {
    return thing.get(IntField.ATTACKTYPE) == 0
        ? this
        : list(
            "Attacks",
            AttackType.ALL.stream()
                .filter(attack -> attack.isIn(thing.get(IntField.ATTACKTYPE)))
                .map(AttackType::title));
  }

  private Remarks list(String label, Stream<String> items) {
    String joined = items.collect(joining(", "));
    return when(!joined.isEmpty(), label + ": " + joined);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}

package org.crosswind.game.knowledge;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Strings;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.SpellPath;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.fields.GodFields;
import org.crosswind.game.naming.Powers;
import org.jspecify.annotations.Nullable;

/** The things that a book may tell of a god, each with its bit in a knowledge marker. */
public enum Tenet {
  ENEMY(0x1, 2, "The god's great enemy is ", god -> Strings.nullToEmpty(god.get(TextField.TITLE))),
  HOLY_WORD(
      0x2,
      3,
      "A holy word in this name strikes at: ",
      god -> unlessDenied(god, SpellPath.TURNING, GodFields.enemyRaces(god))),
  NATURE(0x4, 4, "The god's aura gives the faithful ", Powers::wards),
  SACRED(
      0x8,
      5,
      "Sacred to this god are: ",
      god -> unlessDenied(god, SpellPath.SUMMONING, god.get(TextField.RACE))),
  BLESSING(0x10, 6, "A blessing in this name draws on ", Powers::wards),
  IMMUNITIES(0x20, 8, "One possessed by this god is proof against: ", Tenet::immunities),
  PATHS(0x40, 12, "In magic the faithful are ", Powers::paths);

  private interface Telling {
    String of(Archetype god);
  }

  private final int bit;
  private final int bookLevel;
  private final String opening;

  @SuppressWarnings("ImmutableEnumChecker") // the lambdas hold no state
  private final Telling telling;

  Tenet(int bit, int bookLevel, String opening, Telling telling) {
    this.bit = bit;
    this.bookLevel = bookLevel;
    this.opening = opening;
    this.telling = telling;
  }

  /** The least level of a book that tells it. */
  public int bookLevel() {
    return bookLevel;
  }

  public int bit() {
    return bit;
  }

  /** The god's epithets, and then the tenets whose bits are given. */
  public static String account(Archetype god, int bits) {
    var text =
        new StringBuilder("Of " + god.name() + ".\n" + Strings.nullToEmpty(god.get(TextField.MSG)));
    for (Tenet tenet : values()) {
      String told = (bits & tenet.bit()) == 0 ? "" : tenet.telling.of(god);
      text.append(told.isEmpty() ? "" : tenet.opening + told + ".\n");
    }
    return text.toString();
  }

  /** What the god's priests can make no use of goes untold. */
  private static String unlessDenied(Archetype god, SpellPath path, @Nullable String races) {
    return (god.get(IntField.PATH_DENIED) & path.bit()) != 0 ? "" : Strings.nullToEmpty(races);
  }

  private static String immunities(Archetype god) {
    return AttackType.ALL.stream()
        .filter(attack -> god.get(attack.resistance()) >= 100)
        .map(AttackType::title)
        .collect(joining(", "));
  }
}

package org.crosswind.tools.treasure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.crosswind.tools.Decimals;

/** Odds as lines of text. */
public final class OddsText {
  private OddsText() {}

  public static List<String> of(ListOdds odds) {
    var lines = new ArrayList<String>();
    tree(odds.tree(), "", lines);
    lines.add("");
    lines.add(
        "One roll of "
            + odds.list()
            + " at difficulty "
            + odds.difficulty()
            + " gives"
            + (odds.items().isEmpty() ? " nothing." : ":"));
    if (!odds.items().isEmpty()) {
      lines.add(row("probability", "expected", "archetype"));
    }
    odds.items()
        .forEach(
            item ->
                lines.add(
                    row(
                        Decimals.of(item.probability()),
                        Decimals.of(item.expected()),
                        item.arch())));
    return lines;
  }

  static List<String> of(Drops drops, int difficulty) {
    if (drops.sources().isEmpty()) {
      return List.of("No treasure list gives " + drops.arch() + ".");
    }
    var lines = new ArrayList<>(List.of(row("probability", "expected", "list")));
    for (Drops.Drop drop : drops.sources()) {
      lines.add(
          row(
              Decimals.of(drop.probability()),
              Decimals.of(drop.expected()),
              drop.list()
                  + (drop.difficulty() == difficulty
                      ? ""
                      : " (at difficulty " + drop.difficulty() + ")")
                  + (drop.carriers().isEmpty()
                      ? ""
                      : ", carried by " + String.join(", ", drop.carriers()))));
    }
    return lines;
  }

  private static String row(String probability, String expected, String name) {
    return String.format(Locale.ROOT, "%-14s %-14s %s", probability, expected, name);
  }

  private static void tree(OddsNode node, String indent, List<String> lines) {
    String label =
        switch (node.kind()) {
          case "arch" -> node.name() + (node.count() > 1 ? " x" + Decimals.of(node.count()) : "");
          case "treasure" -> node.name() + ": each of";
          case "treasureone" -> node.name() + ": one of";
          case "yes" -> "and then";
          case "no" -> "or else";
          default -> node.kind();
        };
    lines.add(
        indent
            + (indent.isEmpty() ? "" : Decimals.percent(node.chance()) + " ")
            + label
            + (node.note().isEmpty() ? "" : " (" + node.note() + ")"));
    node.children().forEach(child -> tree(child, indent + "  ", lines));
  }
}

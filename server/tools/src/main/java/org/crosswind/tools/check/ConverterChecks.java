package org.crosswind.tools.check;

import com.google.common.base.Strings;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.game.mechanisms.ConverterTerms;
import org.crosswind.tools.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Finds converters that give more value than they take. In a shop the product has to be paid for,
 * unless it is money.
 */
record ConverterChecks(Content content, boolean allowed) {
  void check(MapSurvey map, Placed placed, Consumer<Finding> report) {
    if (!(placed.object() instanceof Blueprint converter)
        || converter.type() != ObjectType.CONVERTER) {
      return;
    }
    var terms = new ConverterTerms(converter);
    String wanted = Strings.nullToEmpty(terms.wanted());
    Archetype goods = terms.takesMoney() ? null : cheapest(wanted, terms);
    if (goods == null && !terms.takesMoney()) {
      if (!wanted.isEmpty()) {
        report.accept(
            placed
                .warning(
                    "converter",
                    "slaying",
                    placed + " takes '" + wanted + "', which is no archetype")
                .suggesting(
                    Spelling.nearest(
                        wanted, content.archetypes().all().stream().map(Archetype::id).toList())));
      }
      return;
    }
    long taken =
        (long) Math.max(1, terms.batchSize()) * (goods == null ? 1 : goods.get(IntField.VALUE));
    // Where the settings allow profit, goods of no value are trophies that are traded for a reward.
    if (allowed && taken == 0) {
      return;
    }
    for (Attributes product : products(converter)) {
      long given = (long) terms.yieldOf(product) * product.get(IntField.VALUE);
      if (given > taken && (product.type() == ObjectType.MONEY || !map.isInShop(placed))) {
        report.accept(
            placed.warning(
                "converter",
                "",
                placed
                    + " mints money: it takes "
                    + wanted
                    + " of value "
                    + taken
                    + " and gives "
                    + product.name()
                    + " of value "
                    + given
                    + (allowed ? "" : ", so the server keeps it out of order")));
      }
    }
  }

  private @Nullable Archetype cheapest(String wanted, ConverterTerms terms) {
    return (wanted.contains("*")
            ? content.archetypes().all().stream()
            : Stream.ofNullable(content.archetypes().find(wanted)))
        .filter(terms::names)
        .min(
            Comparator.comparing((Archetype each) -> each.is(Flag.NO_PICK))
                .thenComparingInt(each -> each.get(IntField.VALUE)))
        .orElse(null);
  }

  private List<? extends Attributes> products(Blueprint converter) {
    List<Blueprint> patterns =
        converter.inventory().stream()
            .filter(item -> item.type() != ObjectType.EVENT_CONNECTOR)
            .toList();
    return patterns.isEmpty()
        ? Stream.ofNullable(content.archetypes().find(converter.get(TextField.OTHER_ARCH))).toList()
        : patterns;
  }
}

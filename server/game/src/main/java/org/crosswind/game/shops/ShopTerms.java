package org.crosswind.game.shops;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.content.text.Printable;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A shop's greed, speciality and other terms, from its map's header.
 *
 * @param likings how much it wants each type, from -100 to 100
 * @param otherwise the same for every other type; null if the header does not say
 * @param greed multiplies what it asks and divides what it offers
 * @param least it buys nothing for less apiece; 0 for no limit
 * @param most it pays no more than this apiece; 0 for no limit
 * @param race customers of other races get worse prices; empty for none
 * @param faults what in the header made no sense, and was left out
 */
public record ShopTerms(
    Map<ObjectType, Integer> likings,
    @Nullable Integer otherwise,
    double greed,
    int least,
    int most,
    String race,
    List<String> faults) {
  private static final Logger LOG = LoggerFactory.getLogger(ShopTerms.class);
  private static final double LEAST_GREED = 0.001;
  private static final double MOST_GREED = 1_000_000;

  /** Where the header's name for a type is not the type's own. */
  private static final Map<String, ObjectType> ALIASES =
      Map.of(
          "itembuilder",
          ObjectType.BUILDER,
          "buildingmaterial",
          ObjectType.MATERIAL,
          "bric-a-brac",
          ObjectType.MISC_OBJECT,
          "projectile",
          ObjectType.THROWN_OBJECT,
          "inventorychecker",
          ObjectType.CHECK_INV,
          "inventorylist",
          ObjectType.SHOP_INVENTORY,
          "cfhandle",
          ObjectType.HANDLE,
          "potioneffect",
          ObjectType.POTION_RESIST_EFFECT,
          "closedcontainer",
          ObjectType.CLOSE_CONTAINER);

  public static ShopTerms of(GameMap map) {
    return map.role(
        ShopTerms.class,
        () -> {
          ShopTerms terms = read(map.header());
          terms.faults.forEach(
              fault -> LOG.warn("{}: {}", Printable.of(map.path()), Printable.of(fault)));
          return terms;
        });
  }

  static ShopTerms read(MapHeader header) {
    var faults = new ArrayList<String>();
    var likings = new LinkedHashMap<ObjectType, Integer>();
    Integer otherwise = null;
    for (String entry :
        Splitter.on(';').trimResults().omitEmptyStrings().split(header.text("shopitems"))) {
      List<String> parts = Splitter.on(':').limit(2).trimResults().splitToList(entry);
      String name = parts.get(0);
      Integer number =
          parts.size() == 1
              ? Integer.valueOf(0)
              : Ints.tryParse(CharMatcher.is('+').trimLeadingFrom(parts.get(1)));
      if (number == null) {
        faults.add("shopitems: '" + entry + "' needs a whole number after the colon");
      }
      int liking = number == null ? 0 : Ints.constrainToRange(number, -100, 100);
      ObjectType type = typeNamed(name);
      if (type != null) {
        likings.put(type, liking);
      } else if (name.startsWith("*")) {
        otherwise = otherwise == null ? Integer.valueOf(liking) : otherwise;
      } else {
        faults.add("shopitems: '" + name + "' is not a type of object");
      }
    }
    double greed = greed(header.text("shopgreed"), faults);
    return new ShopTerms(
        likings,
        otherwise,
        greed,
        header.get(MapHeader.Figure.SHOPMIN),
        header.get(MapHeader.Figure.SHOPMAX),
        header.text("shoprace"),
        faults);
  }

  private static double greed(String text, List<String> faults) {
    Double greed = Doubles.tryParse(text);
    if (greed != null && greed >= LEAST_GREED && greed <= MOST_GREED) {
      return greed;
    }
    if (!text.isEmpty() && (greed == null || greed != 0)) {
      faults.add("shopgreed: '" + text + "' is not a number from 0.001 to 1000000");
    }
    return 1;
  }

  private static @Nullable ObjectType typeNamed(String name) {
    Integer number = Ints.tryParse(name);
    String key = normalised(name);
    String singular = key.endsWith("s") ? key.substring(0, key.length() - 1) : key;
    for (ObjectType type : ObjectType.values()) {
      String own = normalised(type.name());
      if (number != null ? number == type.number() : own.equals(key) || own.equals(singular)) {
        return type;
      }
    }
    return ALIASES.get(singular);
  }

  private static String normalised(String name) {
    return CharMatcher.anyOf(" _").removeFrom(Ascii.toLowerCase(name));
  }

  /** From 0.1 for what the shop hates to 1 for its speciality. */
  double interest(GameObject item) {
    Integer liking = likings.getOrDefault(item.type(), otherwise);
    // 1.75 prices a type that the header does not cover as very slightly liked.
    return Math.max(0.1, 0.5 + 0.5 * (liking == null ? 0.001 : liking / 100.0));
  }

  double approval(GameObject customer) {
    return race.isEmpty() || race.equals(customer.get(TextField.RACE)) ? 1 : 0.8;
  }
}

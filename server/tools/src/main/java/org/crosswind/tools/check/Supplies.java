package org.crosswind.tools.check;

import com.google.common.base.Ascii;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.lore.Formula;
import org.crosswind.content.treasure.Artifact;
import org.crosswind.content.treasure.Treasure;
import org.crosswind.content.treasure.TreasureList;
import org.crosswind.game.fields.KeyFields;
import org.crosswind.tools.Spelling;
import org.crosswind.tools.recipes.Goods;
import org.jspecify.annotations.Nullable;

/**
 * What can be had anywhere in the world. The maps that were not asked about are read only if
 * something is not found without them.
 */
final class Supplies {
  /** How map makers mark a door that is meant never to open. */
  private static final Pattern KEYLESS = Pattern.compile("(?i)no[_ ]?(key|way)");

  private final Set<String> keys = new HashSet<>();
  private final Set<String> labels = new HashSet<>();
  private final ScriptTexts scripts;
  private @Nullable Supplier<List<MapSurvey>> unread;

  Supplies(
      Content content,
      Goods goods,
      ScriptTexts scripts,
      List<MapSurvey> read,
      Supplier<List<MapSurvey>> unread) {
    this.scripts = scripts;
    this.unread = unread;
    labels.addAll(goods.labels());
    Stream.<Attributes>concat(
            content.archetypes().all().stream()
                .flatMap(
                    archetype ->
                        Stream.concat(Stream.of(archetype), archetype.inventory().stream())),
            content.artifacts().all().stream().map(Artifact::changes))
        .filter(thing -> thing.type() == ObjectType.SPECIAL_KEY)
        .flatMap(key -> Stream.ofNullable(KeyFields.code(key)))
        .forEach(keys::add);
    content.treasures().all().stream()
        .flatMap(TreasureList::everyEntry)
        .flatMap(entry -> Stream.ofNullable(entry.get(Treasure.Change.CHANGE_SLAYING)))
        .forEach(keys::add);
    read.forEach(this::add);
  }

  private void add(MapSurvey map) {
    keys.addAll(map.keys);
    labels.addAll(map.labels);
  }

  private boolean has(Set<String> names, String name) {
    Supplier<List<MapSurvey>> rest = unread;
    if (rest != null && !names.contains(name)) {
      unread = null;
      rest.get().forEach(this::add);
    }
    return names.contains(name);
  }

  void checkLock(Placed door, Consumer<Finding> report) {
    String code = KeyFields.code(door.object());
    if (door.object().type() == ObjectType.LOCKED_DOOR
        && code != null
        && !KEYLESS.matcher(code).lookingAt()
        && !scripts.anyQuotes(code)
        && !has(keys, code)) {
      report.accept(
          door.warning(
                  "lock",
                  "slaying",
                  door + " is locked with '" + code + "', and no key has that slaying")
              .suggesting(Spelling.nearest(code, new TreeSet<>(keys))));
    }
  }

  void checkIngredient(Formula formula, Formula.Ingredient ingredient, Consumer<Finding> report) {
    String name = Ascii.toLowerCase(ingredient.name());
    if (!scripts.anyQuotes(ingredient.name()) && !has(labels, name)) {
      report.accept(
          Finding.warning(
                  "formula",
                  formula.source(),
                  "nothing in the world is called '"
                      + ingredient.name()
                      + "', so this ingredient cannot be had")
              .suggesting(Spelling.nearest(name, new TreeSet<>(labels))));
    }
  }
}

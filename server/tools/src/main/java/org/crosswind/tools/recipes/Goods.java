package org.crosswind.tools.recipes;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.crosswind.content.Content;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.treasure.Artifact;
import org.crosswind.content.treasure.Treasure;
import org.crosswind.content.treasure.TreasureList;
import org.crosswind.game.shops.Prices;
import org.crosswind.world.GameObject;
import org.crosswind.world.World;
import org.jspecify.annotations.Nullable;

/**
 * The things that archetypes, artifacts and treasure lists can make, by the names that formulae
 * call them.
 */
public final class Goods {
  private record Kind(Archetype archetype, @Nullable Artifact artifact) {}

  private final Content content;
  private final World world = new World(object -> false);
  private final Map<String, Kind> byLabel = new LinkedHashMap<>();

  public Goods(Content content) {
    this.content = content;
    content.archetypes().all().stream()
        .sorted(
            Comparator.comparing(
                archetype ->
                    archetype.is(Flag.NO_PICK)
                        || archetype.isInvisible()
                        || archetype.is(Flag.ALIVE)))
        .forEach(archetype -> byLabel.putIfAbsent(label(archetype), new Kind(archetype, null)));
    for (Archetype archetype : content.archetypes().all()) {
      for (Artifact artifact : content.artifacts().forTypeOf(archetype)) {
        if (!artifact.isNone() && artifact.allows(archetype, archetype)) {
          add(archetype.name(), "of " + artifact.name(), new Kind(archetype, artifact));
        }
      }
    }
    content.treasures().all().stream().flatMap(TreasureList::everyEntry).forEach(this::addRenamed);
    content.archetypes().all().stream()
        .filter(archetype -> archetype.is(Flag.MONSTER))
        .forEach(
            monster ->
                addFlesh(
                    monster, (label, part) -> byLabel.putIfAbsent(label, new Kind(part, null))));
  }

  /** The name and title, in lower case. */
  public static String label(Attributes item) {
    return label(item.name(), item.get(TextField.TITLE));
  }

  private static String label(String name, @Nullable String title) {
    return Ascii.toLowerCase(title == null ? name : name + " " + title);
  }

  private void add(String name, @Nullable String title, Kind kind) {
    byLabel.putIfAbsent(label(name, title), kind);
  }

  private void addRenamed(Treasure entry) {
    Archetype archetype = content.archetypes().find(entry.arch());
    if (archetype != null) {
      add(
          entry.texts().getOrDefault(Treasure.Change.CHANGE_NAME, archetype.name()),
          entry.texts().getOrDefault(Treasure.Change.CHANGE_TITLE, archetype.get(TextField.TITLE)),
          new Kind(archetype, null));
    }
  }

  /**
   * Hands over the label and archetype of each body part that the monster can leave. Any thread may
   * call it.
   */
  public void addFlesh(Attributes monster, BiConsumer<String, Archetype> each) {
    var seen = new HashSet<String>();
    var waiting =
        new ArrayDeque<>(List.of(Strings.nullToEmpty(monster.get(TextField.RANDOMITEMS))));
    while (!waiting.isEmpty()) {
      TreasureList list = content.treasures().find(waiting.remove());
      if (list != null && seen.add(list.name())) {
        list.everyEntry()
            .forEach(
                entry -> {
                  waiting.add(entry.list());
                  Archetype part = content.archetypes().find(entry.arch());
                  if (part != null && part.type() == ObjectType.FLESH) {
                    each.accept(
                        label(monster.name() + "'s " + part.name(), part.get(TextField.TITLE)),
                        part);
                  }
                });
      }
    }
  }

  public Set<String> labels() {
    return Collections.unmodifiableSet(byLabel.keySet());
  }

  /** What one is worth in silver; null if nothing goes by the name. */
  public @Nullable Long worth(String name) {
    Kind kind = byLabel.get(Ascii.toLowerCase(name));
    return kind == null ? null : worth(kind.archetype, kind.artifact);
  }

  long worth(Archetype archetype, @Nullable Artifact artifact) {
    GameObject item = world.create(archetype);
    if (artifact != null) {
      content.artifacts().apply(artifact, item);
    }
    item.set(IntField.NROF, 1);
    item.set(Flag.IDENTIFIED, true);
    return Prices.worth(item);
  }
}

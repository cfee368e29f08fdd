package org.crosswind.tools.atlas;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.crosswind.content.Content;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.lore.Race;
import org.crosswind.content.maps.MapFile;
import org.crosswind.content.maps.MapHeader;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.text.Problems;
import org.crosswind.tools.recipes.Crafter;
import org.crosswind.tools.recipes.RecipeBook;
import org.jspecify.annotations.Nullable;

/** Lists what can be searched for. */
final class Indexer {
  private Indexer() {}

  static List<Hit> definitions(Content content) {
    var hits = new ArrayList<Hit>();
    Set<Archetype> parts =
        content.archetypes().all().stream()
            .flatMap(each -> each.parts().stream())
            .map(Archetype.Part::archetype)
            .collect(Collectors.toSet());
    content.archetypes().all().stream()
        .filter(each -> !parts.contains(each))
        .forEach(
            each ->
                hits.add(
                    Hit.of(
                        Hit.Kind.ARCHETYPE,
                        each.name(),
                        each.id(),
                        words(each.get(TextField.TITLE), each.get(TextField.MSG)))));
    content
        .treasures()
        .all()
        .forEach(
            each ->
                hits.add(
                    Hit.of(
                        Hit.Kind.TREASURE_LIST,
                        each.name(),
                        each.name(),
                        each.everyEntry()
                            .map(entry -> entry.arch() + entry.list())
                            .distinct()
                            .collect(joining(" ")))));
    new RecipeBook(content, Crafter.at(1))
        .all()
        .forEach(
            each ->
                hits.add(
                    Hit.of(
                        Hit.Kind.RECIPE,
                        each.name(),
                        each.name(),
                        each.ingredients().stream().map(Object::toString).collect(joining(", ")))));
    content
        .artifacts()
        .all()
        .forEach(
            each ->
                hits.add(
                    Hit.of(
                        Hit.Kind.ARTIFACT,
                        each.name(),
                        each.source().toString(),
                        String.join(", ", each.allowed()))));
    content
        .quests()
        .all()
        .forEach(
            each ->
                hits.add(
                    Hit.of(
                        Hit.Kind.QUEST,
                        each.title(),
                        each.code(),
                        each.description()
                            + each.steps().stream()
                                .map(step -> "\n" + step.number() + ": " + step.description())
                                .collect(joining()))));
    content
        .regions()
        .all()
        .forEach(
            each ->
                hits.add(
                    Hit.of(
                        Hit.Kind.REGION,
                        each.name(),
                        each.source().toString(),
                        words(each.longName(), each.message()))));
    content
        .races()
        .all()
        .forEach(
            each ->
                hits.add(
                    Hit.of(
                        Hit.Kind.RACE,
                        each.name(),
                        each.source().toString(),
                        each.members().stream()
                            .map(Race.Member::archetype)
                            .collect(joining(" ")))));
    content
        .messages()
        .forEach(
            each ->
                hits.add(
                    Hit.of(
                        Hit.Kind.BOOK,
                        each.title().isEmpty() ? each.id() : each.title(),
                        each.source().toString(),
                        each.text())));
    return hits;
  }

  /** The map itself, and each different thing on it once. */
  static List<Hit> map(Content content, String path) {
    MapFile file = content.readMap(path, new Problems());
    if (file == null) {
      return List.of(Hit.of(Hit.Kind.MAP, path, path, ""));
    }
    MapHeader header = file.header();
    var found = new LinkedHashMap<List<String>, Hit>();
    found.put(
        List.of(),
        Hit.of(
            Hit.Kind.MAP,
            header.name().isEmpty() ? path : header.name(),
            path,
            words(header.text("region"), header.text("msg"), header.text("maplore"))));
    file.objects().forEach(object -> add(object, object, path, found));
    return List.copyOf(found.values());
  }

  private static void add(
      Blueprint object, Blueprint outermost, String path, Map<List<String>, Hit> found) {
    String id = object.archetype().id();
    String text =
        object.values().equals(object.archetype().values())
            ? id
            : words(
                id,
                object.get(TextField.TITLE),
                object.get(TextField.SLAYING),
                object.get(TextField.RANDOMITEMS),
                object.get(TextField.OTHER_ARCH),
                object.get(TextField.MSG));
    found.compute(
        List.of(object.name(), text),
        (key, first) ->
            first == null
                ? new Hit(
                    Hit.Kind.OBJECT, object.name(), path, text, outermost.x(), outermost.y(), 1)
                : new Hit(
                    first.kind(),
                    first.title(),
                    path,
                    first.text(),
                    first.x(),
                    first.y(),
                    first.count() + 1));
    object.inventory().forEach(item -> add(item, outermost, path, found));
  }

  private static String words(@Nullable String... parts) {
    return Arrays.stream(parts).filter(part -> !Strings.isNullOrEmpty(part)).collect(joining("; "));
  }
}

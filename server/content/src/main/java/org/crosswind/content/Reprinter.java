package org.crosswind.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.crosswind.content.faces.FaceFile;
import org.crosswind.content.faces.FaceSet;
import org.crosswind.content.lore.BookMessage;
import org.crosswind.content.lore.Formula;
import org.crosswind.content.lore.Quest;
import org.crosswind.content.lore.Race;
import org.crosswind.content.maps.MapFile;
import org.crosswind.content.maps.Region;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.objects.ArchetypesBuilder;
import org.crosswind.content.objects.ObjectBinder;
import org.crosswind.content.objects.ObjectText;
import org.crosswind.content.objects.ObjectWriter;
import org.crosswind.content.text.Catalogue;
import org.crosswind.content.text.LineWriter;
import org.crosswind.content.text.Lines;
import org.crosswind.content.treasure.Artifact;
import org.crosswind.content.treasure.Material;
import org.crosswind.content.treasure.TreasureList;
import org.jspecify.annotations.Nullable;

/** Reads a file and writes it again in standard form. */
public final class Reprinter {
  private Reprinter() {}

  /**
   * @param kind null for a map
   * @param content what names in the file are looked up in
   */
  public static String reprint(Lines lines, @Nullable FileKind kind, Content content) {
    ObjectBinder binder = content.binder(lines.problems());
    if (kind == null) {
      MapFile map = MapFile.read(lines, binder);
      return map == null ? "" : map.text();
    }
    var out = new LineWriter();
    switch (kind) {
      case FACE_SETS -> FaceSet.write(FaceSet.read(lines), out);
      case FACES -> FaceFile.read(lines).write(out);
      case MATERIALS -> Material.read(lines).forEach(material -> material.write(out));
      case ARCHETYPES -> archetypes(lines, content, out);
      case TREASURES -> TreasureList.read(lines).forEach(list -> list.write(out));
      case ARTIFACTS -> Artifact.read(lines).forEach(artifact -> artifact.bind(binder).write(out));
      case FORMULAE -> {
        var formulae = new ArrayList<Formula>();
        if (Formula.read(lines, formulae)) {
          out.line("Remove", "*");
        }
        formulae.forEach(formula -> formula.write(out));
      }
      case RACES -> Race.read(lines).forEach(race -> race.write(out));
      case MESSAGES -> BookMessage.read(lines).forEach(message -> message.write(out));
      case REGIONS -> Region.read(lines).forEach(region -> region.write(out));
      case QUESTS ->
          Quest.read(lines, include -> out.line("include", include.value()))
              .forEach(quest -> quest.write(out));
      case PICTURE, PACKED_PICTURES, ATTACK_MESSAGES, BELLS, CITY_LIFE, UNSUPPORTED ->
          lines.problems().error(lines.start(), "this kind of file has no standard form");
    }
    return out.toString();
  }

  private static void archetypes(Lines lines, Content content, LineWriter out) {
    List<ObjectText> definitions = ObjectText.readAll(lines, "object");
    var builder = new ArchetypesBuilder(lines.problems(), content.archetypes());
    builder.add(definitions);
    Catalogue<Archetype> built = builder.build(content.faces(), (name, values) -> {});
    definitions.stream()
        .filter(text -> !text.more())
        .map(text -> built.find(text.name()))
        .filter(Objects::nonNull)
        .forEach(archetype -> ObjectWriter.write(archetype, out));
  }
}

package org.crosswind.content;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.faces.Faces;
import org.crosswind.content.lore.BookMessage;
import org.crosswind.content.lore.Formula;
import org.crosswind.content.lore.Quest;
import org.crosswind.content.lore.Race;
import org.crosswind.content.maps.Region;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.objects.Succession;
import org.crosswind.content.text.Catalogue;
import org.crosswind.content.treasure.Artifact;
import org.crosswind.content.treasure.Artifacts;
import org.crosswind.content.treasure.Material;
import org.crosswind.content.treasure.TreasureList;

/** One immutable set of definitions, as {@link Content} shows them. */
record Definitions(
    Faces faces,
    Catalogue<Archetype> archetypes,
    Catalogue<TreasureList> treasures,
    Artifacts artifacts,
    Catalogue<Material> materials,
    List<Formula> formulae,
    Catalogue<Race> races,
    List<BookMessage> messages,
    Catalogue<Region> regions,
    Catalogue<Quest> quests,
    List<Path> featureFiles,
    List<Path> mapFolders) {

  Definitions withMapFolder(Path folder) {
    return new Definitions(
        faces,
        archetypes,
        treasures,
        artifacts,
        materials,
        formulae,
        races,
        messages,
        regions,
        quests,
        featureFiles,
        Stream.concat(Stream.of(folder), mapFolders.stream()).toList());
  }

  /** The same set, in terms of the archetypes that objects in play already have. */
  Definitions through(Succession succession) {
    var lasting =
        new Catalogue<>(archetypes.all().stream().map(succession::lasting).toList(), Archetype::id);
    List<Artifact> all =
        artifacts.all().stream()
            .map(
                a ->
                    new Artifact(
                        a.name(),
                        a.allowed(),
                        a.chance(),
                        a.difficulty(),
                        succession.lasting(a.changes()),
                        a.source()))
            .toList();
    return new Definitions(
        faces,
        lasting,
        treasures,
        new Artifacts(all, faces, lasting),
        materials,
        formulae,
        races,
        messages,
        regions,
        quests,
        featureFiles,
        mapFolders);
  }
}

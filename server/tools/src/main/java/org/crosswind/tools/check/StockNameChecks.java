package org.crosswind.tools.check;

import com.google.common.base.Ascii;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.FileKind;
import org.crosswind.content.StockName;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.lore.BookMessage;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.text.Source;
import org.crosswind.game.knowledge.KnowledgeType;
import org.crosswind.game.magic.SpellKind;

/** Warns of each {@link StockName} that a world needs and lacks. */
final class StockNameChecks {
  private static final String STYLES = "/styles/";
  private static final int HEALTH_BAR_STEPS = 30;

  /** If a family lacks more names than this, one warning stands for them all. */
  private static final int MOST_WARNINGS = 12;

  private final Content content;
  private final Map<String, Path> files;

  /**
   * @param files everything in the folders of maps, by map path
   */
  StockNameChecks(Content content, Map<String, Path> files) {
    this.content = content;
    this.files = files;
  }

  /** Each warning points at the first definition in scope that needs the name. */
  void check(Predicate<Source> inScope, Consumer<Finding> report) {
    for (StockName entry : StockName.values()) {
      List<String> missing = names(entry).filter(name -> !has(entry.kind(), name)).toList();
      if (!missing.isEmpty()) {
        definitionsWith(entry.need())
            .filter(inScope)
            .findFirst()
            .ifPresent(source -> warnings(entry, missing, source).forEach(report));
      }
    }
  }

  private static Stream<Finding> warnings(StockName entry, List<String> missing, Source source) {
    boolean many = missing.size() > MOST_WARNINGS;
    String others = many ? " or " + (missing.size() - 1) + " more like it" : "";
    return missing.stream()
        .limit(many ? 1 : MOST_WARNINGS)
        .map(name -> "no " + describe(entry.kind(), name) + others + ", so " + entry.consequence())
        .map(message -> Finding.warning("stock", source, message));
  }

  private static String describe(StockName.Kind kind, String name) {
    return switch (kind) {
      case ARCHETYPE -> "archetype '" + name + "'";
      case TREASURE_LIST -> "treasure list '" + name + "'";
      case FACE -> "face '" + name + "'";
      case STYLE -> "style '" + STYLES + name + "'";
    };
  }

  private boolean has(StockName.Kind kind, String name) {
    return switch (kind) {
      case ARCHETYPE -> content.archetypes().find(name) != null;
      case TREASURE_LIST -> content.treasures().find(name) != null;
      case FACE -> content.faces().find(name) != null;
      case STYLE ->
          files.containsKey(STYLES + name) || filesUnder(STYLES + name + "/").findAny().isPresent();
    };
  }

  /** The entry's name, or the names of its family that this world could be asked for. */
  private Stream<String> names(StockName entry) {
    return switch (entry) {
      case GOD_ALTAR ->
          content.archetypesOf(ObjectType.GOD).stream()
              .map(god -> entry.id(Ascii.toLowerCase(god.name())));
      case DRAGON_ABILITIES -> Stream.of("fire", "cold", "elec", "poison").map(entry::id);
      case KNOWLEDGE_FACE -> Stream.of(KnowledgeType.values()).map(KnowledgeType::faceName);
      case HEALTH_BAR ->
          Stream.of("standard", "poisoned", "diseased", "poisoned_diseased")
              .flatMap(
                  state ->
                      IntStream.rangeClosed(1, HEALTH_BAR_STEPS)
                          .mapToObj(step -> entry.id(state + "_" + step)));
      default -> entry.need() == StockName.Need.OPTIONAL ? Stream.of() : Stream.of(entry.id());
    };
  }

  private Stream<Source> definitionsWith(StockName.Need need) {
    return switch (need) {
      case OPTIONAL -> Stream.of();
      case PLAY -> archetypes(ObjectType.PLAYER, race -> true);
      case DRAGONS ->
          archetypes(ObjectType.PLAYER, race -> "dragon".equals(race.get(TextField.RACE)));
      case RANDOM_MAPS -> filesUnder(STYLES);
      case TOWNSFOLK -> content.files(FileKind.CITY_LIFE).stream().map(StockNameChecks::whole);
      case QUEST_BOOKS ->
          content.messages().stream()
              .filter(message -> !message.quest().isEmpty())
              .map(BookMessage::source);
      case GRACE_LIMITS -> archetypes(ObjectType.BOOK, gift -> gift.name().equals("grace limit"));
      case ALCHEMY_SPELLS -> spells(SpellKind.ALCHEMY);
      case BOMB_SPELLS -> spells(SpellKind.BOMB);
      case CONSECRATE_SPELLS -> spells(SpellKind.CONSECRATE);
      case DISEASE_SPELLS -> spells(SpellKind.CAUSE_DISEASE);
      case MANA_SPELLS -> spells(SpellKind.CHANGE_MANA);
      case MISSILE_SPELLS -> spells(SpellKind.CREATE_MISSILE);
      case PORTAL_SPELLS -> spells(SpellKind.TOWN_PORTAL);
      case PROBE_SPELLS -> spells(SpellKind.PROBE);
      case RUNE_SPELLS -> spells(SpellKind.RUNE);
      case SWARM_SPELLS -> spells(SpellKind.SWARM);
    };
  }

  private Stream<Source> spells(SpellKind kind) {
    return archetypes(ObjectType.SPELL, spell -> SpellKind.of(spell) == kind);
  }

  private Stream<Source> archetypes(ObjectType type, Predicate<Archetype> wanted) {
    return content.archetypesOf(type).stream().filter(wanted).map(Archetype::source);
  }

  private Stream<Source> filesUnder(String folder) {
    return files.entrySet().stream()
        .filter(file -> file.getKey().startsWith(folder))
        .map(file -> whole(file.getValue()));
  }

  private static Source whole(Path file) {
    return new Source(file.toString(), 0);
  }
}

package org.crosswind.python.api;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.crosswind.content.faces.Animation;
import org.crosswind.content.faces.Face;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.objects.FieldParser;
import org.crosswind.content.objects.ObjectWriter;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problems;
import org.crosswind.game.dialogue.Phrases;
import org.crosswind.game.information.TimeCommand;
import org.crosswind.game.monsters.Pets;
import org.crosswind.game.shops.Coinage;
import org.crosswind.game.wiring.Core;
import org.crosswind.world.GameTime;

/** The module's functions that find and make things in the world. */
final class WorldFunctions {
  private static final ImmutableList<String> PERIODS =
      ImmutableList.of("Night", "Dawn", "Morning", "Noon", "Evening", "Dusk");

  /** The hour at which each period but the first begins, and then the first again. */
  private static final ImmutableList<Integer> PERIOD_STARTS =
      ImmutableList.of(5, 8, 13, 15, 20, 23);

  private static final int DAYS_PER_WEEK = 7;

  private final ApiSection<ScriptCall> api;
  private final Core core;

  WorldFunctions(ApiSection<ScriptCall> api, Core core) {
    this.api = api;
    this.core = core;
  }

  void define(ArchetypeApi archetypes, MapApi maps, PartyApi parties, Coinage coinage) {
    api.function(
        "CreateObjectByName(name: str) -> Object | None",
        "A new object that is nowhere yet, by its archetype's name or else its own. It gets no random treasure.",
        (call, a) -> archetypes.create(a.text(0)));
    api.function(
        "CreateObject() -> Object",
        "A new object with no properties, which is nowhere yet.",
        (call, a) -> archetypes.blank());
    api.function(
        "FindPlayer(name: str) -> Player | None",
        "The player of that name, if in the game.",
        (call, a) -> core.roster.named(a.text(0)));
    api.function(
        "GetPlayers() -> list[Player]", "Everyone in the game.", (call, a) -> core.roster.all());
    api.function(
        "GetFriendlyList() -> list[Object]",
        "The players and their pets.",
        (call, a) ->
            core.roster.all().stream()
                .flatMap(
                    player ->
                        Stream.concat(Stream.of(player.body()), Pets.of(player.body()).stream()))
                .toList());
    api.function("GetParties() -> list[Party]", "Every party.", (call, a) -> parties.all());
    api.function(
        "GetRegions() -> list[Region]", "Every region.", (call, a) -> core.content.regions().all());
    api.function(
        "GetArchetypes() -> list[Archetype]",
        "Every archetype.",
        (call, a) -> core.content.archetypes().all());
    api.function(
        "GetMaps() -> list[Map]", "The maps that are loaded.", (call, a) -> core.maps.all());
    api.function(
        "MapHasBeenLoaded(path: str) -> Map | None",
        "The map, if it is loaded.",
        (call, a) -> maps.loaded(a.text(0)));
    api.function(
        "ReadyMap(path: str, flags: int = 0) -> Map | None",
        "The map, loaded if need be while the game waits. The path says whether it is private, so the flags have no effect.",
        (call, a) -> maps.ready(a.text(0)));
    api.function(
        "CreateMap(width: int, height: int) -> Map",
        "A new, empty map. It is not saved.",
        (call, a) -> maps.create(a.integer(0), a.integer(1)));
    api.function(
        "FindFace(name: str) -> int",
        "A picture's number, or 0.",
        (call, a) ->
            Optional.ofNullable(core.content.faces().find(a.text(0))).map(Face::number).orElse(0));
    api.function(
        "FindAnimation(name: str) -> int",
        "An animation's number, or 0.",
        (call, a) ->
            Optional.ofNullable(core.content.faces().findAnimation(a.text(0)))
                .map(Animation::number)
                .orElse(0));
    api.function(
        "MatchString(text: str, pattern: str) -> int",
        "Whether the text matches, as for an @match line.",
        (call, a) -> Phrases.parse(a.text(1)).matches(a.text(0)));
    api.function(
        "CostStringFromValue(silver: int, largest_coin: int = 0) -> str",
        "A sum in words. The largest coin to count in is amber (0), jade, platinum, gold or silver (4).",
        (call, a) -> coinage.describe(a.whole(0), a.integer(1, 0)));
    calendar();
    texts();
  }

  private void calendar() {
    api.function(
        "GetTime() -> list[int]",
        "The year, month, day, hour, minute, weekday, week of the month, season and period of the day, each from 0.",
        (call, a) -> {
          GameTime now = core.clock.time();
          long period =
              PERIOD_STARTS.stream().filter(start -> start <= now.hour()).count() % PERIODS.size();
          return List.of(
              now.year(),
              now.month(),
              now.day(),
              now.hour(),
              now.minute(),
              now.day() % DAYS_PER_WEEK,
              now.day() / DAYS_PER_WEEK,
              now.season(),
              period);
        });
    names("GetPeriodofdayName(period: int)", "", PERIODS);
    names("GetWeekdayName(weekday: int)", "the Day of ", TimeCommand.DAYS);
    names("GetSeasonName(season: int)", "The Season of ", TimeCommand.SEASONS);
    names("GetMonthName(month: int)", "Month of ", TimeCommand.MONTHS);
  }

  private void names(String declaration, String prefix, List<String> names) {
    api.function(
        declaration + " -> str | None",
        "Such as \"" + prefix + names.get(0) + "\".",
        (call, a) ->
            a.whole(0) >= 0 && a.whole(0) < names.size() ? prefix + names.get(a.integer(0)) : null);
  }

  private void texts() {
    api.function(
        "ObjectToText(object: Object) -> str",
        "An object and its contents as a map file has them. Only Crosswind has this.",
        (call, a) -> ObjectWriter.text(List.of(ScriptHandle.object(a, 0).snapshot())));
    api.function(
        "ObjectFromText(text: str) -> Object | None",
        "A new object from such a text. Only Crosswind has this.",
        (call, a) -> {
          var problems = new Problems();
          return core
              .content
              .binder(problems)
              .readAll(new Lines("the text", a.text(0), problems))
              .stream()
              .filter(read -> read.type() != ObjectType.PLAYER)
              .findFirst()
              .map(core.objects::create)
              .orElse(null);
        });
    api.procedure(
        "PatchObject(object: Object, lines: str)",
        "Sets fields by lines of a map file, such as \"level 3\". Only Crosswind has this.",
        (call, a) -> {
          var problems = new Problems();
          var lines = new Lines("the lines", a.text(1), problems);
          var parser = new FieldParser(core.content.faces(), problems);
          Stream.generate(lines::next)
              .takeWhile(Objects::nonNull)
              .forEach(line -> parser.apply(line, ScriptHandle.object(a, 0)));
          checkArgument(problems.errors().isEmpty(), "%s", problems.errors());
        });
  }
}

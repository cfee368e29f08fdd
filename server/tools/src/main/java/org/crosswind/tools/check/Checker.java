package org.crosswind.tools.check;

import com.google.common.base.Strings;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crosswind.content.Content;
import org.crosswind.content.Layer;
import org.crosswind.content.config.Config;
import org.crosswind.content.config.Setting;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.objects.ObjectText;
import org.crosswind.content.text.Problems;
import org.crosswind.content.text.TextFiles;
import org.crosswind.game.maps.ExitTerms;
import org.crosswind.python.runtime.Interpreter;
import org.crosswind.tools.MapTree;
import org.crosswind.tools.Progress;
import org.crosswind.tools.recipes.Goods;
import org.jspecify.annotations.Nullable;

/** Runs every check over a world, or a part of it. */
public final class Checker {
  private final Content content;
  private final Config config;
  private final CheckScope scope;
  private final Progress progress;
  private final SortedMap<String, Path> files;
  private final Hints hints;
  private final EngineSupport engine;
  private final FieldChecks fields;
  private final QuestChecks quests;
  private final HookChecks hooks;
  private final ScriptTexts texts;
  private final Goods goods;
  private final Collection<Finding> found = new ConcurrentLinkedQueue<>();

  private Checker(Content content, Config config, CheckScope scope, Progress progress) {
    this.content = content;
    this.config = config;
    this.scope = scope;
    this.progress = progress;
    files = MapTree.files(content);
    hints = new Hints(content, files.keySet());
    engine = new EngineSupport(content, config);
    fields = new FieldChecks(content, hints, engine);
    quests = new QuestChecks(content, hints);
    hooks = new HookChecks(content, hints, quests);
    texts = new ScriptTexts(content, files.keySet());
    goods = new Goods(content);
  }

  /**
   * Loads the layers and checks them.
   *
   * @param paths the files, folders or map paths to report on; empty for everything
   */
  public static CheckReport check(
      List<Layer> layers, @Nullable Path configFolder, List<Path> paths, Progress progress) {
    var scope = new CheckScope(paths, layers);
    var problems = new Problems();
    var checker =
        new Checker(
            Content.load(layers, problems), Config.check(configFolder, problems), scope, progress);
    problems.all().forEach(problem -> checker.found.add(checker.hints.of(problem)));
    return checker.run();
  }

  private CheckReport run() {
    // Jython starts on one thread, so the maps are read meanwhile.
    CompletableFuture<Integer> scripts = CompletableFuture.supplyAsync(this::scripts);
    List<MapSurvey> maps = survey(true);
    var exits = new ExitChecks(content, hints, maps);
    var supplies = new Supplies(content, goods, texts, maps, () -> survey(false));
    var wiring = new WiringChecks(engine, texts);
    var converters =
        new ConverterChecks(content, config.settings().isOn(Setting.ALLOW_BROKEN_CONVERTERS));
    for (MapSurvey map : maps) {
      found.addAll(map.findings);
      map.hooks.stream()
          .filter(
              hook -> hook.placed().sets(hook.scriptKey()) || hook.placed().sets(hook.optionsKey()))
          .forEach(hook -> hooks.check(hook, found::add));
      if (map.header != null && !map.isPalette()) {
        exits.check(map, map.header, found::add);
        wiring.check(map, found::add);
        for (Placed placed : map.notable) {
          supplies.checkLock(placed, found::add);
          converters.check(map, placed, found::add);
        }
      }
    }
    archetypes(exits);
    new TreasureChecks(content, hints).check(found::add);
    new FormulaChecks(content, hints, supplies)
        .check(source -> scope.has(source.file()), found::add);
    new StockNameChecks(content, files).check(source -> scope.has(source.file()), found::add);
    quests.conditions(found::add);
    int dialogs = dialogs(maps);
    int compiled = scripts.join();
    List<Finding> sorted =
        found.stream()
            .filter(finding -> scope.has(finding.file()))
            .distinct()
            .sorted(
                Comparator.comparing(Finding::file)
                    .thenComparingInt(Finding::line)
                    .thenComparing(Finding::message))
            .toList();
    long errors = sorted.stream().filter(Finding::isError).count();
    return new CheckReport(maps.size(), compiled, dialogs, errors, sorted.size() - errors, sorted);
  }

  private List<MapSurvey> survey(boolean inScope) {
    List<Map.Entry<String, Path>> maps =
        files.entrySet().stream()
            .filter(
                file ->
                    scope.has(file.getValue().toString()) == inScope
                        && (MapTree.isMap(file.getValue())
                            || scope.names(file.getValue(), file.getKey())))
            .toList();
    var done = new AtomicInteger();
    return maps.parallelStream()
        .map(
            map -> {
              MapSurvey survey =
                  MapSurvey.of(map.getKey(), map.getValue(), content, fields, hints, goods);
              progress.report(
                  inScope ? "Maps" : "Other maps, for keys and ingredients",
                  done.incrementAndGet(),
                  maps.size());
              return survey;
            })
        .toList();
  }

  /** Their files are read again, because an archetype does not remember the line of each field. */
  private void archetypes(ExitChecks exits) {
    content.archetypes().all().stream()
        .map(archetype -> archetype.source().file())
        .distinct()
        .filter(scope::has)
        .forEach(
            file ->
                ObjectText.readEach(
                    TextFiles.lines(Path.of(file), new Problems()),
                    "object",
                    text -> {
                      Archetype archetype = content.archetypes().find(text.name());
                      if (archetype != null && archetype.source().equals(text.opening().source())) {
                        var whole = new Placed(archetype, text, null, 0, 0, null);
                        if (archetype.type() == ObjectType.MAP
                            && Strings.nullToEmpty(new ExitTerms(archetype).path())
                                .startsWith("/")) {
                          exits.toMap(whole, "/", found::add);
                        }
                        whole.withContents(
                            content,
                            placed -> {
                              fields.check(placed, found::add);
                              HookUse.in(placed).forEach(hook -> hooks.check(hook, found::add));
                            });
                      }
                    }));
  }

  private List<Map.Entry<String, Path>> filesWhere(Predicate<String> wanted) {
    return files.entrySet().stream()
        .filter(file -> wanted.test(file.getKey()) && scope.has(file.getValue().toString()))
        .toList();
  }

  private int dialogs(List<MapSurvey> maps) {
    Set<String> spoken =
        maps.stream()
            .flatMap(map -> map.hooks.stream())
            .flatMap(hook -> Stream.ofNullable(hook.dialog()))
            .collect(Collectors.toSet());
    List<Map.Entry<String, Path>> dialogs =
        filesWhere(path -> path.endsWith(".msg") || spoken.contains(path));
    dialogs.forEach(
        file ->
            new DialogChecks(file.getKey(), file.getValue(), quests, found::add)
                .check(texts.of(file.getKey())));
    return dialogs.size();
  }

  private int scripts() {
    List<Map.Entry<String, Path>> scripts = filesWhere(path -> path.endsWith(".py"));
    if (!scripts.isEmpty()) {
      Interpreter.startJython();
    }
    scripts.forEach(file -> found.addAll(ScriptChecks.compile(file.getValue())));
    return scripts.size();
  }
}

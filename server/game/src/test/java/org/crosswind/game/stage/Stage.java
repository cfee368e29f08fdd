package org.crosswind.game.stage;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Strings;
import com.google.common.base.Throwables;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BooleanSupplier;
import org.crosswind.content.Content;
import org.crosswind.content.Folder;
import org.crosswind.content.Layer;
import org.crosswind.content.StockWorld;
import org.crosswind.content.config.Config;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.objects.Blueprint;
import org.crosswind.content.text.Catalogue;
import org.crosswind.content.text.Lines;
import org.crosswind.content.text.Problems;
import org.crosswind.game.Game;
import org.crosswind.game.accounts.Passwords;
import org.crosswind.game.characters.Design;
import org.crosswind.game.maps.MapAddress;
import org.crosswind.game.saves.MemoryStore;
import org.crosswind.game.saves.Store;
import org.crosswind.game.wiring.Core;
import org.crosswind.game.wiring.Surroundings;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;

/**
 * The real game with no network and no threads, ticked by hand. It plays on a few props
 * (props.arc), the bundled world or the stock world. Content and configuration can be added until
 * the game is first used; maps at any time.
 */
public final class Stage implements AutoCloseable {
  private static final int PATIENCE = 2000;

  /** The bundled world is at the top of the project, and tests run in a module's folder. */
  private static final Path BUNDLED_WORLD = Path.of("../..").toAbsolutePath().normalize();

  /** The content that lies under a test's own. */
  public enum Base {
    PROPS,
    BUNDLED,
    /** The bundled world, the props, and the creatures, gear and spells of tests. */
    BUNDLED_WITH_PROPS,
    STOCK
  }

  private final Base base;
  private final Folder home;
  private Store store = new MemoryStore();
  private Instant now = Instant.EPOCH;
  private Game game;
  private boolean extraContent;
  private long seed = 1;
  private int files;
  private int actors;

  public Stage(boolean stock) {
    this(stock ? Base.STOCK : Base.PROPS);
  }

  public Stage(Base base) {
    this.base = base;
    try {
      home = new Folder(Files.createTempDirectory("stage"));
      home.write(
          "data/maps/stage/lobby", "arch map\nwidth 9\nheight 9\nenter_x 4\nenter_y 4\nend\n");
      config("dm_file", "*:*:127.0.0.1\n");
      if (base == Base.PROPS || base == Base.BUNDLED_WITH_PROPS) {
        copy("props.arc", base == Base.PROPS ? "data/0.arc" : "props/props.arc");
        pictures("flagstone.111", "wall.111", "human.111", "ruby.111", "prop.111");
      }
      if (base == Base.BUNDLED_WITH_PROPS) {
        for (String file :
            List.of("fighting.arc", "fighting.materials", "spells.arc", "spells.trs")) {
          copy(file, "data/0" + file);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void copy(String resource, String file) throws IOException {
    try (InputStream in = Stage.class.getResourceAsStream(resource)) {
      home.write(file, in.readAllBytes());
    }
  }

  /** Adds a file of content, named by its ending: "arc", "trs", "artifacts", "face" and so on. */
  public Stage content(String ending, String text) {
    checkState(game == null, "the game has started");
    home.write("data/" + Strings.padStart(Integer.toString(++files), 3, '1') + "." + ending, text);
    extraContent = true;
    return this;
  }

  public Stage pictures(String... faces) {
    new Folder(home.root().resolve("data")).pictures(faces);
    extraContent = true;
    return this;
  }

  public Stage config(String file, String text) {
    home.write("conf/" + file, text);
    return this;
  }

  /** Writes a file among the maps. */
  public Stage mapFile(String path, String text) {
    home.write("data/maps" + path, text);
    return this;
  }

  /** The folder that holds the test's own "data" and "conf". */
  public Path folder() {
    return home.root();
  }

  public Stage seed(long newSeed) {
    seed = newSeed;
    return this;
  }

  public Stage store(Store other) {
    store = other;
    return this;
  }

  public Store store() {
    return store;
  }

  /**
   * A map drawn in letters: # is a wall, a space is nothing, @ is where players enter, and anything
   * else is floor.
   */
  public Sketch map(String drawing) {
    return new Sketch(this, drawing, "/stage/map" + ++files);
  }

  public Game game() {
    if (game == null) {
      game =
          new Game(
              new Surroundings(
                  loadContent(),
                  Config.load(home.root().resolve("conf"), new Problems()),
                  store,
                  new Passwords(Runnable::run, 8),
                  Runnable::run,
                  () -> now,
                  seed));
    }
    return game;
  }

  public Core core() {
    return game().core;
  }

  private Content loadContent() {
    Layer own = Layer.of(home.root().resolve("data"));
    if (base == Base.STOCK && !extraContent) {
      return StockWorld.content().withMapFolder(own.maps());
    }
    var problems = new Problems();
    Content content =
        Content.load(
            switch (base) {
              case PROPS -> List.of(own);
              case BUNDLED -> List.of(Layer.of(BUNDLED_WORLD), own);
              case BUNDLED_WITH_PROPS ->
                  List.of(Layer.of(BUNDLED_WORLD), Layer.of(home.root().resolve("props")), own);
              case STOCK -> List.of(Layer.of(StockWorld.DATA), own);
            },
            problems);
    assertThat(problems.errors())
        .filteredOn(problem -> problem.source().file().startsWith(home.root().toString()))
        .isEmpty();
    return content;
  }

  /** Kills the game without a last checkpoint. Its next use starts a new one on the same store. */
  public void crash() {
    checkFaults();
    game = null;
  }

  /** Lets real time pass, which the game's ticks do not. */
  public void passRealTime(Duration duration) {
    now = now.plus(duration);
  }

  public void tick() {
    core().mailbox.drain();
    game.tick();
    core().mailbox.drain();
    checkFaults();
  }

  public void tick(int ticks) {
    for (int i = 0; i < ticks; i++) {
      tick();
    }
  }

  /** Ticks until the condition holds, and returns how many ticks that took. */
  public int runUntil(BooleanSupplier condition) {
    for (int ticks = 0; ticks < PATIENCE; ticks++) {
      if (condition.getAsBoolean()) {
        return ticks;
      }
      tick();
    }
    throw new AssertionError("still waiting after " + PATIENCE + " ticks");
  }

  /** The result of something the game does later. A refusal is thrown as itself. */
  public <T> T await(CompletableFuture<T> work) {
    core().mailbox.drain();
    runUntil(work::isDone);
    try {
      return work.join();
    } catch (CompletionException e) {
      Throwables.throwIfUnchecked(e.getCause());
      throw e;
    }
  }

  public GameMap load(String path) {
    return await(core().maps.load(MapAddress.parse(path)));
  }

  /**
   * A new object that is nowhere, with fields as a map would give them: {@code create("ruby", "nrof
   * 3")}.
   */
  public GameObject create(String archetype, String... fields) {
    var problems = new Problems();
    List<Blueprint> read =
        core()
            .content
            .binder(problems)
            .readAll(new Lines("test", Sketch.thing(archetype, fields), problems));
    assertThat(problems.all()).isEmpty();
    return core().objects.create(read.get(0));
  }

  /** Str 18, Dex 14, Con 14, Wis 10, Cha 8, Int 10 and Pow 10, before race and class. */
  public Design design(String race, String calling) {
    Catalogue<Archetype> archetypes = core().content.archetypes();
    return new Design(
        requireNonNull(archetypes.find(race), race),
        requireNonNull(archetypes.find(calling), calling),
        Map.of(
            IntField.STR,
            18,
            IntField.DEX,
            14,
            IntField.CON,
            14,
            IntField.WIS,
            10,
            IntField.CHA,
            8,
            IntField.INT,
            10,
            IntField.POW,
            10),
        Map.of(),
        create("flagstone", "slaying /stage/lobby", "hp 4", "sp 4"));
  }

  /** A new human warrior in an empty lobby. The first is called Ada, the next Bea, and so on. */
  public Actor newPlayer() {
    return newPlayer("human_player", "warrior_class");
  }

  public Actor newPlayer(String race, String calling) {
    List<String> names = List.of("Ada", "Bea", "Cyd", "Dot");
    String name = actors < names.size() ? names.get(actors) : "Extra" + actors;
    actors++;
    return newPlayer(name, design(race, calling));
  }

  public Actor newPlayer(String name, Design design) {
    return new Actor(
        this, await(game().characters.entrance.createInAccount(name, name, design, "127.0.0.1")));
  }

  /** Logs a saved character in. */
  public Actor resume(String name) {
    return new Actor(
        this, await(game().characters.entrance.resumeInAccount(name, name, "127.0.0.1")));
  }

  private void checkFaults() {
    if (game != null && game.core.guard.firstFault() != null) {
      throw new AssertionError("the game caught a fault", game.core.guard.firstFault());
    }
  }

  @Override
  public void close() {
    try {
      MoreFiles.deleteRecursively(home.root());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    checkFaults();
  }
}

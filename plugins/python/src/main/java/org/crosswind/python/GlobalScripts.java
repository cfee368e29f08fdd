package org.crosswind.python;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crosswind.game.characters.Outfitter;
import org.crosswind.game.combat.Deaths;
import org.crosswind.game.combat.PlayerDeath;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.engine.Events;
import org.crosswind.game.maps.LoadedMaps;
import org.crosswind.game.masters.KickCommand;
import org.crosswind.game.masters.ToggleShoutCommand;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Roster;
import org.crosswind.game.shops.Prices;
import org.crosswind.game.shops.Till;
import org.crosswind.game.talk.ShoutCommand;
import org.crosswind.game.talk.Tells;
import org.crosswind.python.api.GlobalEvent;
import org.crosswind.python.api.ScriptCall;
import org.crosswind.python.files.Folders;
import org.jspecify.annotations.Nullable;

/** Runs the scripts under python/events for what happens in the world as a whole. */
final class GlobalScripts {
  private static final String FOLDER = "/python/events/";
  private static final String DISPATCHER = FOLDER + "python_event.py";
  private static final String INIT = FOLDER + "python_init.py";

  private final Set<GlobalEvent> wanted = EnumSet.complementOf(EnumSet.of(GlobalEvent.CLOCK));
  private final PythonPlugin plugin;
  private final Folders folders;

  GlobalScripts(PythonPlugin plugin, Folders folders) {
    this.plugin = plugin;
    this.folders = folders;
  }

  static boolean isDispatcher(String script) {
    return script.equals(DISPATCHER) || script.equals(INIT);
  }

  void subscribe(GlobalEvent event, boolean isWanted) {
    var unused = isWanted ? wanted.add(event) : wanted.remove(event);
  }

  void initialise() {
    (exists(INIT) ? List.of(INIT) : inFolder("init"))
        .forEach(script -> plugin.run(new ScriptCall(script, null, null), script));
  }

  void listen(Events events, Prices prices) {
    events.on(Clock.Ticked.class, e -> later(GlobalEvent.CLOCK, null, null, null, ""));
    events.on(Outfitter.Born.class, e -> later(GlobalEvent.BORN, null, e.player(), null, ""));
    events.on(
        Roster.Joined.class,
        e -> later(GlobalEvent.LOGIN, null, e.player(), null, e.player().address()));
    events.on(
        Roster.Leaving.class,
        e -> {
          now(GlobalEvent.LOGOUT, null, e.player(), null, e.player().address());
          if (e.player().parting() == Player.Parting.DELETED) {
            now(GlobalEvent.REMOVE, null, e.player(), null, "");
          }
        });
    events.on(
        PlayerDeath.Died.class,
        e -> now(GlobalEvent.PLAYER_DEATH, e.player(), e.killer(), null, ""));
    events.on(Deaths.Killed.class, e -> now(GlobalEvent.GKILL, e.victim(), e.source(), null, ""));
    events.on(
        ShoutCommand.Shouted.class,
        e -> later(GlobalEvent.SHOUT, null, e.speaker(), null, e.words()));
    events.on(
        Tells.Told.class, e -> later(GlobalEvent.TELL, null, e.speaker(), e.listener(), e.words()));
    events.on(
        ToggleShoutCommand.Muzzled.class,
        e -> later(GlobalEvent.MUZZLE, null, e.player(), null, e.player().name()));
    events.on(
        KickCommand.Kicked.class,
        e -> later(GlobalEvent.KICK, null, e.player(), null, e.player().name()));
    events.on(
        Till.Buying.class,
        e ->
            now(
                GlobalEvent.GBOUGHT,
                e.item(),
                e.player(),
                prices.asked(e.item(), e.player().body()),
                ""));
    events.on(
        Till.Selling.class,
        e ->
            Optional.of(prices.offered(e.item(), e.player().body()))
                .filter(price -> price > 0)
                .ifPresent(price -> now(GlobalEvent.GSOLD, e.item(), e.player(), price, "")));
    listenToMaps(events);
  }

  private void listenToMaps(Events events) {
    events.on(
        Movement.ChangedMap.class,
        e -> {
          if (e.from() != null) {
            later(GlobalEvent.MAPLEAVE, e.from(), e.player(), null, "");
          }
          if (e.to() != null) {
            later(GlobalEvent.MAPENTER, e.to(), e.player(), null, "");
          }
        });
    events.on(
        LoadedMaps.Loaded.class,
        e ->
            Stream.of(GlobalEvent.MAPLOAD, GlobalEvent.MAPREADY)
                .forEach(event -> later(event, e.map(), null, null, "")));
    events.on(LoadedMaps.Unloading.class, e -> now(GlobalEvent.MAPUNLOAD, e.map(), null, null, ""));
    events.on(LoadedMaps.Reset.class, e -> later(GlobalEvent.MAPRESET, null, null, null, e.path()));
  }

  /** For an event whose parties will still be there once Python has started. */
  private void later(
      GlobalEvent event,
      @Nullable Object who,
      @Nullable Object activator,
      @Nullable Object other,
      String message) {
    if (wanted.contains(event)) {
      plugin.whenWarm(() -> now(event, who, activator, other, message));
    }
  }

  private void now(
      GlobalEvent event,
      @Nullable Object who,
      @Nullable Object activator,
      @Nullable Object other,
      String message) {
    if (!wanted.contains(event)) {
      return;
    }
    String name = event.folder();
    String ofVersion1 = FOLDER + "python_" + name + ".py";
    var scripts = new ArrayList<>(exists(DISPATCHER) ? List.of(DISPATCHER) : inFolder(name));
    if (exists(ofVersion1)) {
      scripts.add(ofVersion1);
    }
    scripts.forEach(
        script ->
            plugin.run(
                new ScriptCall(script, who, activator).with(other, message).given(name, 0),
                script.equals(DISPATCHER) ? FOLDER + name : script));
  }

  private boolean exists(String script) {
    return folders.locate(folders.among(script)).toFile().isFile();
  }

  private List<String> inFolder(String name) {
    try {
      return folders.list(folders.among(FOLDER + name)).stream()
          .filter(file -> file.endsWith(".py"))
          .map(file -> FOLDER + name + "/" + file)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package org.crosswind.game;

import java.time.Duration;
import java.util.List;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.characters.SaveMessages;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.engine.TickTimes.Phase;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.saves.Checkpoints;
import org.crosswind.game.saves.ClockSaver;
import org.crosswind.game.saves.SaveResult;
import org.crosswind.game.turns.ObjectTurns;
import org.crosswind.game.turns.PlayerTurns;
import org.crosswind.game.wiring.AlchemyWiring;
import org.crosswind.game.wiring.CharactersWiring;
import org.crosswind.game.wiring.CombatWiring;
import org.crosswind.game.wiring.Core;
import org.crosswind.game.wiring.DungeonsWiring;
import org.crosswind.game.wiring.GodsWiring;
import org.crosswind.game.wiring.GoodsWiring;
import org.crosswind.game.wiring.ItemsWiring;
import org.crosswind.game.wiring.MagicWiring;
import org.crosswind.game.wiring.MechanismsWiring;
import org.crosswind.game.wiring.MonstersWiring;
import org.crosswind.game.wiring.QuestsWiring;
import org.crosswind.game.wiring.ReloadWiring;
import org.crosswind.game.wiring.ShopsWiring;
import org.crosswind.game.wiring.SkillsWiring;
import org.crosswind.game.wiring.Surroundings;

/**
 * One running game. Only one thread may call it; others go through its mailbox. Several games can
 * share a JVM.
 */
@SuppressWarnings("deprecation") // Two of its fields are kept only for outside programs.
public final class Game {
  /** How many maps are swapped out after one checkpoint. Each takes a millisecond or two. */
  private static final int MOST_SWAPS = 4;

  /** When a network fails, its players leave over several ticks. */
  private static final int MOST_DEPARTURES = 20;

  private static final Duration LAST_SAVE_PATIENCE = Duration.ofSeconds(20);

  public final Core core;
  public final ItemsWiring items;
  public final CharactersWiring characters;
  public final CombatWiring combat;
  public final MechanismsWiring mechanisms;
  public final GoodsWiring goods;
  public final MonstersWiring monsters;
  public final ShopsWiring shops;
  public final SkillsWiring skills;
  public final DungeonsWiring dungeons;
  public final QuestsWiring quests;
  public final MagicWiring magic;
  public final GodsWiring gods;
  public final AlchemyWiring alchemy;
  public final ReloadWiring reload;
  private final PlayerTurns playerTurns;
  private final ObjectTurns objectTurns;
  private final ClockSaver clockSaver;

  public Game(Surroundings outside) {
    core = new Core(outside);
    playerTurns = core.service(PlayerTurns.class);
    objectTurns = core.service(ObjectTurns.class);
    clockSaver = core.service(ClockSaver.class);

    items = new ItemsWiring(core);
    characters = new CharactersWiring(core, items);
    combat = new CombatWiring(core, items);
    mechanisms = new MechanismsWiring(core, items, combat, characters);
    goods = new GoodsWiring(core, items, combat, mechanisms);
    monsters = new MonstersWiring(core, items, combat, mechanisms);
    shops = new ShopsWiring(core, items, combat, mechanisms);
    skills = new SkillsWiring(core, items, combat, mechanisms, monsters, shops);
    dungeons = new DungeonsWiring(core);
    quests = new QuestsWiring(core, items, monsters);
    magic = new MagicWiring(core, items, combat, mechanisms, goods, monsters, shops, skills);
    gods = new GodsWiring(core, items, combat, skills, magic);
    alchemy = new AlchemyWiring(core, items, combat, skills, magic);
    reload = new ReloadWiring(core);
  }

  public void tick() {
    tick(() -> {});
  }

  /**
   * @param show tells clients what happened. It comes before the saving, which they need not wait
   *     for.
   */
  public void tick(Runnable show) {
    phase(Phase.CLOCK, core.clock::advance);
    phase(Phase.PLAYERS, playerTurns::tick);
    phase(Phase.OBJECTS, objectTurns::tick);
    phase(Phase.TIMERS, () -> core.events.fire(new Clock.Ticked(core.clock.ticks())));
    phase(Phase.FIGURES, playerTurns::settle);
    phase(Phase.DRAWING, core.world::redraw);
    phase(Phase.VIEWS, show);
    phase(Phase.LOOKAHEAD, core.lookahead::tick);
    phase(Phase.SAVING, () -> save(MOST_DEPARTURES));
  }

  private void phase(Phase phase, Runnable work) {
    core.guard.run(phase, work);
  }

  private void save(int mostDepartures) {
    List<Player> leaving = characters.departures.prepare(mostDepartures);
    long tick = core.clock.ticks();
    if (!leaving.isEmpty() || core.checkpoints.isDue(tick)) {
      core.checkpoints.take();
    }
    if (tick % Checkpoints.INTERVAL == 0) {
      core.maps.retireIdle(MOST_SWAPS);
    }
    characters.departures.complete(leaving);
  }

  /** Sends every player away, takes the last checkpoint, and tells each how that went. */
  public void shutDown() {
    List<Player> present = List.copyOf(core.roster.all());
    present.forEach(player -> player.leave(Player.Parting.SHUTDOWN));
    core.checkpoints.include(clockSaver.now());
    save(Integer.MAX_VALUE);
    SaveResult result = core.checkpoints.await(LAST_SAVE_PATIENCE);
    present.forEach(player -> player.tell(Tone.SERVER, SaveMessages.goodbye(player, result)));
  }

  /** The types that the content uses and no feature gives any effect. */
  public List<ObjectType> unsupportedTypes() {
    return core.content.archetypes().all().stream()
        .map(Archetype::type)
        .distinct()
        .filter(type -> !core.behaviours.supports(type))
        .sorted()
        .toList();
  }
}

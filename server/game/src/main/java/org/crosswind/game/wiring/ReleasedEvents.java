package org.crosswind.game.wiring;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.crosswind.game.combat.SkillRange;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Stoppable;
import org.crosswind.game.engine.Stoppable.Outcome;
import org.crosswind.game.items.ContainerPacker;
import org.crosswind.game.items.ItemRequests;
import org.crosswind.game.monsters.Arsenal;
import org.crosswind.game.movement.Exit;
import org.crosswind.game.movement.MapGenerator;
import org.crosswind.game.movement.RangeAttack;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.stats.Invocation;
import org.crosswind.game.stats.SkillUser;
import org.crosswind.game.stats.SpellCaster;
import org.crosswind.game.treasure.BookWriter;
import org.crosswind.game.treasure.Enchanter;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the deprecated events working for outside programs. Firing one makes the call that replaced
 * it, and a listener hears of each call that the game's own handler did not deal with.
 */
@SuppressWarnings("deprecation")
final class ReleasedEvents {
  private final Events events;

  /** The event that is on its way to outside listeners, which must not make its call again. */
  private @Nullable Object relayed;

  private ReleasedEvents(Events events) {
    this.events = events;
  }

  /** Comes after every feature has set its handlers. */
  static void install(Events events) {
    var released = new ReleasedEvents(events);
    released.spells();
    released.skills();
    released.firing();
    released.containers();
    released.books();
    released.randomMaps();
  }

  private void spells() {
    SpellCaster own = events.handler(SpellCaster.CALL);
    answer(Invocation.class, it -> own.cast(it.caster(), it.source(), it.spell(), it.direction()));
    events.handle(
        SpellCaster.CALL,
        (caster, source, spell, direction) ->
            own.cast(caster, source, spell, direction)
                || relay(new Invocation(caster, source, spell, direction, new Outcome())));
  }

  /** A player's skill is always tried, so no listener ever heard of that. */
  private void skills() {
    SkillUser byPlayer = events.handler(SkillUser.BY_PLAYER);
    SkillUser byMonster = events.handler(SkillUser.BY_MONSTER);
    answer(
        SkillRange.Used.class, it -> byPlayer.use(it.player().body(), it.skill(), it.direction()));
    answer(Arsenal.UsingSkill.class, it -> byMonster.use(it.monster(), it.skill(), it.direction()));
    events.handle(
        SkillUser.BY_MONSTER,
        (monster, skill, direction) ->
            byMonster.use(monster, skill, direction)
                || relay(new Arsenal.UsingSkill(monster, skill, direction, new Outcome())));
  }

  private void firing() {
    RangeAttack own = events.handler(RangeAttack.CALL);
    answer(Walking.Fired.class, it -> own.fire(it.player(), it.direction()));
    events.handle(
        RangeAttack.CALL,
        (player, direction) ->
            own.fire(player, direction)
                || relay(new Walking.Fired(player, direction, new Outcome())));
  }

  private void containers() {
    ContainerPacker own = events.handler(ContainerPacker.CALL);
    answer(
        ItemRequests.Stowing.class,
        it -> own.put(it.player(), it.container(), it.item(), it.count()));
    events.handle(
        ContainerPacker.CALL,
        (player, container, item, count) ->
            own.put(player, container, item, count)
                || relay(new ItemRequests.Stowing(player, container, item, count, new Outcome())));
  }

  /** This event cannot be stopped, so its listeners hear of every book. */
  private void books() {
    BookWriter own = events.handler(BookWriter.CALL);
    onFired(Enchanter.BookNeedsText.class, it -> own.write(it.book(), it.creator()));
    events.handle(
        BookWriter.CALL,
        (book, creator) -> {
          own.write(book, creator);
          relayed = new Enchanter.BookNeedsText(book, creator);
          events.fire(relayed);
        });
  }

  private void randomMaps() {
    MapGenerator own = events.handler(MapGenerator.CALL);
    answer(
        Exit.Generating.class,
        it -> {
          own.enter(it.player(), it.exit(), it.closed(), it.onArrival());
          return true;
        });
  }

  private <E extends Stoppable> void answer(Class<E> kind, Predicate<E> call) {
    onFired(
        kind,
        event -> {
          if (call.test(event)) {
            event.stop();
          }
        });
  }

  /** Listens to an event that an outside program fires. */
  @SuppressWarnings("ReferenceEquality")
  private <E> void onFired(Class<E> kind, Consumer<E> call) {
    events.on(
        kind,
        event -> {
          if (event != relayed) {
            call.accept(event);
          }
        });
  }

  private boolean relay(Stoppable event) {
    relayed = event;
    return events.stopped(event);
  }
}

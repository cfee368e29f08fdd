package org.crosswind.game.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.Stoppable;
import org.crosswind.game.items.ItemRequests;
import org.crosswind.game.movement.RangeAttack;
import org.crosswind.game.movement.Walking;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.stats.Invocation;
import org.crosswind.game.stats.SpellCaster;
import org.crosswind.game.treasure.BookWriter;
import org.crosswind.game.treasure.Enchanter;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;

/** Outside programs may still fire, and listen to, the events that have become calls. */
@Staged
@SuppressWarnings("deprecation")
class ReleasedEventsTest {
  @Test
  void firingStowingPutsAnItemIntoAContainerAndNothingElse(Stage stage) {
    var hero = stage.map("@").enter();
    GameObject bag = hero.give("prop", "name bag", "type 122", "container 10000");
    GameObject stone = hero.give("prop", "name stone", "weight 10");
    GameObject stick = hero.give("prop", "name stick", "weight 10");
    hero.apply("bag");
    hero.apply("bag");
    Events events = stage.core().events;

    assertThat(
            events.stopped(
                new ItemRequests.Stowing(hero.player(), stick, stone, 0, new Stoppable.Outcome())))
        .isFalse();
    assertThat(
            events.stopped(
                new ItemRequests.Stowing(hero.player(), bag, stone, 0, new Stoppable.Outcome())))
        .isTrue();

    assertThat(stone.holder()).isSameAs(bag);
  }

  @Test
  void aListenerCanCastAKindOfSpellThatTheGameLacks(Stage stage) {
    GameObject body = stage.map("@").enter().body();
    GameObject spell = stage.create("prop", "name novelty", "type 101", "subtype 250");
    SpellCaster caster = stage.core().events.handler(SpellCaster.CALL);
    assertThat(caster.cast(body, body, spell, Direction.EAST)).isFalse();
    var heard = new ArrayList<GameObject>();

    stage
        .core()
        .events
        .on(
            Invocation.class,
            invocation -> {
              heard.add(invocation.spell());
              invocation.stop();
            });

    assertThat(caster.cast(body, body, spell, Direction.EAST)).isTrue();
    assertThat(heard).containsExactly(spell);
  }

  @Test
  void aListenerCanFireForAPlayerWhoHasNothingReady(Stage stage) {
    var hero = stage.map("@.").enter();
    var heard = new ArrayList<Direction>();
    stage
        .core()
        .events
        .on(
            Walking.Fired.class,
            fired -> {
              heard.add(fired.direction());
              fired.stop();
            });

    assertThat(stage.core().events.handler(RangeAttack.CALL).fire(hero.player(), Direction.EAST))
        .isTrue();
    assertThat(heard).containsExactly(Direction.EAST);
  }

  @Test
  void aListenerHasTheLastWordOnAGeneratedBook(Stage stage) {
    GameObject book = stage.create("prop", "name book", "type 8");
    stage
        .core()
        .events
        .on(Enchanter.BookNeedsText.class, blank -> blank.book().set(TextField.MSG, "Ours."));

    stage.core().events.handler(BookWriter.CALL).write(book, stage.create("prop"));

    assertThat(book.get(TextField.MSG)).isEqualToIgnoringNewLines("Ours.");
  }
}

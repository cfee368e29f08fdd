package org.crosswind.game.items;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Set;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.Player;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stage.Staged;
import org.crosswind.game.wiring.ItemsWiring;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.junit.jupiter.api.Test;

@Staged
@Stock
class EveryArchetypeTest {
  private static final int PER_PLAYER = 100;

  /** A fault in a turn of what was carried or dropped fails the stage as well. */
  @Test
  void canBeExaminedAppliedAndDropped(Stage stage) {
    List<Archetype> kinds =
        stage.core().content.archetypes().all().stream()
            .filter(kind -> kind.type() != ObjectType.PLAYER)
            .toList();
    for (List<Archetype> batch : Lists.partition(kinds, PER_PLAYER)) {
      Player player = enter(stage);
      for (Archetype kind : batch) {
        player = player.isGone() ? enter(stage) : player;
        handle(stage, player, kind);
      }
      player.leave(Player.Parting.DISCONNECTED);
      stage.tick();
    }
    assertThat(kinds).hasSizeGreaterThan(4000);
  }

  private static Player enter(Stage stage) {
    return stage.map(".....\n.....\n..@..\n.....\n.....").enter().player();
  }

  private static void handle(Stage stage, Player player, Archetype kind) {
    ItemsWiring items = stage.game().items;
    GameObject body = player.body();
    Square home = player.square();
    Set<GameObject> owned = Set.copyOf(body.contents());
    GameObject thing = stage.core().objects.create(kind);
    body.inventory().addApart(thing);
    body.set(IntField.HP, body.get(IntField.MAXHP));
    List<Runnable> steps =
        List.of(
            () -> items.examining.examine(player, thing),
            () -> items.applying.apply(player, thing),
            () -> items.hands.drop(player, thing, 0),
            () -> items.applying.apply(player, thing));
    for (Runnable step : steps) {
      if (thing.isInPlay() && !player.isGone()) {
        assertThat(catchThrowable(step::run))
            .as(kind.id())
            .satisfiesAnyOf(
                thrown -> assertThat(thrown).isNull(),
                thrown -> assertThat(thrown).isInstanceOf(Refusal.class));
        stage.tick();
      }
    }
    if (!player.isGone()) {
      stage.core().travel.arrive(player, home);
      body.contents().stream().filter(item -> !owned.contains(item)).forEach(GameObject::destroy);
      home.map().squares().stream()
          .flatMap(square -> square.objects().stream().skip(1))
          .filter(object -> object != body)
          .toList()
          .forEach(GameObject::destroy);
    }
  }
}

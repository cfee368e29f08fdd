package org.crosswind.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.crosswind.content.Stock;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.text.Lines;
import org.crosswind.game.hooks.Hook;
import org.crosswind.game.hooks.HookKind;
import org.crosswind.game.stage.Actor;
import org.crosswind.world.GameObject;
import org.junit.jupiter.api.Test;

@Stock
class StockAdventureTest extends ScriptedTest {
  /**
   * Puts the player on the square of the first thing on the map whose hook has that in its script
   * or parameters.
   */
  private GameObject visit(Actor actor, String map, HookKind kind, String clue) {
    actor.goTo(map);
    GameObject found =
        actor.map().squares().stream()
            .flatMap(square -> square.objects().stream())
            .filter(
                object -> {
                  Hook hook = Hook.of(object, kind);
                  return hook != null && (hook.script() + hook.options()).contains(clue);
                })
            .findFirst()
            .orElseThrow();
    stage.core().movement.moveQuietly(actor.body(), found.square());
    return found;
  }

  private static void say(Actor actor, String words) {
    Lines.words(words).forEach(word -> actor.type("say " + word));
  }

  private Actor hardyPlayer() {
    Actor actor = stage.newPlayer();
    actor.body().set(Flag.NO_DAMAGE, true);
    return actor;
  }

  @Test
  void threeQuestsTheBankAndThePostAreIntactAfterARestart() {
    python.start();
    Actor ada = hardyPlayer();
    stage.newPlayer();
    theUndeadCatacomb(ada);
    thePygmyForest(ada);
    theMudman(ada);
    ada.give("platinacoin", "nrof 100");
    visit(ada, "/scorn/shops/bank", HookKind.SAY, "banksay");
    assertThat(ada.type("say deposit 60 platinum")).contains("60 platinum coins credited");
    post(ada);

    python.restart();
    ada = stage.resume("Ada");
    assertThat(
            List.of("lake_country/undead_catacomb", "darcap/pygmy-forest", "santo_dominion/Mudman"))
        .allMatch(
            code -> stage.game().quests.quests.wasFinished(stage.core().roster.named("Ada"), code));
    visit(ada, "/scorn/shops/bank", HookKind.SAY, "banksay");
    long wealth = stage.game().shops.purses.wealth(ada.body());
    ada.type("say withdraw 10 platinum");
    assertThat(stage.game().shops.purses.wealth(ada.body())).isEqualTo(wealth + 500);
    assertThat(ada.type("say balance")).contains("You have 50 platinum coins");
    Actor bea = stage.resume("Bea");
    assertThat(bea.heard()).contains("You have some mail");
    visit(bea, "/scorn/shops/IPO_scorn", HookKind.APPLY, "receive");
    bea.apply("mailbox");
    assertThat(bea.item("mail F: Ada").get(TextField.MSG))
        .contains("From: Ada", "Meet me at the well.");
  }

  private void theUndeadCatacomb(Actor ada) {
    ada.apply(
        visit(ada, "/lake_country/small_buildings/hut_Galmorus", HookKind.APPLY, "undead_catacomb")
            .name());
    GameObject entrance = visit(ada, "/world/world_109_126", HookKind.TRIGGER, "undead_catacomb");
    assertThat(ada.act(() -> stage.core().movement.land(ada.body(), ada.body())))
        .as(entrance.name())
        .contains("You have completed the quest");
  }

  private void thePygmyForest(Actor ada) {
    for (String map : List.of("/world/world_117_101", "/darcap/pygmy_forest/pygmy_forest")) {
      ada.apply(visit(ada, map, HookKind.APPLY, "pygmy-forest").name());
    }
    GameObject shield =
        visit(ada, "/darcap/pygmy_forest/pygmy_garden", HookKind.PICKUP, "pygmy-forest");
    assertThat(ada.move(shield, ada.body(), 0)).contains("You have completed the quest");
  }

  private void theMudman(Actor ada) {
    visit(ada, "/santo_dominion/tavern", HookKind.SAY, "blue_wizard");
    say(ada, "hello yes mudman yes");
    ada.apply(visit(ada, "/world/world_102_108", HookKind.APPLY, "Mudman").name());
    ada.give("ruby", "name Mudman's residue");
    visit(ada, "/santo_dominion/tavern", HookKind.SAY, "blue_wizard");
    say(ada, "hello yes");
    assertThat(ada.carried("residue")).isZero();
  }

  private void post(Actor ada) {
    visit(ada, "/scorn/shops/IPO_scorn", HookKind.SAY, "IPO/say");
    ada.type("say mailscroll Bea");
    ada.type("take mailscroll");
    GameObject letter = ada.item("mailscroll T: Bea");
    letter.set(TextField.MSG, "Meet me at the well.\n");
    GameObject mailbox = visit(ada, "/scorn/shops/IPO_scorn", HookKind.CLOSE, "send");
    ada.apply("mailbox");
    ada.move(letter, mailbox, 0);
    assertThat(ada.apply("mailbox")).contains("mailscroll to Bea sent");
  }
}

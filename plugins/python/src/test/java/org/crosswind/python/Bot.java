package org.crosswind.python;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.characters.Origins;
import org.crosswind.game.combat.Deaths;
import org.crosswind.game.combat.PlayerDeath;
import org.crosswind.game.engine.Clock;
import org.crosswind.game.items.Reach;
import org.crosswind.game.magic.SpellLore;
import org.crosswind.game.players.Player;
import org.crosswind.game.stage.Actor;
import org.crosswind.game.stage.Stage;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * A character and its client. Everything that the playthrough does to the game goes through here,
 * as a typed command or as a request to apply or move an item.
 */
final class Bot {
  record Death(Site site, String cause) {}

  private static final int DEATHS_SHOWN = 5;
  private static final int MESSAGES_SHOWN = 12;

  final Stage stage;
  final Vocation vocation;
  final List<Death> deaths = new ArrayList<>();
  private final Set<String> slain = new HashSet<>();
  private final Set<String> randomLevels = new HashSet<>();
  private Actor actor;
  private Site site = Site.TOWN;
  private GameMap siteMap;

  Bot(Stage stage, Vocation vocation) {
    this.stage = stage;
    this.vocation = vocation;
    actor =
        stage.newPlayer(
            vocation.characterName, vocation.design(stage.core().service(Origins.class)));
    watchGame();
  }

  /** Logs in to a game that has been restarted. */
  void logIn() {
    actor = stage.resume(vocation.characterName);
    watchGame();
  }

  /** Leaves the game, and comes back after so long. */
  void stayAway(Duration absence) {
    type("quit");
    stage.tick((int) Clock.ticksIn(absence));
    actor = stage.resume(vocation.characterName);
  }

  private void noteKill(Deaths.Killed killed) {
    if (Owners.responsible(killed.source()) == body()) {
      slain.add(killed.victim().name());
    }
  }

  boolean hasSlain(String monster) {
    return slain.contains(monster);
  }

  private void watchGame() {
    stage.core().events.on(Deaths.Killed.class, this::noteKill);
    stage
        .core()
        .events
        .on(PlayerDeath.Died.class, died -> deaths.add(new Death(site(), died.cause())));
  }

  Player player() {
    return actor.player();
  }

  GameObject body() {
    return actor.body();
  }

  Square square() {
    return actor.square();
  }

  int stat(IntField field) {
    return body().get(field);
  }

  Site site() {
    GameMap map = actor.map();
    if (map != siteMap) {
      siteMap = map;
      site = Site.of(square(), site);
      if (site.kind == Site.Kind.RANDOM) {
        randomLevels.add(map.path());
      }
    }
    return site;
  }

  int randomLevelsVisited() {
    return randomLevels.size();
  }

  long ticks() {
    return stage.core().clock.ticks();
  }

  long wealth() {
    return stage.game().shops.purses.wealth(body());
  }

  List<GameObject> inventory() {
    return Reach.inside(body());
  }

  int carried(String name) {
    return actor.carried(name);
  }

  int underfoot(String name) {
    return actor.underfoot(name);
  }

  boolean knows(String spell) {
    return SpellLore.known(body(), spell) != null;
  }

  void type(String command) {
    actor.type(command);
    awaitTurn();
  }

  void apply(GameObject item) {
    actor.act(() -> stage.game().items.requests.apply(player(), item.tag()));
    awaitTurn();
  }

  /** Clicks on the exit underfoot, or types "apply" if the client is not shown it. */
  void applyExit() {
    Reach.underfoot(player()).stream()
        .filter(thing -> thing.type() == ObjectType.EXIT)
        .findFirst()
        .ifPresentOrElse(this::apply, () -> type("apply"));
  }

  void take(GameObject item) {
    actor.move(item, body(), 0);
    awaitTurn();
  }

  void drop(GameObject item) {
    actor.move(item, null, 0);
    awaitTurn();
  }

  void pause(int ticks) {
    stage.tick(ticks);
  }

  /** The next choice is made only when it can be acted on. */
  private void awaitTurn() {
    stage.runUntil(
        () ->
            player().parting() != null
                || (!player().orders().isHeld() && body().speedLeft() + body().speed() >= 0));
  }

  /** Who and where the character is, for the message of a failure. */
  @Override
  public String toString() {
    List<String> heard = actor.heard().lines().toList();
    return String.format(
        "%s (level %d, hp %d/%d, ac %d, wc %d, dam %d, food %d, %d silver) at %s in %s on tick %d,"
            + " with deaths (%d) ending in %s, having last heard %s",
        player().name(),
        stat(IntField.LEVEL),
        stat(IntField.HP),
        stat(IntField.MAXHP),
        stat(IntField.AC),
        stat(IntField.WC),
        stat(IntField.DAM),
        stat(IntField.FOOD),
        wealth(),
        square(),
        site,
        ticks(),
        deaths.size(),
        deaths.subList(Math.max(0, deaths.size() - DEATHS_SHOWN), deaths.size()),
        heard.subList(Math.max(0, heard.size() - MESSAGES_SHOWN), heard.size()));
  }
}

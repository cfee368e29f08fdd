package org.crosswind.python.api;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import org.crosswind.content.config.Setting;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.Game;
import org.crosswind.game.afflictions.Ailment;
import org.crosswind.game.maps.Regions;
import org.crosswind.game.players.Destination;
import org.crosswind.game.players.Player;
import org.crosswind.game.shops.Prices;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameMap;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/** The methods of an object that concern its experience, figures, money and harm. */
final class CreatureApi {
  private static final int GRANT_SKILL = 0;
  private static final int ONLY_WITH_SKILL = 2;

  private final ApiSection<GameObject> api;
  private final Game game;
  private final MapApi maps;

  CreatureApi(ApiSection<GameObject> api, Game game, MapApi maps) {
    this.api = api;
    this.game = game;
    this.maps = maps;
  }

  void define() {
    api.procedure(
        "AddExp(amount: int, skill: str | None = None, lacking: int = 0)",
        "Gives or takes experience, in a skill too if one is named. A player without the skill learns it (0), gains only in total (1), or gains nothing (2). A weapon's item power follows its experience.",
        (self, a) ->
            addExperience(
                self, a.whole(0), a.has(1) ? a.text(1) : null, a.integer(2, GRANT_SKILL)));
    api.function(
        "PermExp() -> int",
        "The experience that it can never lose.",
        (self, a) ->
            self.get(LongField.TOTAL_EXP)
                * game.core.config.settings().number(Setting.PERMANENT_EXPERIENCE_PERCENTAGE)
                / 100);
    api.procedure(
        "Fix()",
        "Derives its figures again from its gear.",
        (self, a) ->
            Optional.ofNullable(Player.of(self))
                .ifPresentOrElse(
                    game.core.stats::rederive, () -> game.combat.figures.refresh(self)));
    api.function(
        "ChangeAbil(force: Object) -> int",
        "Tells a player the effect of a force that has just been applied or unapplied, and whether there is any.",
        (self, a) -> feel(self, ScriptHandle.object(a, 0)));
    api.function(
        "RemoveDepletion(level: int) -> int",
        "Restores sapped statistics, unless its level is above that; -1 allows any. Tells whether it did.",
        (self, a) ->
            (a.whole(0) == -1 || a.whole(0) >= self.get(IntField.LEVEL))
                && game.combat.afflictions.cure(self, Ailment.DEPLETION));
    api.function(
        "PayAmount(silver: int) -> int",
        "Takes so much money if it has it, and tells whether it did.",
        (self, a) -> a.whole(0) >= 0 && game.shops.purses.pay(self, a.whole(0)));
    api.function(
        "Pay(item: Object) -> int",
        "Has it buy something at the price of the shop it is in, and tells whether it could.",
        (self, a) -> buy(self, ScriptHandle.object(a, 0)));
    api.function(
        "Arrest() -> int",
        "Sends a player to the region's jail, and makes that its bed. Returns 0; -1 if there is no jail, -2 if its map cannot be loaded, -3 for anything but a player.",
        (self, a) -> Optional.ofNullable(Player.of(self)).map(this::arrest).orElse(-3));
    api.procedure(
        "Kill(victim: Object)",
        "Has it strike another dead. Only Crosswind has this.",
        (self, a) -> game.combat.deaths.slay(ScriptHandle.object(a, 0).head(), self));
    api.function(
        "Price(item: Object, how: int) -> int",
        "What a shop would charge it for an item (0), or pay it (1), or the item's true worth (2). Only Crosswind has this.",
        (self, a) ->
            switch (a.integer(1)) {
              case 0 -> game.shops.prices.asked(ScriptHandle.object(a, 0), self);
              case 1 -> game.shops.prices.offered(ScriptHandle.object(a, 0), self);
              default -> Prices.worth(ScriptHandle.object(a, 0));
            });
  }

  private void addExperience(
      GameObject self, long amount, @Nullable String skillName, int lacking) {
    Player player = Player.of(self);
    GameObject skill = Skills.known(self, skillName);
    if (self.type() == ObjectType.WEAPON) {
      temper(self, amount);
    } else if (amount < 0 && player != null && skill != null) {
      long loss = game.combat.awards.losable(skill, -amount);
      game.core.experience.adjust(player, skill, -loss);
      game.core.experience.adjust(player, self, -game.combat.awards.losable(self, loss));
    } else if (amount < 0) {
      game.combat.awards.lose(self, -amount);
    } else if (skill != null || skillName == null || lacking != ONLY_WITH_SKILL) {
      if (skill == null && skillName != null && player != null && lacking == GRANT_SKILL) {
        skill = game.combat.skillTools.practice(self, skillName);
        Optional.ofNullable(skill).ifPresent(learnt -> learnt.set(Flag.CAN_USE_SKILL, true));
      }
      game.combat.awards.gain(self, amount, skill);
    }
  }

  private void temper(GameObject weapon, long amount) {
    weapon.add(LongField.TOTAL_EXP, Math.max(amount, -weapon.get(LongField.TOTAL_EXP)));
    long total = weapon.get(LongField.TOTAL_EXP);
    long earned =
        game.core.config.experience().levels().stream().filter(needed -> needed < total).count();
    int power = weapon.get(IntField.ITEM_POWER);
    weapon.set(IntField.ITEM_POWER, amount < 0 ? Math.min(power, earned) : Math.max(power, earned));
  }

  /** The change is taken back and made again, so that the difference can be told. */
  private boolean feel(GameObject self, GameObject force) {
    boolean applied = force.is(Flag.APPLIED);
    force.set(Flag.APPLIED, !applied);
    boolean felt = game.items.sensations.during(self, () -> force.set(Flag.APPLIED, applied));
    game.combat.figures.refresh(self);
    return felt;
  }

  private boolean buy(GameObject self, GameObject item) {
    boolean paid = game.shops.purses.pay(self, game.shops.prices.asked(item, self));
    if (paid) {
      item.set(Flag.UNPAID, false);
    }
    return paid;
  }

  private int arrest(Player player) {
    Destination cell = new Regions(game.core.content).jail(player.square().map());
    GameMap jail = cell == null ? null : maps.ready(cell.path());
    if (cell == null || jail == null) {
      return cell == null ? -1 : -2;
    }
    game.core.travel.arrive(
        player, requireNonNullElse(jail.squareAt(cell.x(), cell.y()), MapApi.entrance(jail)));
    player.setBed(cell);
    return 0;
  }
}

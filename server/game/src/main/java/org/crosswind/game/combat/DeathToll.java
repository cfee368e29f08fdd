package org.crosswind.game.combat;

import org.crosswind.content.config.Setting;
import org.crosswind.content.config.Settings;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.afflictions.Afflictions;
import org.crosswind.game.afflictions.Ailment;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.Awards;
import org.crosswind.game.stats.Endowment;
import org.crosswind.game.stats.Figures;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;

/**
 * The death penalty: the stats and experience that a player loses on dying, by the server's
 * settings.
 */
public final class DeathToll {
  private final Afflictions afflictions;
  private final Awards awards;
  private final Figures figures;
  private final Dice dice;
  private final boolean permanent;
  private final boolean balanced;

  public DeathToll(
      Afflictions afflictions, Awards awards, Figures figures, Dice dice, Settings settings) {
    this.afflictions = afflictions;
    this.awards = awards;
    this.figures = figures;
    this.dice = dice;
    permanent = settings.isOn(Setting.STAT_LOSS_ON_DEATH);
    balanced = settings.isOn(Setting.BALANCED_STAT_LOSS);
  }

  void impose(Player player) {
    GameObject body = player.body();
    int level = body.get(IntField.LEVEL);
    boolean spared = true;
    for (int left = balanced && !permanent ? 1 + level / 6 : 1; left > 0; left--) {
      IntField stat = dice.pick(IntField.STATS);
      if (permanent) {
        spared = false;
        new Endowment(player).lowerStat(stat, 1);
        player.tell(
            Afflictions.STAT_LOSS, "Death keeps a point of your " + stat.key() + " for good.");
      } else if (!balanced || !isSpared(body, stat, level)) {
        spared = false;
        afflictions.deplete(body, stat);
      }
    }
    if (spared) {
      GameObject praying = Skills.ofKind(body, SkillKind.PRAYING);
      String god = praying == null ? null : praying.get(TextField.TITLE);
      player.tell(
          MessageType.ATTRIBUTE_GOD.plain(),
          (god == null ? "Some higher power" : god) + " keeps death from weakening you.");
    }
    awards.payForDeath(player);
    figures.refresh(body);
  }

  /**
   * With balanced loss, the more a statistic is depleted already and the lower the level, the
   * likelier it is spared.
   */
  private boolean isSpared(GameObject body, IntField stat, int level) {
    GameObject depletion = Ailment.DEPLETION.in(body);
    int lost = depletion == null ? 0 : -depletion.get(stat);
    return lost > 1 + level / 2 || dice.below(1 + level / 4 + lost * lost) < lost * lost;
  }
}

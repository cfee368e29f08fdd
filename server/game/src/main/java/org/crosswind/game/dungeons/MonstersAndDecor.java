package org.crosswind.game.dungeons;

import com.google.common.primitives.Ints;
import org.crosswind.content.config.ExperienceTable;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.objects.Blueprint;

/** Places a random map's monsters and decor. */
final class MonstersAndDecor {
  private static final int MAX_FAILURES = 20;
  private static final int SQUARES_PER_MONSTER = 8;
  private static final int SQUARES_PER_ORNAMENT = 5;

  private MonstersAndDecor() {}

  /**
   * Adds monsters until their experience for each thousand squares passes that of a character whose
   * level is the difficulty.
   *
   * @return the sum of their hit points
   */
  static long addMonsters(MapInProgress site, ExperienceTable table) {
    StyleMaps.Style style =
        site.style("monsterstyles", RandomMapParameters.Word.MONSTERSTYLE).orElse(null);
    int area = site.plan.width * site.plan.height;
    double experienceLeft =
        table.needed(Ints.constrainToRange(site.parameters.difficulty(), 1, table.maxLevel()))
            * (area + 1.0)
            / 1000;
    int squaresLeft = area / SQUARES_PER_MONSTER;
    long hitPoints = 0;
    int failures = 0;
    while (style != null && experienceLeft >= 0 && squaresLeft > 0 && failures < MAX_FAILURES) {
      Blueprint monster = site.pick(style);
      if (site.scatter(monster)) {
        experienceLeft -= (double) monster.get(LongField.EXP);
        squaresLeft -= 1 + monster.archetype().parts().size();
        hitPoints += Math.max(0, monster.get(IntField.HP));
      } else {
        failures++;
      }
    }
    return hitPoints;
  }

  static void addDecor(MapInProgress site) {
    site.style("decorstyles", RandomMapParameters.Word.DECORSTYLE)
        .ifPresent(
            style -> {
              int option = site.parameters.get(RandomMapParameters.Figure.DECOROPTIONS);
              Block inside = site.plan.inside();
              if (option != 0 && option != 1) {
                inside.spots().forEach(spot -> site.tryPut(spot, site.pick(style)));
                return;
              }
              // Only so many misses are allowed, so a cramped level gets less than an open one.
              int left = site.dice.below(site.plan.width * site.plan.height / SQUARES_PER_ORNAMENT);
              int missesLeft = 100;
              while (left > 0 && missesLeft > 0) {
                if (site.tryPut(inside.any(site.dice), site.pick(style))) {
                  left--;
                } else {
                  missesLeft--;
                }
              }
            });
  }
}

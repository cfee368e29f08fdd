package org.crosswind.game.gods;

import org.crosswind.content.StockName;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.magic.Mishaps;
import org.crosswind.game.naming.ItemNames;
import org.crosswind.game.players.Player;
import org.crosswind.game.stats.Awards;
import org.crosswind.game.stats.Experience;
import org.crosswind.game.stats.Fortune;
import org.crosswind.world.GameObject;

/** A god's punishments: the loss of praying experience, and mana storms. */
public final class Wrath {
  private final Experience experience;
  private final Awards awards;
  private final Mishaps mishaps;
  private final Fortune fortune;
  private final Dice dice;

  public Wrath(Experience experience, Awards awards, Mishaps mishaps, Fortune fortune, Dice dice) {
    this.experience = experience;
    this.awards = awards;
    this.mishaps = mishaps;
    this.fortune = fortune;
    this.dice = dice;
  }

  /** Punishes a player of a race that the god hates for trying to convert. */
  void rejectConvert(Player player, Archetype god) {
    GameObject body = player.body();
    player.tell(Devotee.DIVINE, god.name() + " will have none of your kind.");
    if (fortune.low(body, 0, body.get(IntField.LEVEL) - 1) > 5) {
      storm(body, god.get(IntField.LEVEL) + 10);
    }
  }

  /**
   * Punishes praying at another god's altar, and tells whether the player converts. Nobody converts
   * to the enemy that their god's other_arch names.
   */
  boolean punishOtherAltar(Devotee devotee, Archetype other) {
    Archetype god = devotee.god();
    boolean enemyAltar = other.id().equals(god.get(TextField.OTHER_ARCH));
    boolean smitten = enemyAltar && fortune.low(devotee.body(), 0, devotee.level() + 2) > 5;
    devotee
        .player()
        .tell(
            Devotee.DIVINE,
            god.name()
                + (smitten
                    ? " strikes you for your treason!"
                    : enemyAltar ? " seethes at your treason!" : " is jealous of your prayers!"));
    if (smitten) {
      storm(devotee.body(), god.get(IntField.LEVEL) + 20);
    }
    takeExperience(devotee, 0.1 * (smitten ? 3 : enemyAltar ? 2 : 1));
    return !enemyAltar && fortune.low(devotee.body(), 0, devotee.level()) == 0;
  }

  /**
   * Counts the applied items, each by its magic bonus, and punishes the player if those of the
   * god's enemy outweigh the rest. Tells whether it did.
   */
  boolean punishEnemyItems(Devotee devotee) {
    GameObject body = devotee.body();
    long standing = 1;
    for (GameObject item : body.contents()) {
      int attitude = item.is(Flag.APPLIED) ? attitudeTo(devotee.god(), item) : 0;
      standing += (long) attitude * Math.max(1, Math.abs(item.get(IntField.MAGIC)));
      if (attitude < 0) {
        devotee
            .player()
            .tell(
                Devotee.DIVINE,
                devotee.god().name() + " frowns on your " + ItemNames.of(item) + ".");
      }
    }
    if (standing >= 0) {
      return false;
    }
    int anger = (int) Math.min(Short.MAX_VALUE, -standing);
    devotee
        .player()
        .tell(
            Devotee.DIVINE,
            "You come before " + devotee.god().name() + " in the enemy's colours, and pay for it!");
    takeExperience(devotee, 0.05 * anger);
    if (fortune.low(body, 0, anger) > 0) {
      storm(body, body.get(IntField.LEVEL) + 3 * anger);
    }
    return true;
  }

  /** 1 for a thing that is plain or the god's own, -1 for the enemy's, and 0 for any other. */
  static int attitudeTo(Archetype god, GameObject item) {
    String title = item.get(TextField.TITLE);
    String enemy = god.get(TextField.TITLE);
    if (title == null || title.equals("of " + god.name())) {
      return 1;
    }
    return enemy != null && title.equals("of " + enemy) ? -1 : 0;
  }

  /** Takes up to that part of the skill's experience. The character's total stays. */
  private void takeExperience(Devotee devotee, double most) {
    GameObject skill = devotee.skill();
    long loss = (long) (dice.fraction() * most * (double) skill.get(LongField.EXP));
    experience.adjust(devotee.player(), skill, -awards.losable(skill, loss));
  }

  private void storm(GameObject body, int power) {
    mishaps.storm(StockName.LOOSE_MAGIC.id(), body, power);
  }
}

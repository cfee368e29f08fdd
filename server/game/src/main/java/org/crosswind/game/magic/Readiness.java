package org.crosswind.game.magic;

import com.google.common.primitives.Ints;
import org.crosswind.content.StockName;
import org.crosswind.content.config.Config;
import org.crosswind.content.config.Setting;
import org.crosswind.content.config.StatBonuses;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.combat.SkillTools;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Sounds;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Fortune;
import org.crosswind.world.GameObject;
import org.jspecify.annotations.Nullable;

/**
 * Checks whether a player can cast a known spell: the skill, the mana or grace, and the chance of a
 * fumble.
 */
public final class Readiness {
  private static final int FUMBLE_ROLL_BONUS = 35;

  private final SkillTools tools;
  private final Mishaps mishaps;
  private final Conjuring conjuring;

  private final Fortune fortune;
  private final StatBonuses bonuses;
  private final boolean spellEncumbrance;

  public Readiness(
      SkillTools tools,
      Mishaps mishaps,
      Conjuring conjuring,
      Sounds sounds,
      Fortune fortune,
      Config config) {
    this.tools = tools;
    this.mishaps = mishaps;
    this.conjuring = conjuring;

    this.fortune = fortune;
    bonuses = config.bonuses();
    spellEncumbrance = config.settings().isOn(Setting.SPELL_ENCUMBRANCE);
  }

  /**
   * The skill that a spell or a magical thing calls for, with its tool readied; null if it calls
   * for none. Refuses if the player lacks it.
   */
  @Nullable GameObject skillFor(GameObject body, GameObject thing) {
    return skillFor(body, thing, MessageType.SKILL_MISSING.plain());
  }

  @Nullable GameObject skillFor(GameObject body, GameObject thing, Tone refusal) {
    String name = thing.get(TextField.SKILL);
    return name == null
        ? null
        : Needs.present(
            tools.usable(body, name),
            refusal,
            "You need the skill "
                + name
                + " for "
                + (thing.type() == ObjectType.SPELL ? "" : "the ")
                + thing.name()
                + ".");
  }

  /**
   * Refuses if the player cannot cast the spell or fumbles it. A fumble costs part of the price.
   */
  void check(Cast cast, Tariff.Price price) {
    GameObject body = cast.caster();
    GameObject spell = cast.spell();
    Refusal.unless(
        spell.get(TextField.SKILL) == null || cast.level() >= Mastery.leastLevel(body, spell),
        MessageType.SKILL_FAILURE.plain(),
        "You are not yet skilled enough to cast " + spell.name() + ".");
    new Tariff.Price(price.mana(), 0).require(body);
    if (price.grace() > 0 && price.grace() > body.get(IntField.GRACE)) {
      overdrawGrace(cast, price.grace());
    }
    int level = body.get(IntField.LEVEL);
    if (price.grace() > 0
        && fortune.high(body, 0, 99)
            < bonuses.whole(StatBonuses.Table.WIS_CLERIC_CHANCE, body.get(IntField.WIS))
                * spell.get(IntField.LEVEL)
                / Math.max(1, level)) {
      body.add(IntField.GRACE, -fortune.low(body, 1, price.grace()));
      Sounds.playTo(body, Notice.SoundKind.SPELL, spell, "fumble");
      throw fumble(cast, "You stumble over the words of the prayer.");
    }
    int margin =
        price.mana() == 0
            ? 0
            : fortune.high(body, 0, 199)
                + FUMBLE_ROLL_BONUS
                + level
                - spell.get(IntField.LEVEL)
                - encumbrance(body);
    if (margin < 0) {
      body.add(IntField.SP, -fortune.low(body, 0, price.mana()));
      mishaps.ofSpell(body, margin, price.mana());
      throw fumble(cast, "Your heavy gear spoils the gestures.");
    }
    Reagents.consume(body, spell);
  }

  /** With enough Wis, a priest may pray with too little grace, which then goes negative. */
  private void overdrawGrace(Cast cast, int cost) {
    GameObject body = cast.caster();
    int grace = body.get(IntField.GRACE);
    if (fortune.high(body, 0, Math.max(0, body.get(IntField.WIS) - 1))
            + grace
            - 10L * cost / Math.max(1, body.get(IntField.MAXGRACE))
        <= 0) {
      mishaps.ofPrayer(body, grace, cost - grace);
      throw new Refusal(
          "You have too little grace to be heard by " + Worship.godNameOf(body) + ".");
    }
    cast.tell(
        Cast.INFO,
        "Your prayer is heard by " + Worship.godNameOf(body) + ", though you have not earned it.");
  }

  private Refusal fumble(Cast cast, String why) {

    conjuring.show(StockName.SPELL_BUNGLE.id(), cast.caster().location());
    return new Refusal(why);
  }

  /**
   * Three for each kilogram of weapon, one for each of body armour, and a half for each of shield.
   */
  private int encumbrance(GameObject body) {
    return !spellEncumbrance
        ? 0
        : Ints.saturatedCast(
            body.contents().stream()
                .filter(item -> item.is(Flag.APPLIED))
                .mapToLong(
                    item -> {
                      long grams = item.get(IntField.WEIGHT);
                      return switch (item.type()) {
                        case WEAPON -> 3 * grams / 1000;
                        case ARMOUR -> grams / 1000;
                        case SHIELD -> grams / 2000;
                        default -> 0;
                      };
                    })
                .sum());
  }
}

package org.crosswind.game.combat;

import com.google.common.math.IntMath;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.game.engine.Dice;
import org.crosswind.game.engine.PileSurface;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Sounds;
import org.crosswind.game.stats.Creatures;
import org.crosswind.game.stats.Owners;
import org.crosswind.game.stats.SkillKind;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * Sends players the attack messages for hits by themselves and by what they own. A monster's hits
 * show only in the hit points.
 */
public final class Commentary {
  /** One blow in so many by a pet, a missile or a spell is mentioned. */
  private static final int INDIRECT_HIT_ODDS = 6;

  /** On top of all other odds, one blow in so many of pure magic is mentioned. */
  private static final int MAGIC_HIT_ODDS = 6;

  private static final int MOST_OVERLAPS = 8;
  private static final int BULLET = 5;
  private static final int EXPLOSION = 6;
  private static final int CONE = 7;
  private static final int MAGIC_MISSILE = 11;

  private final Phrasebook phrases;
  private final Sounds sounds;
  private final Dice dice;

  public Commentary(Phrasebook phrases, Sounds sounds, Dice dice) {
    this.phrases = phrases;
    this.sounds = sounds;
    this.dice = dice;
  }

  void describe(GameObject victim, GameObject source, int damage, AttackType type) {
    GameObject skill = source.is(Flag.ALIVE) && damage > 0 ? Skills.inUse(source) : null;
    if (skill != null) {
      sounds.play(Notice.SoundKind.HIT, source, Direction.STAY, skill.name());
    }
    Player author = Player.of(Owners.responsible(source));
    if (author == null
        || victim == source
        || (type == AttackType.MAGIC && !dice.oneIn(MAGIC_HIT_ODDS))) {
      return;
    }
    boolean direct = author.body() == source;
    Phrasebook.Phrase phrase =
        damage == 0
            ? new Phrasebook.Phrase(0, "fail to hurt", "", " fails to hurt")
            : phrases.find(style(victim, source, type), damage);
    if (victim.type() == ObjectType.PLAYER && dice.oneIn(2)) {
      Player.tell(
          victim,
          CombatTones.WAS_HIT,
          author.name() + (direct ? "" : "'s " + source.name()) + phrase.theirs() + " you.");
    }
    if (direct) {
      author.tell(
          CombatTones.HIT, "You " + phrase.verb() + " " + victim.name() + phrase.tail() + ".");
    } else if (dice.oneIn(indirectOdds(source))) {
      sounds.play(Notice.SoundKind.HIT, author.body(), Direction.STAY, "hit");
      author.tell(
          CombatTones.PET_HIT,
          "Your " + source.name() + phrase.theirs() + " " + victim.name() + ".");
    }
  }

  /** A spell that covers an area is mentioned less often, the more such spells share its square. */
  private static int indirectOdds(GameObject source) {
    Square square = source.square();
    if (square == null || !coversArea(source)) {
      return INDIRECT_HIT_ODDS;
    }
    long overlaps =
        PileSurface.of(square, PileSurface.BLAST_DEPTH).stream()
            .filter(Commentary::coversArea)
            .limit(MOST_OVERLAPS)
            .count();
    return 4 * IntMath.pow(3, (int) overlaps) + 1;
  }

  private static boolean coversArea(GameObject object) {
    return isEffect(object, BULLET) || isEffect(object, EXPLOSION) || isEffect(object, CONE);
  }

  private static boolean isEffect(GameObject object, int subtype) {
    return object.type() == ObjectType.SPELL_EFFECT && object.get(IntField.SUBTYPE) == subtype;
  }

  private static Phrasebook.Style style(GameObject victim, GameObject source, AttackType type) {
    if (source.type() == ObjectType.DISEASE
        || source.type() == ObjectType.SYMPTOM
        || source.type() == ObjectType.POISONING) {
      return Phrasebook.Style.SUFFER;
    }
    if (victim.type() == ObjectType.DOOR) {
      return Phrasebook.Style.DOOR;
    }

    boolean living = Creatures.isPlayerOrMonster(victim) || !victim.is(Flag.GENERATOR);
    GameObject skill = living && source.type() == ObjectType.PLAYER ? Skills.inUse(source) : null;
    return switch (skill == null ? SkillKind.NONE : SkillKind.of(skill)) {
      case KARATE -> Phrasebook.Style.KARATE;
      case CLAWING -> Phrasebook.Style.CLAW;
      case PUNCHING -> Phrasebook.Style.PUNCH;
      case WRAITH_FEED -> Phrasebook.Style.WRAITH_FEED;
      default ->
          switch (living || type == AttackType.FIRE ? type : AttackType.PHYSICAL) {
            case DRAIN -> Phrasebook.Style.DRAIN;
            case ELECTRICITY -> Phrasebook.Style.ELECTRICITY;
            case COLD -> Phrasebook.Style.COLD;
            case FIRE -> Phrasebook.Style.FIRE;
            default -> styleOf(source);
          };
    };
  }

  private static Phrasebook.Style styleOf(GameObject source) {
    if (source.type() == ObjectType.ARROW
        || isEffect(source, BULLET)
        || isEffect(source, MAGIC_MISSILE)) {
      return Phrasebook.Style.ARROW;
    }
    GameObject weapon = Melee.weaponOf(source);
    return Phrasebook.Style.ofWeaponType(weapon == null ? 0 : weapon.get(IntField.WEAPONTYPE));
  }
}

package org.crosswind.game.missiles;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.config.StatBonuses;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.fields.BowFields;
import org.crosswind.game.fields.WeaponFields;
import org.crosswind.game.players.Notice;
import org.crosswind.game.players.Sounds;
import org.crosswind.game.stats.Baseline;
import org.crosswind.game.stats.Figures;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/** Fires an arrow or bolt from a bow, for players and monsters. */
public final class Archery {
  private final Flight flight;
  private final ObjectFactory objects;
  private final StatBonuses bonuses;
  private final Sounds sounds;

  public Archery(Flight flight, ObjectFactory objects, StatBonuses bonuses, Sounds sounds) {
    this.flight = flight;
    this.objects = objects;
    this.bonuses = bonuses;
    this.sounds = sounds;
  }

  /**
   * The ammunition that the archer has for the bow: loose stacks, newest first, and then those in
   * applied quivers.
   */
  public static List<GameObject> ammunition(GameObject archer, GameObject bow) {
    String kind = BowFields.ammunition(bow);
    List<GameObject> fitting =
        Lists.reverse(archer.contents()).stream()
            .filter(
                item ->
                    kind != null
                        && kind.equals(BowFields.ammunition(item))
                        && !item.is(Flag.UNPAID))
            .toList();
    return Stream.concat(
            fitting.stream().filter(item -> item.type() == ObjectType.ARROW),
            fitting.stream()
                .filter(item -> item.type() == ObjectType.CONTAINER && item.is(Flag.APPLIED))
                .flatMap(quiver -> ammunition(quiver, bow).stream()))
        .toList();
  }

  /** Shoots the first arrow to hand from the archer's square, and tells whether there was one. */
  public boolean shoot(GameObject archer, GameObject bow, Direction direction) {
    Square from = archer.location();
    List<GameObject> arrows = ammunition(archer.head(), bow);
    return from != null
        && !arrows.isEmpty()
        && shoot(archer.head(), bow, arrows.get(0), from, direction, 0);
  }

  /**
   * Shoots one of a stack from a square, unless that is a wall.
   *
   * @param handicap what is taken from the roll to hit
   */
  public boolean shoot(
      GameObject archer,
      GameObject bow,
      GameObject stack,
      Square from,
      Direction direction,
      int handicap) {
    if (direction == Direction.STAY || Flight.isWall(from)) {
      return false;
    }
    GameObject arrow = objects.split(stack, 1);
    Baseline.change(arrow, resting -> setFlightStats(archer, bow, arrow, direction, handicap));
    flight.release(
        arrow, archer, from, () -> sounds.play(Notice.SoundKind.ITEM, arrow, direction, "fire"));
    return true;
  }

  private void setFlightStats(
      GameObject archer, GameObject bow, GameObject arrow, Direction direction, int handicap) {
    int magic = bow.get(IntField.MAGIC) + arrow.get(IntField.MAGIC);
    int damageBonus =
        magic
            + (bow.is(Flag.NO_STRENGTH)
                ? 0
                : bonuses.whole(StatBonuses.Table.STR_DAMAGE_BONUS, archer.get(IntField.STR)));
    boolean player = archer.type() == ObjectType.PLAYER;
    int level = player ? Skills.levelInUse(archer) : archer.get(IntField.LEVEL);
    int baseWc =
        player
            ? 20
                - level
                - bow.get(IntField.WC)
                - bonuses.whole(StatBonuses.Table.DEX_BONUS, archer.get(IntField.DEX))
                - bonuses.whole(StatBonuses.Table.STR_HIT_BONUS, archer.get(IntField.STR))
            : archer.get(IntField.WC);
    arrow.set(IntField.WC, Figures.limitClass(baseWc - magic - arrow.get(IntField.WC) + handicap));
    arrow.add(IntField.DAM, (long) damageBonus + bow.get(IntField.DAM));
    arrow.set(IntField.LEVEL, level);
    arrow.set(TextField.SKILL, bow.get(TextField.SKILL));
    if (arrow.get(IntField.ATTACKTYPE) == AttackType.PHYSICAL.bit()) {
      arrow.setBits(IntField.ATTACKTYPE, bow.get(IntField.ATTACKTYPE));
    }
    if (WeaponFields.slays(bow) != null) {
      WeaponFields.setSlays(arrow, WeaponFields.slays(bow));
    }
    Flight.aim(arrow, direction, Math.max(1, damageBonus / 5.0 + bow.get(IntField.DAM) / 7.0));
  }
}

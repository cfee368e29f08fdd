package org.crosswind.game.spells;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.afflictions.Invisibility;
import org.crosswind.game.engine.PileSurface;
import org.crosswind.game.fields.GodFields;
import org.crosswind.game.items.Reach;
import org.crosswind.game.magic.Cast;
import org.crosswind.game.magic.Conjuring;
import org.crosswind.game.magic.Working;
import org.crosswind.game.magic.Worship;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.skills.MagicSigns;
import org.crosswind.game.stats.Fortune;
import org.crosswind.game.stats.RaceLists;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;

/**
 * A detection spell, such as detect magic, which marks what it finds in range, even behind walls.
 * The spell's flags say what: known_magical, known_cursed, monster or make_invisible; or its race.
 */
public record Detection(Conjuring conjuring, Worship worship, Fortune fortune) implements Working {
  private static final ImmutableSet<ObjectType> REVEALED =
      Sets.immutableEnumSet(
          ObjectType.HANDLE,
          ObjectType.TRAPDOOR,
          ObjectType.EXIT,
          ObjectType.HOLE,
          ObjectType.BUTTON,
          ObjectType.TELEPORTER,
          ObjectType.GATE,
          ObjectType.LOCKED_DOOR,
          ObjectType.WEAPON,
          ObjectType.ALTAR,
          ObjectType.SIGN,
          ObjectType.TRIGGER_PEDESTAL,
          ObjectType.SPECIAL_KEY,
          ObjectType.TREASURE,
          ObjectType.BOOK,
          ObjectType.HOLY_ALTAR);

  @Override
  public void work(Cast cast) {
    for (Square square : SpellTargets.area(cast.origin(), cast.range())) {
      boolean found = false;
      boolean underFloor = false;
      for (GameObject thing : Lists.reverse(PileSurface.of(square, PileSurface.SPELL_DEPTH))) {
        underFloor |= thing.is(Flag.IS_FLOOR);
        found |= reveal(cast, thing) || (!underFloor && detectMagicOrCurse(cast.spell(), thing));
        if (!underFloor && thing.head() == thing && isSoughtCreature(cast, thing)) {
          showCreature(cast, thing);
        }
      }
      if (found) {
        conjuring.show(cast.product(), square);
      }
    }
    Reach.inside(cast.caster()).stream()
        .filter(item -> !item.is(Flag.IDENTIFIED))
        .forEach(item -> detectMagicOrCurse(cast.spell(), item));
  }

  private static boolean isCreature(GameObject thing) {
    return thing.is(Flag.MONSTER)
        || (thing.type() == ObjectType.PLAYER && !Movement.passesAll(thing));
  }

  private boolean reveal(Cast cast, GameObject thing) {
    boolean revealed =
        cast.spell().is(Flag.MAKE_INVISIBLE)
            && thing.isInvisible()
            && (isCreature(thing) || REVEALED.contains(thing.type()))
            && fortune.high(cast.caster(), 0, cast.level() - 1) > thing.get(IntField.LEVEL);
    if (revealed) {
      Invisibility.reveal(thing);
      thing.set(IntField.INVISIBLE, 0);
    }
    return revealed;
  }

  private static boolean detectMagicOrCurse(GameObject spell, GameObject thing) {
    boolean rune =
        thing.type() == ObjectType.RUNE && AttackType.MAGIC.isIn(thing.get(IntField.ATTACKTYPE));
    boolean magical =
        spell.is(Flag.KNOWN_MAGICAL)
            && !thing.is(Flag.KNOWN_MAGICAL)
            && !thing.is(Flag.IDENTIFIED)
            && (rune || (!thing.isInvisible() && MagicSigns.areOn(thing)));
    boolean cursed =
        spell.is(Flag.KNOWN_CURSED)
            && !thing.is(Flag.KNOWN_CURSED)
            && thing.isCursedOrDamned()
            && !thing.isInvisible();
    if (magical) {
      thing.set(Flag.KNOWN_MAGICAL, true);
    }
    if (magical && rune) {
      thing.set(IntField.CHA, thing.get(IntField.CHA) / 4);
    }
    if (cursed) {
      thing.set(Flag.KNOWN_CURSED, true);
    }
    return magical || cursed;
  }

  /** The race GOD stands for the foes of the caster's god. */
  private boolean isSoughtCreature(Cast cast, GameObject thing) {
    if (!isCreature(thing)) {
      return false;
    }
    Archetype god =
        "GOD".equals(cast.spell().get(TextField.RACE)) ? worship.godBehind(cast.caster()) : null;
    return cast.spell().is(Flag.MONSTER)
        || (thing.is(Flag.MONSTER)
            && (god != null
                ? RaceLists.namesRaceOf(GodFields.enemyRaces(god), thing)
                : Worship.lists(cast.spell(), TextField.RACE, thing)));
  }

  /** A picture that covers several squares is drawn from the south-east one. */
  private void showCreature(Cast cast, GameObject creature) {
    var shown = new ArrayList<GameObject>(List.of(creature));
    shown.addAll(creature.parts());
    if (shown.stream().allMatch(part -> part.face().equals(creature.face()))) {
      creature.archetype().parts().stream()
          .max(Comparator.comparingInt(part -> part.dx() + part.dy()))
          .map(part -> requireNonNull(creature.location()).relative(part.dx(), part.dy()))
          .or(() -> Optional.ofNullable(creature.location()))
          .ifPresent(square -> showFace(cast, creature, square));
    } else {
      shown.forEach(part -> showFace(cast, part, requireNonNull(part.location())));
    }
  }

  private void showFace(Cast cast, GameObject creature, Square square) {
    GameObject marker = conjuring.create(cast.product());
    marker.setAnimation(null);
    marker.setFace(creature.shownFace());
    square.addApart(marker);
  }
}

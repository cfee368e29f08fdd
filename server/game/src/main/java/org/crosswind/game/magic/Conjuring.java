package org.crosswind.game.magic;

import org.crosswind.content.Internal;
import org.crosswind.content.StockName;
import org.crosswind.content.faces.Animation;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.Moves;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.game.engine.ForceBuilder;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.PileLimits;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.fields.GodFields;
import org.crosswind.game.fields.WeaponFields;
import org.crosswind.game.movement.Animator;
import org.crosswind.game.movement.Movement;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Owners;
import org.crosswind.world.Direction;
import org.crosswind.world.GameObject;
import org.crosswind.world.Square;
import org.jspecify.annotations.Nullable;

/** Creates spell effects, and the other objects that spells put on a map. */
public final class Conjuring {
  private static final int HOLY = AttackType.HOLYWORD.bit() | AttackType.GODPOWER.bit();

  private final ObjectFactory objects;
  private final Movement movement;
  private final Animator animator;
  private final Worship worship;

  public Conjuring(ObjectFactory objects, Movement movement, Animator animator, Worship worship) {
    this.objects = objects;
    this.movement = movement;
    this.animator = animator;
    this.worship = worship;
  }

  /** A new object with no place and no owner. Refuses if the content lacks its archetype. */
  public GameObject create(@Nullable String archetype) {
    return Needs.present(
        objects.create(archetype),
        archetype == null
            ? "The spell does not say what it makes."
            : "The spell needs the archetype " + archetype + ", which this world lacks.");
  }

  /** Starts a force. Refuses if the content lacks the archetype. */
  @Internal
  public ForceBuilder force() {
    return ForceBuilder.from(create(StockName.FORCE.id()));
  }

  /**
   * An object like that of {@link #create}, belonging to the caster and earning for the spell's
   * skill.
   */
  public GameObject make(Cast cast, @Nullable String archetype) {
    GameObject made = create(archetype);
    Owners.set(made, cast.caster());
    made.set(TextField.SKILL, cast.skill());
    return made;
  }

  /** The spell's other_arch, with the spell's attack types, damage, range and duration. */
  public GameObject effect(Cast cast) {
    GameObject effect = make(cast, cast.product());
    effect.set(IntField.ATTACKTYPE, cast.attackTypes());
    effect.set(IntField.DAM, cast.damage());
    effect.set(IntField.RANGE, cast.range());
    effect.set(IntField.DURATION, cast.duration());
    if (WeaponFields.slays(cast.spell()) != null) {
      WeaponFields.setSlays(effect, WeaponFields.slays(cast.spell()));
    }
    return effect;
  }

  /** A new object with the owner and skill of an effect; null if there is no such archetype. */
  public @Nullable GameObject offspring(GameObject parent, @Nullable String archetype) {
    GameObject child = objects.create(archetype);
    if (child != null) {
      Owners.set(child, Owners.of(parent));
      child.set(TextField.SKILL, parent.get(TextField.SKILL));
    }
    return child;
  }

  /** A copy of an effect, which goes on from the same frame of its animation. */
  public GameObject twin(GameObject effect) {
    GameObject twin = objects.copy(effect);
    Owners.set(twin, Owners.of(effect));
    twin.setSpeedLeft(effect.speedLeft());
    twin.showFrame(effect.shownFace());
    Animation animation = effect.animation();
    if (animation != null) {
      twin.set(IntField.STATE, Math.max(0, animation.frames().indexOf(effect.shownFace())));
    }
    return twin;
  }

  /**
   * Gives a holy word or godpower effect the slaying of the caster's god, and a godpower effect the
   * god's attack types too. Refuses a caster with no such god.
   */
  public void dedicate(GameObject effect, GameObject caster) {
    int types = effect.get(IntField.ATTACKTYPE);
    if ((types & HOLY) == 0) {
      return;
    }
    Tone tone = MessageType.ATTRIBUTE_GOD.plain();
    Archetype god =
        Needs.present(worship.godBehind(caster), tone, "That prayer needs a god to hear it.");
    Refusal.unless(
        !AttackType.HOLYWORD.isIn(types) || god.get(TextField.RACE) != null,
        tone,
        "Your god lends no weight to that prayer.");
    WeaponFields.setSlays(effect, GodFields.enemyRaces(god));
    effect.setBits(
        IntField.ATTACKTYPE, AttackType.GODPOWER.isIn(types) ? god.get(IntField.ATTACKTYPE) : 0);
    effect.set(TextField.TITLE, god.name());
    String name = effect.name() + " of " + god.name();
    effect.rename(name, name);
  }

  public void point(GameObject effect, Direction direction) {
    effect.set(IntField.DIRECTION, direction.number());
    if (effect.is(Flag.IS_TURNABLE)) {
      animator.face(effect, direction);
    }
  }

  /**
   * Puts or moves an object onto a square, which reacts to it, and tells whether it is still in
   * play.
   */
  public boolean place(GameObject object, Square square) {
    movement.move(object, square, object);
    return object.isInPlay();
  }

  /** Puts a short-lived visual effect on the square, if the content has its archetype. */
  public void show(@Nullable String archetype, @Nullable Square square) {
    GameObject picture = square == null ? null : objects.create(archetype);
    if (square != null && picture != null) {
      square.addApart(picture);
    }
  }

  /**
   * A force named after the spell, to be the source of damage for a spell that has no effect
   * object.
   */
  public GameObject agent(Cast cast) {
    return ForceBuilder.from(make(cast, StockName.FORCE.id()))
        .named(cast.spell().name())
        .with(agent -> agent.set(IntField.LEVEL, cast.level()))
        .build();
  }

  /** Lays goods on the square aimed at, or at the caster's feet if that is walled. */
  public void produce(Cast cast, GameObject goods) {
    Square ahead = cast.origin().next(cast.direction());
    Square square = ahead == null || ahead.blocks(Moves.WALK) ? cast.origin() : ahead;
    PileLimits.requireRoom(square);
    if (square != ahead) {
      cast.tell(Cast.INFO, "There is no room that way, so it appears at your feet.");
    }
    place(goods, square);
  }
}

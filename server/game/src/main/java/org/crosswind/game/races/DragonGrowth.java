package org.crosswind.game.races;

import java.util.List;
import java.util.stream.Stream;
import org.crosswind.content.StockName;
import org.crosswind.content.faces.Animation;
import org.crosswind.content.fields.AttackType;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.SpellPath;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.text.Catalogue;
import org.crosswind.content.treasure.Treasure;
import org.crosswind.content.treasure.TreasureList;
import org.crosswind.game.engine.Behaviour;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.players.MessageType;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Tone;
import org.crosswind.game.stats.Experience;
import org.crosswind.game.stats.Skills;
import org.crosswind.world.GameObject;
import org.crosswind.world.Inventories;

/**
 * Raises a dragon player's rank in its focused element at each new level, and gives the abilities
 * that some ranks bring. Applying a focus changes the element.
 */
public final class DragonGrowth implements Behaviour {
  static final Tone GROWTH = MessageType.ATTRIBUTE_RACE.in(Tone.Colour.BLUE);

  private final Catalogue<TreasureList> treasures;
  private final ObjectFactory objects;

  public DragonGrowth(Catalogue<TreasureList> treasures, ObjectFactory objects) {
    this.treasures = treasures;
    this.objects = objects;
  }

  @Override
  public boolean onApply(GameObject self, GameObject user) {
    Dragon dragon = Dragon.of(user);
    if (dragon != null) {
      Dragon.copyFocus(self, dragon.ability());
      copyAnimation(user, self);
      user.set(TextField.TITLE, dragon.title());
    }
    return dragon != null;
  }

  private static void copyAnimation(GameObject body, GameObject model) {
    Animation animation = model.animation();
    if (animation != null && !animation.frames().isEmpty()) {
      body.setAnimation(animation);
      body.setFace(model.face().isBlank() ? animation.frames().get(0) : model.face());
    }
  }

  /** A level that was lost and is won back gives nothing. */
  public void onLevel(Experience.LevelChanged change) {
    Dragon dragon = Dragon.of(change.player().body());
    if (dragon == null
        || change.to() < change.from()
        || change.to() <= dragon.ability().get(IntField.LEVEL)) {
      return;
    }
    AttackType focus = dragon.focus();
    AttackType next = dragon.nextFocus();
    dragon.ability().set(IntField.LEVEL, change.to());
    if (focus != null) {
      dragon.ability().add(focus.resistance(), 1);
      grantAbilities(dragon, focus);
    }
    if (next != null) {
      dragon.setFocus(next);
      dragon.setNextFocus(null);
      change.player().tell(GROWTH, "From now on you grow in " + next.title() + ".");
    }
    dragon.body().set(TextField.TITLE, dragon.title());
  }

  /** In the element's treasure list, an entry's magic is the rank at which it is granted. */
  private void grantAbilities(Dragon dragon, AttackType element) {
    TreasureList gifts =
        treasures.find(
            StockName.DRAGON_ABILITIES.id(
                element == AttackType.ELECTRICITY ? "elec" : element.title()));
    for (Treasure entry : gifts == null ? List.<Treasure>of() : gifts.entries()) {
      GameObject gift =
          entry.get(Treasure.Figure.MAGIC) == dragon.rank(element)
              ? objects.create(entry.arch())
              : null;
      if (gift != null) {
        announce(dragon.body(), gift);
        grant(dragon, gift);
      }
    }
  }

  private static void announce(GameObject body, GameObject gift) {
    String message = gift.type() == ObjectType.SPELL ? null : gift.get(TextField.MSG);
    List<String> paths =
        Stream.of(SpellPath.values())
            .filter(path -> (path.bit() & gift.get(IntField.PATH_ATTUNED)) != 0)
            .map(SpellPath::title)
            .toList();
    if (gift.type() == ObjectType.FORCE && !paths.isEmpty()) {
      Player.tell(body, GROWTH, "You are now attuned to " + String.join(" and ", paths) + ".");
    }
    if (!gift.isInvisible()) {
      Player.tell(
          body, MessageType.ITEM_ADD.in(Tone.Colour.BLUE), "You receive " + gift.name() + ".");
    } else if (message != null) {
      Player.tell(body, GROWTH, message);
    } else if (gift.type() != ObjectType.FORCE) {
      Player.tell(body, GROWTH, "You gain a new power: " + gift.name() + ".");
    }
    if (gift.type() == ObjectType.SPELL) {
      Player.tell(body, Tone.APPLIED, "Type 'cast " + gift.name() + "' to use it.");
    }
  }

  private static void grant(Dragon dragon, GameObject gift) {
    GameObject body = dragon.body();
    if (gift.type() == ObjectType.FORCE) {
      dragon.skin().setBits(IntField.PATH_ATTUNED, gift.get(IntField.PATH_ATTUNED));
      Stream.of(Flag.XRAYS, Flag.STEALTH, Flag.CAN_SEE_IN_DARK)
          .filter(gift::is)
          .forEach(flag -> dragon.skin().set(flag, true));
    } else if (gift.type() == ObjectType.SKILL_TOOL && gift.isInvisible()) {
      GameObject claws = Skills.known(body, gift.get(TextField.SKILL));
      if (claws != null) {
        claws.setBits(
            IntField.ATTACKTYPE, gift.get(IntField.ATTACKTYPE) | AttackType.PHYSICAL.bit());
        copyAnimation(body, gift);
      }
    } else if (gift.type() != ObjectType.SPELL
        || Inventories.named(body, ObjectType.SPELL, gift.name()) == null) {
      body.inventory().add(gift);
    }
  }
}

package org.crosswind.game.characters;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.List;
import org.crosswind.content.Content;
import org.crosswind.content.StockName;
import org.crosswind.content.faces.Animation;
import org.crosswind.content.fields.Attributes;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.ObjectType;
import org.crosswind.content.fields.TextField;
import org.crosswind.content.objects.Archetype;
import org.crosswind.content.treasure.TrueAppearance;
import org.crosswind.game.engine.Events;
import org.crosswind.game.engine.ObjectFactory;
import org.crosswind.game.engine.OneShotAnimations;
import org.crosswind.game.engine.Refusal;
import org.crosswind.game.items.Equipment;
import org.crosswind.game.players.Player;
import org.crosswind.game.players.Sheet;
import org.crosswind.game.players.SheetKeys;
import org.crosswind.game.races.Dragon;
import org.crosswind.game.stats.Creatures;
import org.crosswind.game.stats.Endowment;
import org.crosswind.game.stats.PlayerStats;
import org.crosswind.game.treasure.Generation;
import org.crosswind.game.treasure.Treasures;
import org.crosswind.world.GameObject;

/** Builds a new character from its race and class, with its skills and starting equipment. */
public final class Outfitter {
  /** A new character has been built, and is not yet on a map. */
  public record Born(Player player) {}

  private final Content content;
  private final ObjectFactory objects;
  private final Treasures treasures;
  private final Equipment equipment;
  private final PlayerStats stats;
  private final Origins origins;
  private final Events events;

  public Outfitter(
      Content content,
      ObjectFactory objects,
      Treasures treasures,
      Equipment equipment,
      PlayerStats stats,
      Origins origins,
      Events events) {
    this.content = content;
    this.objects = objects;
    this.treasures = treasures;
    this.equipment = equipment;
    this.stats = stats;
    this.origins = origins;
    this.events = events;
  }

  public Player build(String name, Design design, String address) {
    GameObject body = objects.create(design.race());
    Player player = Player.embody(body, new Sheet(), address);
    Archetype calling = design.calling();
    for (IntField stat : IntField.STATS) {
      int value =
          design.stats().getOrDefault(stat, 0)
              + design.race().get(stat)
              + (calling == null ? 0 : calling.get(stat));
      Refusal.unless(
          value >= 1, "With that race and class your " + stat.key() + " would be below 1.");
      new Endowment(player).setStat(stat, value);
    }
    body.rename(name, name);
    body.set(TextField.MSG, null);
    body.set(TextField.RANDOMITEMS, null);
    body.set(IntField.LEVEL, 1);
    if (content.treasures().find(StockName.STARTING_WEALTH.id()) != null) {
      treasures.give(StockName.STARTING_WEALTH.id(), body, Generation.at(0));
    }
    giveStartingItems(player, design.race());
    if (calling != null) {
      takeUp(player, calling);
      applyChoices(body, design, calling);
    }
    events.fire(new Born(player));
    stats.refresh(player);
    body.set(IntField.HP, body.get(IntField.MAXHP));
    body.set(IntField.SP, body.get(IntField.MAXSP));
    body.set(IntField.GRACE, body.get(IntField.MAXGRACE));
    player.takeNotices(notice -> {});
    return player;
  }

  private void applyChoices(GameObject body, Design design, Archetype calling) {
    for (Origins.Choice choice : origins.choices(design.race(), calling)) {
      String answer = design.choices().get(choice.key());
      Archetype picked =
          answer == null ? choice.options().get(0) : Origins.pick(choice.options(), answer);
      Refusal.unless(picked != null, "That is not one of the answers to: " + choice.question());
      applyChoice(body, objects.create(requireNonNull(picked)));
    }
  }

  /** Gives a character a class's gear and looks, but not its statistics. */
  public void takeUp(Player player, Attributes characterClass) {
    GameObject body = player.body();
    player.sheet().put(SheetKeys.CLASS, characterClass.name());
    giveStartingItems(player, characterClass);
    Animation classAnimation =
        OneShotAnimations.withSuffix(
            content.faces(), body, characterClass.get(TextField.ANIM_SUFFIX));
    if (classAnimation != null) {
      body.setAnimation(classAnimation);
      body.setFace(
          classAnimation
              .frames()
              .get(
                  classAnimation.frames().size()
                      / classAnimation.facings()
                      * (classAnimation.facings() / 2)));
    } else if (body.inventory().find(item -> item.name().equals("NOCLASSFACECHANGE")) == null
        && !characterClass.face().isBlank()) {
      body.setAnimation(characterClass.animation());
      body.setFace(characterClass.face());
    }
    if (Creatures.isForbiddenWeapons(body)) {
      body.set(Flag.CAN_USE_WEAPON, false);
    }
  }

  private void giveStartingItems(Player player, Attributes source) {
    GameObject body = player.body();
    treasures.give(
        source.get(TextField.RANDOMITEMS),
        body,
        Generation.at(1, Generation.Option.STARTING_GEAR, Generation.Option.ONLY_GOOD));
    body.contents().forEach(item -> prepare(body, item));
    // Where two things want the same slot, the one listed first is put on last and stays.
    for (GameObject item : Lists.reverse(body.contents())) {
      ObjectType type = item.type();
      if (!item.is(Flag.APPLIED)
          && !item.isDestroyed()
          && type != ObjectType.ARROW
          && (type.isArmour() || type.isWeapon() || type == ObjectType.SHIELD)) {
        try {
          equipment.putOn(body, item);
        } catch (Refusal unusable) {
          // It stays in the pack.
        }
      }
    }
  }

  private void prepare(GameObject body, GameObject item) {
    boolean once = item.type() == ObjectType.SKILL || item.type() == ObjectType.SPELLBOOK;
    if (Equipment.isForbidden(body, item) || (once && isDuplicate(item))) {
      item.destroy();
      return;
    }
    if (once && item.count() > 1) {
      item.set(IntField.NROF, 1);
    }
    if (item.type() == ObjectType.SKILL) {
      item.set(Flag.CAN_USE_SKILL, true);
      item.set(IntField.LEVEL, 1);
      item.set(LongField.EXP, 0);
      return;
    }
    item.set(Flag.INV_LOCKED, true);
    item.set(
        Flag.APPLIED,
        item.is(Flag.APPLIED) || (item.type() == ObjectType.FORCE && !item.is(Flag.NEUTRAL)));
    item.contents().forEach(spell -> spell.set(Flag.STARTEQUIP, false));
    if (item.type().isIdentifiable()) {
      item.set(Flag.IDENTIFIED, true);
      TrueAppearance.reveal(item, content.faces());
    }
  }

  private static boolean isDuplicate(GameObject item) {
    for (GameObject earlier = item.below(); earlier != null; earlier = earlier.below()) {
      if (earlier.archetype() == item.archetype() && spellOf(earlier).equals(spellOf(item))) {
        return true;
      }
    }
    return false;
  }

  private static List<Archetype> spellOf(GameObject item) {
    return item.contents().stream().map(GameObject::archetype).toList();
  }

  /**
   * A dragon focus sets the dragon's element, looks and title. Any other choice is put in the
   * inventory.
   */
  private void applyChoice(GameObject body, GameObject picked) {
    if (picked.type() != ObjectType.DRAGON_FOCUS) {
      body.inventory().addApart(picked);
      prepare(body, picked);
      return;
    }
    GameObject ability = Dragon.abilityOf(body);
    if (ability != null) {
      Dragon.copyFocus(picked, ability);
      body.setFace(picked.face());
      body.setAnimation(picked.animation());
      body.set(TextField.TITLE, picked.get(TextField.TITLE));
    }
  }
}

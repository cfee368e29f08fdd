package org.crosswind.python.api;

import com.google.common.base.Strings;
import org.crosswind.content.fields.Flag;
import org.crosswind.content.fields.IntField;
import org.crosswind.content.fields.LongField;
import org.crosswind.content.fields.RealField;
import org.crosswind.content.fields.TextField;
import org.crosswind.world.GameObject;

/** The attributes of an object that are simply its fields. */
final class ObjectFields {
  private final ApiSection<GameObject> api;

  ObjectFields(ApiSection<GameObject> api) {
    this.api = api;
  }

  void define() {
    text("Title", TextField.TITLE, "What follows the name, such as \"of Gnarg\".");
    text("Race", TextField.RACE, "A creature's race, or the kind of thing that a container holds.");
    text("Skill", TextField.SKILL, "The skill that using the object takes.");
    text(
        "Slaying",
        TextField.SLAYING,
        "The races that a weapon slays, an exit's map, or a key's lock.");
    numbers();
    flags();
    api.attribute(
        "Exp: int",
        "Experience, or what killing it is worth.",
        self -> self.get(LongField.EXP),
        (self, a) -> self.set(LongField.EXP, a.whole(0)));
    api.attribute(
        "TotalExp: int",
        "All the experience it has ever gained.",
        self -> self.get(LongField.TOTAL_EXP));
    api.attribute(
        "ExpMul: float",
        "How much of a skill's experience counts towards the total.",
        self -> self.get(RealField.EXPMUL));
    api.attribute(
        "MoveSlowPenalty: float",
        "How much it slows what crosses it.",
        self -> self.get(RealField.MOVE_SLOW_PENALTY));
    api.attribute(
        "Speed: float",
        "Turns per tick.",
        self -> self.get(RealField.SPEED),
        (self, a) -> self.set(RealField.SPEED, a.real(0)));
    api.attribute(
        "SpeedLeft: float",
        "It acts when this is above 0.",
        GameObject::speedLeft,
        (self, a) -> self.setSpeedLeft(a.real(0)));
    api.attribute(
        "Pickable: int",
        "Whether it can be picked up.",
        self -> !self.is(Flag.NO_PICK),
        (self, a) -> self.set(Flag.NO_PICK, a.whole(0) == 0));
    api.attribute("Type: int", "One of `Type`.", self -> self.get(IntField.TYPE));
    api.attribute("Subtype: int", "The kind within its type.", self -> self.get(IntField.SUBTYPE));
    api.attribute("Luck: int", "Luck.", self -> self.get(IntField.LUCK));
  }

  private void numbers() {
    number(
        "Str",
        IntField.STR,
        "Strength. A player's statistics, and the figures that follow from them, are derived again when the gear changes.");
    number("Dex", IntField.DEX, "Dexterity.");
    number("Con", IntField.CON, "Constitution.");
    number("Int", IntField.INT, "Intelligence.");
    number("Wis", IntField.WIS, "Wisdom.");
    number("Pow", IntField.POW, "Power.");
    number("Cha", IntField.CHA, "Charisma.");
    number("HP", IntField.HP, "Hit points, or the x that an exit leads to.");
    number("MaxHP", IntField.MAXHP, "The most hit points it can have.");
    number("SP", IntField.SP, "Mana, or the y that an exit leads to.");
    number("MaxSP", IntField.MAXSP, "The most mana it can have.");
    number("Grace", IntField.GRACE, "Grace.");
    number("MaxGrace", IntField.MAXGRACE, "The most grace it can have.");
    number(
        "Food",
        IntField.FOOD,
        "How full a stomach is, how filling a meal is, or the turns a force has left.");
    number("AC", IntField.AC, "Armour class.");
    number("WC", IntField.WC, "Weapon class.");
    number("Dam", IntField.DAM, "Damage.");
    number("Level", IntField.LEVEL, "Level.");
    number("Value", IntField.VALUE, "What one is worth in silver coins, or a mechanism's state.");
    number("Weight", IntField.WEIGHT, "What one weighs when empty, in grams.");
    number("WeightLimit", IntField.CONTAINER, "The grams that a container holds.");
    number("ItemPower", IntField.ITEM_POWER, "The power that wearing it takes.");
    number(
        "LastSP", IntField.LAST_SP, "The field last_sp: a weapon's slowness, among other things.");
    number("LastGrace", IntField.LAST_GRACE, "The field last_grace.");
    number("LastEat", IntField.LAST_EAT, "The field last_eat.");
    number("Duration", IntField.DURATION, "How long a spell or force lasts.");
    number(
        "Invisible",
        IntField.INVISIBLE,
        "Not 0 if it cannot be seen; for a player, the turns that this lasts.");
    number("GlowRadius", IntField.GLOW_RADIUS, "How far it sheds light.");
    number("AnimSpeed", IntField.ANIM_SPEED, "Ticks to a frame of its animation.");
    number("AttackType", IntField.ATTACKTYPE, "A sum of `AttackType`.");
    number("AttackMovement", IntField.ATTACK_MOVEMENT, "A sum of `AttackMovement`.");
    number("MoveType", IntField.MOVE_TYPE, "How it moves, as a sum of `Move`.");
    number("MoveBlock", IntField.MOVE_BLOCK, "The ways of moving that it bars.");
    number(
        "MoveAllow",
        IntField.MOVE_ALLOW,
        "The ways of moving that it lets pass, whatever else is there.");
    number("MoveOn", IntField.MOVE_ON, "The ways of moving onto it that set it off.");
    number("MoveOff", IntField.MOVE_OFF, "The ways of moving off it that set it off.");
    number("MoveSlow", IntField.MOVE_SLOW, "The ways of moving that it slows.");
  }

  private void flags() {
    flag("Alive", Flag.ALIVE, "it can be attacked");
    flag("Animated", Flag.IS_ANIMATED, "its animation runs");
    flag("Applied", Flag.APPLIED, "it is worn, wielded or in effect");
    flag("BeenApplied", Flag.BEEN_APPLIED, "it has ever been used");
    flag("Blind", Flag.IS_BLIND, "it is blind, or blinds its wearer");
    flag("BlocksView", Flag.BLOCKSVIEW, "it hides what is behind it");
    flag("CanCastSpell", Flag.CAN_CAST_SPELL, "a monster casts spells");
    flag("CanSeeInDark", Flag.CAN_SEE_IN_DARK, "it sees without light");
    flag("CanSeeInvisible", Flag.SEE_INVISIBLE, "it sees the invisible");
    flag("CanUseArmour", Flag.CAN_USE_ARMOUR, "it may wear armour");
    flag("CanUseBow", Flag.CAN_USE_BOW, "it may use bows");
    flag("CanUseRing", Flag.CAN_USE_RING, "it may wear rings");
    flag("CanUseScroll", Flag.CAN_USE_SCROLL, "it may read scrolls");
    flag(
        "CanUseSkill", Flag.CAN_USE_SKILL, "it may use skills, or is a skill that has been learnt");
    flag("CanUseWand", Flag.CAN_USE_RANGE, "it may use wands and rods");
    flag("CanUseWeapon", Flag.CAN_USE_WEAPON, "it may wield weapons");
    flag("Confused", Flag.CONFUSED, "it is confused");
    flag("Cursed", Flag.CURSED, "it is cursed");
    flag("Damned", Flag.DAMNED, "it is damned");
    flag("Floor", Flag.IS_FLOOR, "it is a floor");
    flag("Friendly", Flag.FRIENDLY, "it is on the players' side");
    api.alias("IsPet");
    flag("Generator", Flag.GENERATOR, "it makes monsters");
    flag("GodGiven", Flag.STARTEQUIP, "it vanishes when dropped");
    flag("HasXRays", Flag.XRAYS, "it sees through walls");
    flag("HitBack", Flag.HITBACK, "it hurts those who hit it");
    flag("Identified", Flag.IDENTIFIED, "it is identified");
    flag("KnownCursed", Flag.KNOWN_CURSED, "its curse is known");
    flag("KnownMagical", Flag.KNOWN_MAGICAL, "its magic is known");
    flag("Lifesaver", Flag.LIFESAVE, "it saves its wearer from one death");
    flag("MakeInvisible", Flag.MAKE_INVISIBLE, "it makes its wearer invisible");
    flag("Monster", Flag.MONSTER, "it acts as a monster");
    flag("NoDamage", Flag.NO_DAMAGE, "it cannot be hurt");
    flag("NoSave", Flag.NO_SAVE, "it is left out of saves");
    flag("OnlyAttack", Flag.ONLY_ATTACK, "it vanishes when it has no enemy");
    flag("RandomMovement", Flag.RANDOM_MOVEMENT, "it wanders");
    flag("ReflectMissiles", Flag.REFLECT_MISSILE, "missiles bounce off it");
    flag("ReflectSpells", Flag.REFLECT_SPELL, "spells bounce off it");
    flag("Rollable", Flag.CAN_ROLL, "it can be pushed");
    flag("Scared", Flag.SCARED, "it is fleeing");
    api.alias("RunAway");
    flag("Sleeping", Flag.SLEEP, "it is asleep");
    flag("Splitting", Flag.SPLITTING, "it splits when hit");
    flag("StandStill", Flag.STAND_STILL, "it never walks");
    flag("Stealthy", Flag.STEALTH, "it moves quietly");
    flag("Thrown", Flag.IS_THROWN, "it is made for throwing");
    flag("Turnable", Flag.IS_TURNABLE, "its picture follows its direction");
    flag("Unaggressive", Flag.UNAGGRESSIVE, "it fights only when attacked");
    flag("Undead", Flag.UNDEAD, "it is undead");
    flag("Unique", Flag.UNIQUE, "it outlasts its map's resets");
    flag("Unpaid", Flag.UNPAID, "it still belongs to a shop");
    flag("UsedUp", Flag.IS_USED_UP, "it vanishes when its `Food` runs out");
    flag("WasDungeonMaster", Flag.WAS_WIZ, "a dungeon master has tampered with it");
  }

  private void text(String name, TextField field, String description) {
    api.attribute(
        name + ": str | None",
        description,
        self -> self.get(field),
        (self, a) -> self.set(field, a.has(0) ? Strings.emptyToNull(a.text(0)) : null));
  }

  private void number(String name, IntField field, String description) {
    api.attribute(
        name + ": int",
        description,
        self -> self.get(field),
        (self, a) -> self.set(field, a.whole(0)));
  }

  private void flag(String name, Flag flag, String meaning) {
    api.attribute(
        name + ": int",
        "Whether " + meaning + ".",
        self -> self.is(flag),
        (self, a) -> self.set(flag, a.whole(0) != 0));
  }
}

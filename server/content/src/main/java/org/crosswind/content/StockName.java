package org.crosswind.content;

import static com.google.common.base.Preconditions.checkState;

import org.crosswind.content.objects.Archetype;

/**
 * The stock archetypes, treasure lists, faces and style maps that the rules ask for by name. Each
 * entry says which worlds need it, and what goes wrong without it. An entry with {@code %s} in its
 * name stands for a family, such as one altar for each god.
 */
@Internal
public enum StockName {
  // Afflictions and forces
  FORCE("force", Need.PLAY, "confusion, marks, potions and spells that last for a time do nothing"),
  POISONING("poisoning", Need.PLAY, "nobody can be poisoned"),
  BLINDNESS("blindness", Need.PLAY, "nobody can be blinded"),
  SLOWNESS("slowness", Need.PLAY, "nobody can be slowed"),
  DEPLETION("depletion", Need.PLAY, "no stat can be depleted"),
  LUCK("luck", Need.PLAY, "nobody's luck changes"),
  SYMPTOM("symptom", Need.PLAY, "diseases have no symptoms"),
  IMMUNITY("immunity", Need.PLAY, "a disease leaves no immunity"),

  // Death, fire, frost and traps
  GRAVESTONE("gravestone", Need.PLAY, "a player's death leaves no gravestone"),
  PLAYER_CORPSE("corpse_pl", Need.PLAY, "permanent death leaves no corpse to raise"),
  FINGER("finger", Need.PLAY, "a death in an arena leaves no trophy"),
  BURNOUT("burnout", Need.PLAY, "an item that burns shows no flames"),
  ICECUBE("icecube", Need.PLAY, "cold does not freeze items into ice"),
  FOUND_TRAP("runedet", Need.PLAY, "a trap that is found is not shown"),

  // Characters
  STARTING_WEALTH(Kind.TREASURE_LIST, "starting_wealth", Need.PLAY, "new characters get no money"),
  DRAGON_ABILITY_FORCE(
      "dragon_ability_force", Need.DRAGONS, "dragons have no focus, and gain no abilities"),
  DRAGON_SKIN_FORCE("dragon_skin_force", Need.DRAGONS, "dragons gain no resistances by eating"),
  DRAGON_ABILITIES(
      Kind.TREASURE_LIST,
      "dragon_ability_%s",
      Need.DRAGONS,
      "dragons gain no abilities in that element"),
  SERPENTMAN("serpentman_player", Need.OPTIONAL, "no race adds its bracers to its armour"),

  // Money and treasure
  SILVER_COIN("silvercoin", Need.PLAY, "shops cannot pay or give change in silver"),
  GOLD_COIN("goldcoin", Need.PLAY, "shops cannot pay or give change in gold"),
  PLATINUM_COIN("platinacoin", Need.PLAY, "shops cannot pay or give change in platinum"),
  JADE_COIN("jadecoin", Need.OPTIONAL, "shops give no change in jade"),
  AMBER_COIN("ambercoin", Need.OPTIONAL, "there is no coin above jade"),
  RING("ring", Need.OPTIONAL, "no ring is given random powers"),
  AMULET("amulet", Need.OPTIONAL, "no amulet is given random powers"),
  CROWN("crown", Need.OPTIONAL, "no item is always tried as an artifact"),

  // Spells and brews that go wrong
  SPELL_BLOCKED("spell_blocked", Need.PLAY, "a spell that the ground blocks shows nothing"),
  SPELL_BUNGLE("spell_bungle", Need.PLAY, "a bungled spell shows nothing"),
  SPELL_WONDER("spell_wonder", Need.PLAY, "a failed spell never turns into another"),
  LOOSE_MAGIC("loose_magic", Need.PLAY, "failed spells, scrolls and brews raise no mana storm"),
  GOD_POWER("god_power", Need.PLAY, "a god does not blast those who ask too much"),
  FLOWERS("flowers_permanent", Need.PLAY, "a confused caster never turns an item into flowers"),
  FIREBALL("fireball", Need.PLAY, "cauldrons do not flare up, and overcharged wands do not burst"),
  MEDIUM_FIREBALL("spell_medium_fireball", Need.PLAY, "a backfiring cauldron casts no fireball"),
  BOMB("bomb", Need.PLAY, "a backfiring cauldron throws no bomb"),
  ROCK("rock", Need.PLAY, "a failed brew leaves no slag"),
  EXPLODING_FIREBALL("exploding_fireball", Need.MANA_SPELLS, "too much mana causes no explosion"),

  // Spells
  SPLINT("splint", Need.BOMB_SPELLS, "bombs throw no splinters"),
  GENERIC_RUNE("generic_rune", Need.RUNE_SPELLS, "no spell can be written into a rune"),
  SWARM("swarm_spell", Need.SWARM_SPELLS, "swarm spells cannot be cast"),
  LARGE_NUGGET("largenugget", Need.ALCHEMY_SPELLS, "the alchemy spell cannot be cast"),
  SMALL_NUGGET("smallnugget", Need.ALCHEMY_SPELLS, "the alchemy spell cannot be cast"),
  ARROW("arrow", Need.MISSILE_SPELLS, "create missile makes no arrows"),
  BOLT("bolt", Need.MISSILE_SPELLS, "create missile makes no crossbow bolts"),
  DETECT_MAGIC(
      "detect_magic", Need.DISEASE_SPELLS, "a spell that infects a creature shows nothing"),
  TOWN_PORTAL_FAILED(
      "town_portal_failed", Need.PORTAL_SPELLS, "a town portal that fails shows nothing"),
  HEALTH_BAR("hpbar_%s", Need.PROBE_SPELLS, "a probed creature shows no health bar"),
  GOD_ALTAR("altar_%s", Need.CONSECRATE_SPELLS, "no altar can be consecrated to that god"),
  HOLY_POSSESSION(
      "spell_holy_possession",
      Need.GRACE_LIMITS,
      "a prayer that is short of a god's grace limit gets nothing"),

  // Building
  MARKING_RUNE("rune_mark", Need.OPTIONAL, "there are no marking runes to build with or to dispel"),
  MAGIC_MOUTH("magic_mouth", Need.OPTIONAL, "no magic mouth can be built"),

  // Scripts and quests
  EVENT_TIME("event_time", Need.TOWNSFOLK, "no townsfolk appear"),
  QUEST_ADVANCE_APPLY("quest_advance_apply", Need.QUEST_BOOKS, "reading a book advances no quest"),
  EMPTY_ARCHETYPE(
      "empty_archetype", Need.OPTIONAL, "a script's blank object has no archetype behind it"),

  // Random maps
  EXIT("exit", Need.RANDOM_MAPS, "a random map whose style lacks an exit has no way on"),
  SIGN("sign", Need.RANDOM_MAPS, "no sign names a random map's level"),
  VERTICAL_DOOR(
      "door_1",
      Need.RANDOM_MAPS,
      "a random map with no door style has no doors in north-south walls"),
  HORIZONTAL_DOOR(
      "door_2",
      Need.RANDOM_MAPS,
      "a random map with no door style has no doors in east-west walls"),
  LOCKED_DOOR("locked_door1", Need.RANDOM_MAPS, "random maps have no locked doors"),
  KEY("key2", Need.RANDOM_MAPS, "random maps have only coloured keys, or no locks at all"),
  COLOURED_KEY("%s_key", Need.OPTIONAL, "the keys of random maps all look alike"),
  MIMIC("mimic", Need.RANDOM_MAPS, "no chest on a random map is a mimic"),
  FOUNTAIN("fountain", Need.RANDOM_MAPS, "random maps have no magic fountains"),
  CHEST_TREASURE(
      Kind.TREASURE_LIST, "chest", Need.RANDOM_MAPS, "the chests of random maps are empty"),
  TRAP_STYLE(
      Kind.STYLE, "trapstyles/traps", Need.RANDOM_MAPS, "the chests of random maps have no traps"),
  SPECIAL_ROOMS(Kind.STYLE, "specialmaps", Need.RANDOM_MAPS, "random maps have no special rooms"),
  FOUNTAIN_STYLE(
      Kind.STYLE, "misc/fountains", Need.RANDOM_MAPS, "random maps have no magic fountains"),
  SIDE_EXIT_STYLE(
      Kind.STYLE, "misc/obscure_exits", Need.RANDOM_MAPS, "random maps have no side levels"),
  MINE_DECOR(
      Kind.STYLE,
      "decorstyles/minerals2",
      Need.RANDOM_MAPS,
      "a side level that is a mine has no ore"),
  TREASURY_DECOR(
      Kind.STYLE,
      "decorstyles/wealth2",
      Need.RANDOM_MAPS,
      "a side level that is a treasury has no treasure"),
  TREASURY_MONSTERS(
      Kind.STYLE,
      "monsterstyles/orc",
      Need.RANDOM_MAPS,
      "a side level that is a treasury has no guards"),

  // Pictures
  SPEECH_BUBBLE("speechbubble", Need.OPTIONAL, "nothing shows which creatures talk"),
  QUEST_FACE(
      Kind.FACE, "quest_generic.111", Need.PLAY, "a quest with no face of its own has no icon"),
  KNOWLEDGE_FACE(Kind.FACE, "knowledge_%s.111", Need.PLAY, "that kind of knowledge has no icon"),
  DEFAULT_SMOOTHING(
      Kind.FACE,
      "default_smoothed.111",
      Need.OPTIONAL,
      "only faces with smoothing of their own blend");

  /** What a name is the name of. A style is a map, or a folder of maps, under /styles. */
  public enum Kind {
    ARCHETYPE,
    TREASURE_LIST,
    FACE,
    STYLE
  }

  /** Which worlds need a name: those that have the thing that the constant names. */
  public enum Need {
    /** Any world that has a race to play. */
    PLAY,
    /** No world. The rules only recognise the name, or do as well without it. */
    OPTIONAL,
    DRAGONS,
    RANDOM_MAPS,
    TOWNSFOLK,
    QUEST_BOOKS,
    GRACE_LIMITS,
    ALCHEMY_SPELLS,
    BOMB_SPELLS,
    CONSECRATE_SPELLS,
    DISEASE_SPELLS,
    MANA_SPELLS,
    MISSILE_SPELLS,
    PORTAL_SPELLS,
    PROBE_SPELLS,
    RUNE_SPELLS,
    SWARM_SPELLS
  }

  private static final String VARIABLE = "%s";

  private final Kind kind;
  private final String id;
  private final boolean family;
  private final Need need;
  private final String consequence;

  StockName(String id, Need need, String consequence) {
    this(Kind.ARCHETYPE, id, need, consequence);
  }

  StockName(Kind kind, String id, Need need, String consequence) {
    this.kind = kind;
    this.id = id;
    this.family = id.contains(VARIABLE);
    this.need = need;
    this.consequence = consequence;
  }

  /** The name as content files spell it. */
  public String id() {
    checkState(!family, "%s is a family of names", this);
    return id;
  }

  /** The name of one member of a family, such as {@code altar_gaea} for "gaea". */
  public String id(String member) {
    checkState(family, "%s is not a family of names", this);
    return id.replace(VARIABLE, member);
  }

  public boolean is(Archetype archetype) {
    return archetype.id().equals(id());
  }

  public Kind kind() {
    return kind;
  }

  public Need need() {
    return need;
  }

  /** What goes wrong in a world that lacks the name, as a clause that can follow "so". */
  public String consequence() {
    return consequence;
  }
}

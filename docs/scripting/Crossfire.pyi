"""The game, as scripts see it. Written by `crosswind script stub`."""

import Crossfire

LogError: int
LogInfo: int
LogDebug: int
LogMonster: int

class error(Exception): ...

class AttackMovement:
    """How a monster closes in; add one from 16 up for how it moves at peace."""
    DISTATT = 1
    RUNATT = 2
    HITRUN = 3
    WAITATT = 4
    RUSH = 5
    ALLRUN = 6
    DISTHIT = 7
    WAIT2 = 8
    PETMOVE = 16
    CIRCLE1 = 32
    CIRCLE2 = 48
    PACEH = 64
    PACEH2 = 80
    RANDO = 96
    RANDO2 = 112
    PACEV = 128
    PACEV2 = 144

class AttackType:
    """The bits of an object's `AttackType`."""
    PHYSICAL = 1
    MAGIC = 2
    FIRE = 4
    ELECTRICITY = 8
    COLD = 16
    CONFUSION = 32
    ACID = 64
    DRAIN = 128
    WEAPONMAGIC = 256
    GHOSTHIT = 512
    POISON = 1024
    SLOW = 2048
    PARALYZE = 4096
    TURN_UNDEAD = 8192
    FEAR = 16384
    CANCELLATION = 32768
    DEPLETE = 65536
    DEATH = 131072
    CHAOS = 262144
    COUNTERSPELL = 524288
    GODPOWER = 1048576
    HOLYWORD = 2097152
    BLIND = 4194304
    INTERNAL = 8388608
    LIFE_STEALING = 16777216
    DISEASE = 33554432

AttackTypeName: dict[int, str]

class AttackTypeNumber:
    """The attack types as `GetResist` and `SetResist` take them."""
    PHYSICAL = 0
    MAGIC = 1
    FIRE = 2
    ELECTRICITY = 3
    COLD = 4
    CONFUSION = 5
    ACID = 6
    DRAIN = 7
    WEAPONMAGIC = 8
    GHOSTHIT = 9
    POISON = 10
    SLOW = 11
    PARALYZE = 12
    TURN_UNDEAD = 13
    FEAR = 14
    CANCELLATION = 15
    DEPLETE = 16
    DEATH = 17
    CHAOS = 18
    COUNTERSPELL = 19
    GODPOWER = 20
    HOLYWORD = 21
    BLIND = 22
    INTERNAL = 23
    LIFE_STEALING = 24
    DISEASE = 25

AttackTypeNumberName: dict[int, str]

class Direction:
    """The eight directions."""
    NORTH = 1
    NORTHEAST = 2
    EAST = 3
    SOUTHEAST = 4
    SOUTH = 5
    SOUTHWEST = 6
    WEST = 7
    NORTHWEST = 8

DirectionName: dict[int, str]

class EventType:
    """The subtypes of event objects, and the global events."""
    APPLY = 1
    ATTACK = 2
    DEATH = 3
    DROP = 4
    PICKUP = 5
    SAY = 6
    STOP = 7
    TIME = 8
    THROW = 9
    TRIGGER = 10
    CLOSE = 11
    TIMER = 12
    DESTROY = 13
    USER = 31
    SELLING = 32
    ATTACKS = 33
    BOUGHT = 34
    BORN = 14
    CLOCK = 15
    CRASH = 16
    PLAYER_DEATH = 17
    GKILL = 18
    LOGIN = 19
    LOGOUT = 20
    MAPENTER = 21
    MAPLEAVE = 22
    MAPRESET = 23
    REMOVE = 24
    SHOUT = 25
    TELL = 26
    MUZZLE = 27
    KICK = 28
    MAPUNLOAD = 29
    MAPLOAD = 30
    MAPREADY = 35
    GBOUGHT = 36
    GSOLD = 37

EventTypeName: dict[int, str]

class MessageFlag:
    """A message's colour, to which its audience may be added."""
    NDI_BLACK = 0
    NDI_WHITE = 1
    NDI_NAVY = 2
    NDI_RED = 3
    NDI_ORANGE = 4
    NDI_BLUE = 5
    NDI_DK_ORANGE = 6
    NDI_GREEN = 7
    NDI_LT_GREEN = 8
    NDI_GREY = 9
    NDI_BROWN = 10
    NDI_GOLD = 11
    NDI_TAN = 12
    NDI_UNIQUE = 256
    NDI_ALL = 512
    NDI_ALL_DMS = 1024

MessageFlagName: dict[int, str]

class Move:
    """The bits of the ways to move."""
    WALK = 1
    FLY_LOW = 2
    FLY_HIGH = 4
    FLYING = 6
    SWIM = 8
    BOAT = 16
    ALL = 31

MoveName: dict[int, str]

class ReplyType:
    """How `SetPlayerMessage` reports a sentence."""
    SAY = 0
    REPLY = 1
    QUESTION = 2

class Time:
    """The calendar."""
    HOURS_PER_DAY = 28
    DAYS_PER_WEEK = 7
    WEEKS_PER_MONTH = 5
    MONTHS_PER_YEAR = 17
    SEASONS_PER_YEAR = 5
    PERIODS_PER_DAY = 6

class Type:
    """The types of object."""
    PLAYER = 1
    TRANSPORT = 2
    ROD = 3
    TREASURE = 4
    POTION = 5
    FOOD = 6
    POISON = 7
    BOOK = 8
    CLOCK = 9
    DRAGON_FOCUS = 10
    ARROW = 13
    BOW = 14
    WEAPON = 15
    ARMOUR = 16
    PEDESTAL = 17
    ALTAR = 18
    LOCKED_DOOR = 20
    SPECIAL_KEY = 21
    MAP = 22
    DOOR = 23
    KEY = 24
    TIMED_GATE = 26
    TRIGGER = 27
    GRIMREAPER = 28
    MAGIC_EAR = 29
    TRIGGER_BUTTON = 30
    TRIGGER_ALTAR = 31
    TRIGGER_PEDESTAL = 32
    SHIELD = 33
    HELMET = 34
    MONEY = 36
    CLASS = 37
    AMULET = 39
    PLAYERMOVER = 40
    TELEPORTER = 41
    CREATOR = 42
    SKILL = 43
    EARTHWALL = 45
    GOLEM = 46
    THROWN_OBJ = 48
    BLINDNESS = 49
    GOD = 50
    DETECTOR = 51
    TRIGGER_MARKER = 52
    DEAD_OBJECT = 53
    DRINK = 54
    MARKER = 55
    HOLY_ALTAR = 56
    PLAYER_CHANGER = 57
    BATTLEGROUND = 58
    PEACEMAKER = 59
    GEM = 60
    FIREWALL = 62
    CHECK_INV = 64
    MOOD_FLOOR = 65
    EXIT = 66
    ENCOUNTER = 67
    SHOP_FLOOR = 68
    SHOP_MAT = 69
    RING = 70
    FLOOR = 71
    FLESH = 72
    INORGANIC = 73
    SKILL_TOOL = 74
    LIGHTER = 75
    WALL = 77
    MISC_OBJECT = 79
    MONSTER = 80
    LAMP = 82
    DUPLICATOR = 83
    SPELLBOOK = 85
    CLOAK = 87
    SPINNER = 90
    GATE = 91
    BUTTON = 92
    CF_HANDLE = 93
    HOLE = 94
    TRAPDOOR = 95
    SIGN = 98
    BOOTS = 99
    GLOVES = 100
    SPELL = 101
    SPELL_EFFECT = 102
    CONVERTER = 103
    BRACERS = 104
    POISONING = 105
    SAVEBED = 106
    WAND = 109
    SCROLL = 111
    DIRECTOR = 112
    GIRDLE = 113
    FORCE = 114
    POTION_RESIST_EFFECT = 115
    EVENT_CONNECTOR = 116
    CLOSE_CON = 121
    CONTAINER = 122
    ARMOUR_IMPROVER = 123
    WEAPON_IMPROVER = 124
    SKILLSCROLL = 130
    DEEP_SWAMP = 138
    IDENTIFY_ALTAR = 139
    SHOP_INVENTORY = 150
    RUNE = 154
    TRAP = 155
    POWER_CRYSTAL = 156
    CORPSE = 157
    DISEASE = 158
    SYMPTOM = 159
    BUILDER = 160
    MATERIAL = 161
    MIMIC = 162
    LIGHTABLE = 163

TypeName: dict[int, str]

def AddReply(word: str, sentence: str) -> None:
    """In a conversation, offers the player a word to say next."""

def ConfigDirectory() -> str:
    """The folder of the configuration."""

def CostStringFromValue(silver: int, largest_coin: int = 0) -> str:
    """A sum in words. The largest coin to count in is amber (0), jade, platinum, gold or silver (4)."""

def CreateMap(width: int, height: int) -> Map:
    """A new, empty map. It is not saved."""

def CreateObject() -> Object:
    """A new object with no properties, which is nowhere yet."""

def CreateObjectByName(name: str) -> Object | None:
    """A new object that is nowhere yet, by its archetype's name or else its own. It gets no random treasure."""

def DataDirectory() -> str:
    """The folder of the world's content."""

def DestroyTimer(timer: int) -> int:
    """Cancels a timer. Returns 0, or -1 for a number that no timer can have."""

def FindAnimation(name: str) -> int:
    """An animation's number, or 0."""

def FindFace(name: str) -> int:
    """A picture's number, or 0."""

def FindPlayer(name: str) -> Player | None:
    """The player of that name, if in the game."""

def GetArchetypes() -> list[Archetype]:
    """Every archetype."""

def GetFriendlyList() -> list[Object]:
    """The players and their pets."""

def GetMaps() -> list[Map]:
    """The maps that are loaded."""

def GetMonthName(month: int) -> str | None:
    """Such as "Month of Winter"."""

def GetParties() -> list[Party]:
    """Every party."""

def GetPeriodofdayName(period: int) -> str | None:
    """Such as "Night"."""

def GetPlayers() -> list[Player]:
    """Everyone in the game."""

def GetPrivateDictionary() -> dict:
    """A dictionary for this script's file. It lasts until the server stops."""

def GetRegions() -> list[Region]:
    """Every region."""

def GetReturnValue() -> int:
    """The script's answer so far."""

def GetSeasonName(season: int) -> str | None:
    """Such as "The Season of New Year"."""

def GetSharedDictionary() -> dict:
    """A dictionary for all scripts. It lasts until the server stops."""

def GetTime() -> list[int]:
    """The year, month, day, hour, minute, weekday, week of the month, season and period of the day, each from 0."""

def GetWeekdayName(weekday: int) -> str | None:
    """Such as "the Day of the Moon"."""

def LocalDirectory() -> str:
    """The folder whose files are part of the saved game."""

def Log(level: int, message: str) -> None:
    """Writes to the server's log, at `LogError`, `LogInfo`, `LogDebug` or `LogMonster`."""

def MapDirectory() -> str:
    """The folder of maps, within the data folder. Every layer's files are seen there."""

def MapHasBeenLoaded(path: str) -> Map | None:
    """The map, if it is loaded."""

def MatchString(text: str, pattern: str) -> int:
    """Whether the text matches, as for an @match line."""

def NPCSay(npc: Object, text: str) -> None:
    """In a conversation, has an object answer."""

def ObjectFromText(text: str) -> Object | None:
    """A new object from such a text. Only Crosswind has this."""

def ObjectToText(object: Object) -> str:
    """An object and its contents as a map file has them. Only Crosswind has this."""

def PatchObject(object: Object, lines: str) -> None:
    """Sets fields by lines of a map file, such as "level 3". Only Crosswind has this."""

def PlayerDirectory() -> str:
    """Where the C server keeps characters, within the local folder. Here they are in the database."""

def PluginVersion() -> int:
    """The version of the C server's module that this one follows."""

def ReadyMap(path: str, flags: int = 0) -> Map | None:
    """The map, loaded if need be while the game waits. The path says whether it is private, so the flags have no effect."""

def RegisterCommand(name: str, script: str, turns: float, kind: int = 0) -> None:
    """Adds a command for playing (0), for talking (1) or for dungeon masters (2). The script's path is among the maps, without .py."""

def RegisterGlobalEvent(event: int) -> None:
    """Has a global event's scripts run. All do from the start, except those of `CLOCK`."""

def ScriptName() -> str:
    """The script's file."""

def ScriptParameters() -> str | None:
    """The event object's name, what followed a command, or a global event's name."""

def SetPlayerMessage(sentence: str, manner: int = 1) -> None:
    """In a conversation, has the player be heard to say this, in a manner of `ReplyType`."""

def SetReturnValue(answer: int) -> None:
    """Any answer but 0 vetoes what was about to happen."""

def TempDirectory() -> str:
    """The system's folder for temporary files."""

def UniqueDirectory() -> str:
    """Where the C server keeps unique squares, within the local folder. Here they are in the database."""

def UnregisterGlobalEvent(event: int) -> None:
    """Stops a global event's scripts from running."""

def WhatIsEvent() -> Object | None:
    """The event object that names this script."""

def WhatIsMessage() -> str | None:
    """The event's text, such as what was said."""

def WhoAmI() -> Object | Map | None:
    """What the event happens to."""

def WhoIsActivator() -> Object | None:
    """Who or what brings it about."""

def WhoIsOther() -> Object | int | None:
    """The event's third party."""

class Object:
    """Anything in the game. A flag reads as 0 or 1."""
    AC: int
    """Armour class."""
    @property
    def Above(self) -> Object | None:
        """The next object up in its pile."""
    Alive: int
    """Whether it can be attacked."""
    Anim: str
    """The name of its animation, or empty."""
    AnimSpeed: int
    """Ticks to a frame of its animation."""
    Animated: int
    """Whether its animation runs."""
    Applied: int
    """Whether it is worn, wielded or in effect."""
    @property
    def ArchName(self) -> str:
        """The name of its archetype."""
    @property
    def Archetype(self) -> Crossfire.Archetype:
        """Its archetype."""
    AttackMovement: int
    """A sum of `AttackMovement`."""
    AttackType: int
    """A sum of `AttackType`."""
    BeenApplied: int
    """Whether it has ever been used."""
    @property
    def Below(self) -> Object | None:
        """The next object down in its pile."""
    Blind: int
    """Whether it is blind, or blinds its wearer."""
    BlocksView: int
    """Whether it hides what is behind it."""
    CanCastSpell: int
    """Whether a monster casts spells."""
    CanSeeInDark: int
    """Whether it sees without light."""
    CanSeeInvisible: int
    """Whether it sees the invisible."""
    CanUseArmour: int
    """Whether it may wear armour."""
    CanUseBow: int
    """Whether it may use bows."""
    CanUseRing: int
    """Whether it may wear rings."""
    CanUseScroll: int
    """Whether it may read scrolls."""
    CanUseSkill: int
    """Whether it may use skills, or is a skill that has been learnt."""
    CanUseWand: int
    """Whether it may use wands and rods."""
    CanUseWeapon: int
    """Whether it may wield weapons."""
    Cha: int
    """Charisma."""
    Con: int
    """Constitution."""
    Confused: int
    """Whether it is confused."""
    @property
    def Container(self) -> Object | None:
        """The container that a player has open."""
    @property
    def Count(self) -> int:
        """A number that no other object has while the server runs."""
    @property
    def CurrentWeapon(self) -> Object | None:
        """The weapon it wields."""
    Cursed: int
    """Whether it is cursed."""
    Dam: int
    """Damage."""
    Damned: int
    """Whether it is damned."""
    Dex: int
    """Dexterity."""
    Direction: int
    """The way it points, as one of `Direction` or 0."""
    @property
    def DungeonMaster(self) -> int:
        """Whether it is a dungeon master."""
    Duration: int
    """How long a spell or force lasts."""
    Enemy: Object | None
    """Whom it is fighting. It is not saved."""
    @property
    def Env(self) -> Object | None:
        """What holds it."""
    @property
    def Exists(self) -> bool:
        """False once the object has been removed or its map unloaded. Anything else then raises ReferenceError."""
    Exp: int
    """Experience, or what killing it is worth."""
    @property
    def ExpMul(self) -> float:
        """How much of a skill's experience counts towards the total."""
    Face: str
    """The name of its picture."""
    Facing: int
    """The same as `Direction`."""
    Floor: int
    """Whether it is a floor."""
    Food: int
    """How full a stomach is, how filling a meal is, or the turns a force has left."""
    Friendly: int
    """Whether it is on the players' side."""
    Generator: int
    """Whether it makes monsters."""
    GlowRadius: int
    """How far it sheds light."""
    God: str
    """The god it follows, or "none". Setting it converts a player, if the god accepts."""
    GodGiven: int
    """Whether it vanishes when dropped."""
    Grace: int
    """Grace."""
    HP: int
    """Hit points, or the x that an exit leads to."""
    HasXRays: int
    """Whether it sees through walls."""
    HitBack: int
    """Whether it hurts those who hit it."""
    Identified: int
    """Whether it is identified."""
    Int: int
    """Intelligence."""
    @property
    def Inventory(self) -> Object | None:
        """The newest thing it holds. Follow `Below` for the rest."""
    Invisible: int
    """Not 0 if it cannot be seen; for a player, the turns that this lasts."""
    IsPet: int
    """The same as `Friendly`."""
    ItemPower: int
    """The power that wearing it takes."""
    KnownCursed: int
    """Whether its curse is known."""
    KnownMagical: int
    """Whether its magic is known."""
    LastEat: int
    """The field last_eat."""
    LastGrace: int
    """The field last_grace."""
    LastSP: int
    """The field last_sp: a weapon's slowness, among other things."""
    Level: int
    """Level."""
    Lifesaver: int
    """Whether it saves its wearer from one death."""
    @property
    def Luck(self) -> int:
        """Luck."""
    MakeInvisible: int
    """Whether it makes its wearer invisible."""
    Map: Crossfire.Map | None
    """The map it lies on; None while it is inside something. Setting it moves it to that map's entrance."""
    @property
    def Material(self) -> dict:
        """What it is made of, under the keys "Name" and "Number"."""
    MaxGrace: int
    """The most grace it can have."""
    MaxHP: int
    """The most hit points it can have."""
    MaxSP: int
    """The most mana it can have."""
    Message: str | None
    """Its text, which ends in a line break."""
    @property
    def Money(self) -> int:
        """What it can spend, in silver coins."""
    Monster: int
    """Whether it acts as a monster."""
    MoveAllow: int
    """The ways of moving that it lets pass, whatever else is there."""
    MoveBlock: int
    """The ways of moving that it bars."""
    MoveOff: int
    """The ways of moving off it that set it off."""
    MoveOn: int
    """The ways of moving onto it that set it off."""
    MoveSlow: int
    """The ways of moving that it slows."""
    @property
    def MoveSlowPenalty(self) -> float:
        """How much it slows what crosses it."""
    MoveType: int
    """How it moves, as a sum of `Move`."""
    Name: str
    """The name as a player sees it, such as "sword +1 (wielded)". Setting it sets the plural too."""
    NamePl: str
    """The plain name of several."""
    @property
    def NameSingular(self) -> str:
        """The plain name of one."""
    NoDamage: int
    """Whether it cannot be hurt."""
    NoSave: int
    """Whether it is left out of saves."""
    OnlyAttack: int
    """Whether it vanishes when it has no enemy."""
    @property
    def OtherArchetype(self) -> Crossfire.Archetype | None:
        """What it makes or turns into."""
    Owner: Object | None
    """Who answers for a pet, missile or spell. It is not saved."""
    Pickable: int
    """Whether it can be picked up."""
    Pow: int
    """Power."""
    Quantity: int
    """How many there are, which is 1 for a thing that never stacks. Lowering it to 0 removes a stack."""
    Race: str | None
    """A creature's race, or the kind of thing that a container holds."""
    RandomMovement: int
    """Whether it wanders."""
    ReflectMissiles: int
    """Whether missiles bounce off it."""
    ReflectSpells: int
    """Whether spells bounce off it."""
    Rollable: int
    """Whether it can be pushed."""
    RunAway: int
    """The same as `Scared`."""
    SP: int
    """Mana, or the y that an exit leads to."""
    Scared: int
    """Whether it is fleeing."""
    Skill: str | None
    """The skill that using the object takes."""
    Slaying: str | None
    """The races that a weapon slays, an exit's map, or a key's lock."""
    Sleeping: int
    """Whether it is asleep."""
    Speed: float
    """Turns per tick."""
    SpeedLeft: float
    """It acts when this is above 0."""
    Splitting: int
    """Whether it splits when hit."""
    StandStill: int
    """Whether it never walks."""
    Stealthy: int
    """Whether it moves quietly."""
    Str: int
    """Strength. A player's statistics, and the figures that follow from them, are derived again when the gear changes."""
    @property
    def Subtype(self) -> int:
        """The kind within its type."""
    Thrown: int
    """Whether it is made for throwing."""
    Title: str | None
    """What follows the name, such as "of Gnarg"."""
    @property
    def TotalExp(self) -> int:
        """All the experience it has ever gained."""
    Turnable: int
    """Whether its picture follows its direction."""
    @property
    def Type(self) -> int:
        """One of `Type`."""
    Unaggressive: int
    """Whether it fights only when attacked."""
    Undead: int
    """Whether it is undead."""
    Unique: int
    """Whether it outlasts its map's resets."""
    Unpaid: int
    """Whether it still belongs to a shop."""
    UsedUp: int
    """Whether it vanishes when its `Food` runs out."""
    Value: int
    """What one is worth in silver coins, or a mechanism's state."""
    WC: int
    """Weapon class."""
    WasDungeonMaster: int
    """Whether a dungeon master has tampered with it."""
    Weight: int
    """What one weighs when empty, in grams."""
    WeightLimit: int
    """The grams that a container holds."""
    Wis: int
    """Wisdom."""
    @property
    def X(self) -> int:
        """Its column; 0 while it is on no map."""
    @property
    def Y(self) -> int:
        """Its row; 0 while it is on no map."""
    def ActivateRune(self, victim: Object) -> None:
        """Springs this rune or trap on someone."""
    def AddExp(self, amount: int, skill: str | None = None, lacking: int = 0) -> None:
        """Gives or takes experience, in a skill too if one is named. A player without the skill learns it (0), gains only in total (1), or gains nothing (2). A weapon's item power follows its experience."""
    def Apply(self, other: Object, flags: int) -> int:
        """Has whichever of the two is alive use the other, and tells whether that has a use. Flag 1 never takes off, 2 only takes off, and 32 does so despite a curse."""
    def Arrest(self) -> int:
        """Sends a player to the region's jail, and makes that its bed. Returns 0; -1 if there is no jail, -2 if its map cannot be loaded, -3 for anything but a player."""
    def Cast(self, spell: Object, direction: int, options: str) -> None:
        """Has it cast a spell. A player needs the skill, and pays for it."""
    def CastAbility(self, spell: Object, direction: int, options: str) -> None:
        """The same as `Cast`."""
    def ChangeAbil(self, force: Object) -> int:
        """Tells a player the effect of a force that has just been applied or unapplied, and whether there is any."""
    def CheckArchInventory(self, archetype: str) -> Object | None:
        """The newest thing it holds of that archetype."""
    def CheckInventory(self, name: str) -> Object | None:
        """The same, or failing that a thing whose name starts so or whose `Slaying` is that."""
    def CheckTrigger(self, cause: Object) -> int:
        """Sets off this trigger as if by that object. Returns 1 for a handle, or if an altar took all of it."""
    def Clone(self, shallow: int) -> Object:
        """A twin that is nowhere yet: with 0 including what it holds, with 1 empty."""
    def CreateObject(self, name: str) -> Object | None:
        """Makes an object inside it, as `CreateObjectByName` would. Returns the stack that this joined."""
    def CreateTimer(self, delay: int, mode: int) -> int:
        """Has its timer hook run after so many seconds (mode 1) or ticks (mode 2). Returns the timer's number; -1 if there are too many, -2 without such a hook, -3 for another mode. Timers are not saved."""
    def Drop(self, item: Object) -> None:
        """Has it drop something."""
    def Event(self, activator: Object, other: Object, message: str, fix: int = 0) -> int:
        """Runs its user hook, and returns the answer. `fix` has no effect."""
    def Fix(self) -> None:
        """Derives its figures again from its gear."""
    def ForgetSpell(self, spell: Object) -> None:
        """Has it forget a spell."""
    def GetResist(self, attack_type: int) -> int:
        """Its resistance in percent to one of `AttackTypeNumber`."""
    def InsertInto(self, holder: Object) -> Object:
        """Puts it inside another. Returns the stack that it joined."""
    def Kill(self, victim: Object) -> None:
        """Has it strike another dead. Only Crosswind has this."""
    def KnowSpell(self, name: str) -> Object | None:
        """The spell of that name, if it knows it."""
    def LearnSpell(self, spell: Object) -> None:
        """Teaches it a copy of a spell."""
    def Move(self, direction: int) -> int:
        """Takes one step, and tells whether the way was free."""
    def MoveTo(self, x: int, y: int) -> int:
        """Takes one step of the way to a square. Returns 0 if it was there already, 1 if it moved, and 2 if it could not."""
    def OutOfMap(self, x: int, y: int) -> int:
        """Whether those coordinates are off its map and the loaded maps joined to it."""
    def Pay(self, item: Object) -> int:
        """Has it buy something at the price of the shop it is in, and tells whether it could."""
    def PayAmount(self, silver: int) -> int:
        """Takes so much money if it has it, and tells whether it did."""
    def PermExp(self) -> int:
        """The experience that it can never lose."""
    def Price(self, item: Object, how: int) -> int:
        """What a shop would charge it for an item (0), or pay it (1), or the item's true worth (2). Only Crosswind has this."""
    def QueryName(self) -> str:
        """The same as `Name`."""
    def ReadKey(self, key: str) -> str:
        """The text saved with the object under a key, or empty."""
    def Remove(self) -> None:
        """Destroys it. If it lay on a map, what it held falls there."""
    def RemoveDepletion(self, level: int) -> int:
        """Restores sapped statistics, unless its level is above that; -1 allows any. Tells whether it did."""
    def Reposition(self, x: int, y: int) -> None:
        """Moves it on its own map, to that square or the nearest with room."""
    def Say(self, text: str) -> None:
        """Has it speak. In a conversation this is heard after the player's words."""
    def SetResist(self, attack_type: int, percent: int) -> None:
        """Sets a resistance."""
    def Speak(self, text: str) -> None:
        """The same as `Say`."""
    def Split(self, count: int) -> Object:
        """Takes so many from the stack. They are nowhere until they are put somewhere."""
    def Take(self, item: Object) -> None:
        """Has it pick something up, from wherever that is."""
    def Teleport(self, map: Crossfire.Map, x: int, y: int) -> int:
        """Puts it on that square. Returns 0, or 1 if the square is off the map or has no free square within three steps."""
    def WriteKey(self, key: str, value: str, add: int = 0) -> int:
        """Saves a line of text under a key, and tells whether it did. A key that has no text yet needs `add`."""

class Player(Object):
    """A player's character."""
    BedMap: str
    """The map where the player wakes after death."""
    BedX: int
    """The column of the bed."""
    BedY: int
    """The row of the bed."""
    @property
    def Client(self) -> str:
        """What the client calls itself, or empty."""
    @property
    def CmdCount(self) -> int:
        """In a command's script, the number that was typed before it."""
    @property
    def IP(self) -> str:
        """The client's address."""
    MarkedItem: Object | None
    """The item that the player has marked."""
    Party: Crossfire.Party | None
    """The player's party."""
    Title: str
    """What follows the name, such as "the human"."""
    @property
    def Transport(self) -> Object | None:
        """The ship or cart that the player is aboard."""
    def CanPay(self) -> int:
        """Whether the player can afford all the unpaid goods it carries."""
    def GiveKnowledge(self, marker: str) -> None:
        """Teaches what a marker such as "monster:orc" names."""
    def KnowledgeKnown(self, marker: str) -> int:
        """Whether the player knows what a marker names."""
    def Message(self, text: str, flags: int = 4) -> None:
        """The same as `Write`."""
    def QuestGetState(self, code: str) -> int:
        """The step reached; 0 if the quest is not started, or may be started again."""
    def QuestSetState(self, code: str, step: int) -> None:
        """Moves a quest to a step."""
    def QuestStart(self, code: str, step: int) -> None:
        """Starts a quest at a step. An unknown quest or step is logged."""
    def QuestWasCompleted(self, code: str) -> int:
        """Whether the quest was ever finished."""
    def Write(self, text: str, flags: int = 4) -> None:
        """Shows the player a message. The flags are a sum of `MessageFlag`."""

class Map:
    """A loaded map. Once it is unloaded, using it raises ReferenceError."""
    @property
    def Darkness(self) -> int:
        """From 0 for daylight to 5."""
    @property
    def Difficulty(self) -> int:
        """Its difficulty."""
    @property
    def EnterX(self) -> int:
        """The column of its entrance."""
    @property
    def EnterY(self) -> int:
        """The row of its entrance."""
    @property
    def Height(self) -> int:
        """Its rows."""
    @property
    def Light(self) -> int:
        """The same as `Darkness`."""
    @property
    def Message(self) -> str | None:
        """The text in its header."""
    @property
    def Name(self) -> str:
        """The name in its header."""
    Path: str
    """Its path. A new one holds only for scripts, and until the map is unloaded."""
    @property
    def Players(self) -> int:
        """How many players are on it."""
    @property
    def Region(self) -> Crossfire.Region | None:
        """Its region."""
    @property
    def ResetTime(self) -> int:
        """When it resets if it is left alone, in seconds since 1970; 0 for never."""
    @property
    def ResetTimeout(self) -> int:
        """The seconds to a reset that its header asks for."""
    @property
    def TempName(self) -> None:
        """No map is swapped to a file, so there is none."""
    @property
    def Unique(self) -> int:
        """Whether it is one player's own."""
    @property
    def WPartX(self) -> int:
        """For a tile of the world, the first number in its name; otherwise 0."""
    @property
    def WPartY(self) -> int:
        """For a tile of the world, the second number in its name; otherwise 0."""
    @property
    def Width(self) -> int:
        """Its columns."""
    def ChangeLight(self, darker: int) -> int:
        """Makes it so much darker, or lighter, and tells whether it changed."""
    def Check(self, archetype: str, at: tuple[int, int]) -> Object | None:
        """The lowest object of that archetype on a square."""
    def CreateObject(self, name: str, x: int, y: int) -> Object | None:
        """Makes an object on a square, as `CreateObjectByName` would."""
    def Insert(self, object: Object, x: int, y: int) -> Object | None:
        """Puts an object on a square. Returns it, unless the square used it up or does not exist."""
    def InsertAround(self, object: Object, x: int, y: int) -> Object | None:
        """The same, on a random free square within three steps."""
    def Next(self) -> Crossfire.Map | None:
        """The next in `GetMaps()`."""
    def ObjectAt(self, x: int, y: int) -> Object | None:
        """The lowest object on a square. Follow `Above` for the rest."""
    def Print(self, text: str, flags: int = 5) -> None:
        """Shows everyone on the map a message."""
    def TriggerConnected(self, connection: int, pushed: int, cause: Object | None = None) -> None:
        """Pushes or releases a connection. Raises ReferenceError if nothing is on it."""

class Archetype:
    """A kind of object."""
    @property
    def Clone(self) -> Object:
        """An object with its values, to read them from."""
    @property
    def Head(self) -> Crossfire.Archetype | None:
        """For a further square of a large object, the first."""
    @property
    def More(self) -> Crossfire.Archetype | None:
        """The next square of a large object."""
    @property
    def Name(self) -> str:
        """The name that files know it by."""
    @property
    def Next(self) -> Crossfire.Archetype | None:
        """The next in `GetArchetypes()`."""
    def NewObject(self) -> Object:
        """A new object of this kind, which is nowhere yet."""

class Party:
    """Players who share experience."""
    @property
    def Name(self) -> str:
        """Its name."""
    @property
    def Next(self) -> Crossfire.Party | None:
        """The next in `GetParties()`."""
    @property
    def Password(self) -> str:
        """Its password, or empty."""
    def GetPlayers(self) -> list[Player]:
        """Its members."""

class Region:
    """A named part of the world."""
    @property
    def JailPath(self) -> str | None:
        """The map of its own jail."""
    @property
    def JailX(self) -> int:
        """The column of its jail."""
    @property
    def JailY(self) -> int:
        """The row of its jail."""
    @property
    def Longname(self) -> str:
        """The name that players know it by, or its parent's."""
    @property
    def Message(self) -> str:
        """Its description, or its parent's."""
    @property
    def Name(self) -> str:
        """The name that maps know it by."""
    @property
    def Next(self) -> Crossfire.Region | None:
        """The next in `GetRegions()`."""
    def GetParent(self) -> Crossfire.Region | None:
        """The region it lies in."""

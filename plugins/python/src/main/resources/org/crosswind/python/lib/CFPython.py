"""The functions of Crossfire 1.x, over the Crossfire module. Where 1.x gave 0 for no object, these give None."""

import Crossfire
from Crossfire import (FindPlayer, GetReturnValue, MatchString, ReadyMap, RegisterCommand, SetReturnValue, WhoAmI,
                       WhoIsActivator, WhoIsOther)

_define = globals().__setitem__
_NO_LIMIT = float("inf")
_STAT, _POOL, _CLASS = (-30, 30), (0, 32000), (-120, 120)


def _pairs(table):
    # type: (str) -> list[tuple[str, str]]
    """Reads words of the form old=new, or one word where the two are the same."""
    return [(word.partition("=")[0], word.rpartition("=")[2]) for word in table.split()]


def _getter(attribute):
    # type: (str) -> Callable
    return lambda who: getattr(who, attribute)


def _setter(attribute, limits):
    # type: (str, tuple[float, float] | None) -> Callable
    def assign(who, value):
        # type: (Crossfire.Object, object) -> None
        if limits and not limits[0] <= value <= limits[1]:
            raise ValueError(f"{attribute} must be from {limits[0]} to {limits[1]}")
        setattr(who, attribute, value)
    return assign


def _method(name):
    # type: (str) -> Callable
    return lambda who, *arguments: getattr(who, name)(*arguments)


def _constant(value):
    # type: (object) -> Callable
    return lambda *unused: value


for _limits, _table in (
        (_STAT, "Strength=Str Dexterity=Dex Constitution=Con Intelligence=Int Wisdom=Wis Power=Pow Charisma=Cha"),
        (_POOL, "HP MaxHP SP MaxSP LastSP LastGrace"), (_CLASS, "AC WC"), ((0, 120), "Damage=Dam"), ((0, 999), "Food"),
        ((-32000, 32000), "Grace"), ((-9.99, 9.99), "Speed"), ((0, 10 ** 9), "Weight"), ((0, _NO_LIMIT), "Quantity Value"),
        (None, "AttackType Direction God Slaying Title")):
    for _old, _new in _pairs(_table):
        _define("Get" + _old, _getter(_new))
        _define("Set" + _old, _setter(_new, _limits))

for _old, _new in _pairs("BeenApplied Cursed Damned Identified Invisible Unaggressive Nickname=Title Face=Anim"):
    _define("Set" + _old, _setter(_new, None))

for _old, _new in _pairs("""
        Experience=Exp InternalName=NameSingular Inventory Map MapHeight=Height MapPath=Path MapWidth=Width Name
        NextObject=Below ObjectMoney=Money PreviousObject=Above Type XPosition=X YPosition=Y"""):
    _define("Get" + _old, _getter(_new))

for _old, _new in _pairs("""
        Alive Applied Blind CanBePicked=Pickable Confused Cursed Damned DungeonMaster Floor Friendly Generator Identified
        Invisible KnownCursed KnownMagical Lifesaver Monster RunningAway=RunAway Scared Sleeping Splitting Thrown Turnable
        Unaggressive Undead Unique Unpaid UsedUp"""):
    _define("Is" + _old, _getter(_new))

for _old, _new in _pairs("""
        BlocksView CanCastSpell CanRoll=Rollable CanSeeInDark CanSeeInvisible CanUseArmour CanUseBow CanUseHorn=CanUseWand
        CanUseRing CanUseRod=CanUseWand CanUseScroll CanUseSkill CanUseWand CanUseWeapon HasBeenApplied=BeenApplied
        HasStealth=Stealthy HasXRays HitBack MakeInvisible OnlyAttack ReflectMissiles ReflectSpells StandStill
        WasDungeonMaster"""):
    _define(_old, _getter(_new))

for _old, _new in _pairs("""
        AcquireSpell=LearnSpell Apply CastSpell=Cast CheckArchInventory CheckInventory CheckTrigger DoKnowSpell=KnowSpell
        FixObject=Fix GetFirstObjectOnSquare=ObjectAt GetObjectAt=ObjectAt InsertObjectInside=InsertInto
        IsOutOfMap=OutOfMap PayAmount PayForItem=Pay PickUp=Take RemoveObject=Remove Say Teleport"""):
    _define(_old, _method(_new))

for _old, _new in _pairs("Configuration=Config Data Local Map Player Temp Unique"):
    _define(f"Get{_old}Directory", getattr(Crossfire, _new + "Directory"))

for _old, _new in _pairs("""
        Acid Blind Cancellation Chaos Cold Confusion Counterspell Death Depletion=Deplete Disease Drain Electricity Fear
        Fire Ghosthit Godpower HolyWord LifeStealing=Life_Stealing Magic Paralyze Physical Poison Slow
        TurnUndead=Turn_Undead Weaponmagic"""):
    _define("AttackType" + _old, _constant(getattr(Crossfire.AttackType, _new.upper())))

for _name in "Apply Attack Close Death Drop Pickup Say Stop Throw Time Timer Trigger".split():
    _define("Event" + _name, _constant(getattr(Crossfire.EventType, _name.upper())))

for _number, _name in enumerate("N NE E SE S SW W NW".split(), 1):
    _define("Direction" + _name, _constant(_number))

for _name, _number in (("Buy", 0), ("Sell", 1), ("True", 2), ("NoBargain", 4), ("Identified", 8), ("NotCursed", 16)):
    _define("CostFlagF" + _name, _constant(_number))

# 1.x itself had no weather, and always answered 0.
GetHumidity = GetPressure = GetTemperature = _constant(0)
LoadObject, SaveObject, SetVariable = Crossfire.ObjectFromText, Crossfire.ObjectToText, Crossfire.PatchObject
GetMessage, SetMessage = Crossfire.Object.Message.fget, Crossfire.Object.Message.fset


def _held(who):
    # type: (Crossfire.Object) -> Iterator[Crossfire.Object]
    return _downwards(who.Inventory)


def _downwards(item):
    # type: (Crossfire.Object | None) -> Iterator[Crossfire.Object]
    while item:
        below = item.Below
        yield item
        item = below


def _create(name):
    # type: (str) -> Crossfire.Object
    made = Crossfire.CreateObjectByName(name)
    if made is None:
        raise ValueError(f"there is no archetype or object called {name!r}")
    return made


def _event_field(suffix):
    # type: (str) -> tuple[Callable, Callable]
    def key(event):
        # type: (int) -> str
        return "event_" + Crossfire.EventTypeName[event].lower()

    def assign(who, event, value):
        # type: (Crossfire.Object, int, str) -> None
        who.WriteKey(key(event) + suffix, value, bool(who.ReadKey(key(event))))

    return lambda who, event: who.ReadKey(key(event) + suffix) or None, assign


GetEventHandler, SetEventHandler = _event_field("")
GetEventOptions, SetEventOptions = _event_field("_options")
GetEventPlugin, SetEventPlugin = _event_field("_plugin")


def ActivateRune(who, rune):
    # type: (Crossfire.Object, Crossfire.Object) -> None
    rune.ActivateRune(who)


def CanPassThru(who):
    # type: (Crossfire.Object) -> int
    return int(who.MoveType == Crossfire.Move.ALL)


def CanPickUp(who):
    # type: (Crossfire.Object) -> int
    return int(isinstance(who, Crossfire.Player) or "\npick_up " in SaveObject(who))


def CastAbility(who, caster, spell, direction, options):
    # type: (Crossfire.Object, Crossfire.Object, str, int, str) -> None
    who.Cast(_create(spell), direction, options)


def CheckInvisibleObjectInside(who, slaying):
    # type: (Crossfire.Object, str) -> Crossfire.Object | None
    return next((item for item in _held(who) if item.Type == Crossfire.Type.FORCE and item.Slaying == slaying), None)


def CheckMap(archetype, where, at):
    # type: (str, Crossfire.Map, tuple[int, int]) -> Crossfire.Object | None
    return where.Check(archetype, at)


def CreateInvisibleObjectInside(where, slaying):
    # type: (Crossfire.Object, str) -> Crossfire.Object
    force = _create("force")
    force.Slaying, force.Speed = slaying, 0
    return force.InsertInto(where)


def CreateObject(name, at, path=None):
    # type: (str, tuple[int, int], str | None) -> Crossfire.Object | None
    return (ReadyMap(path) if path else WhoAmI().Map).Insert(_create(name), *at)


def CreateObjectInside(name, where):
    # type: (str, Crossfire.Object) -> Crossfire.Object
    return _create(name).InsertInto(where)


def DecreaseObjectNr(stack, count):
    # type: (Crossfire.Object, int) -> Crossfire.Object | None
    if count >= stack.Quantity:
        return stack.Remove()
    stack.Quantity -= count
    return stack


def Drop(who, name):
    # type: (Crossfire.Object, str) -> None
    for item in _held(who):
        if not item.Invisible and (name == "all" or name in item.Name):
            who.Drop(item)


def Take(who, name):
    # type: (Crossfire.Object, str) -> None
    for item in _downwards(who.Below):
        if item.Pickable and not item.Invisible and (name == "all" or name in item.Name):
            who.Take(item)


def ForgetSpell(who, name):
    # type: (Crossfire.Object, str) -> None
    spell = who.KnowSpell(name)
    if spell:
        who.ForgetSpell(spell)


def GetIP(who):
    # type: (Crossfire.Object) -> str | None
    return who.IP if isinstance(who, Crossfire.Player) else None


def GetObjectCost(who, item, flags):
    # type: (Crossfire.Object, Crossfire.Object, int) -> int
    """Bargaining cannot be left out."""
    priced = item.Clone(0)
    priced.Identified |= bool(flags & CostFlagFIdentified())
    if flags & CostFlagFNotCursed():
        priced.Cursed = priced.Damned = 0
    return who.Price(priced, flags & 3)


def GetSkillExperience(who, skill):
    # type: (Crossfire.Object, str) -> int | None
    return next((item.Exp for item in _held(who) if item.Type == Crossfire.Type.SKILL and item.Skill == skill), None)


def SetSkillExperience(who, skill, experience):
    # type: (Crossfire.Object, str, int) -> None
    """One call changes no more than one award or loss can."""
    present = GetSkillExperience(who, skill)
    if present is None or experience < 0:
        raise ValueError(f"{who.Name} cannot have {experience} experience in {skill}")
    who.AddExp(experience - present, skill)


def IsFlying(who):
    # type: (Crossfire.Object) -> int
    return int(who.MoveType & Crossfire.Move.FLYING != 0)


def IsOfType(what, kind):
    # type: (Crossfire.Object, int) -> int
    return int(what.Type == kind)


def KillObject(who, victim, attack_type):
    # type: (Crossfire.Object, Crossfire.Object, int) -> None
    who.Kill(victim)


def Message(text, who, flags=Crossfire.MessageFlag.NDI_BLUE):
    # type: (str, Crossfire.Object, int) -> None
    who.Map.Print(text, flags)


def Write(text, who, flags=Crossfire.MessageFlag.NDI_BLUE):
    # type: (str, Crossfire.Player, int) -> None
    who.Write(text, flags)


def SendCustomCommand(player, packet):
    # type: (Crossfire.Player, str) -> None
    """Only a message can be sent, because any other packet would put the client out of step."""
    command, colour, text = (packet.split(" ", 2) + ["", ""])[:3]
    if command != "drawinfo":
        raise NotImplementedError(f"SendCustomCommand supports drawinfo, not {command}")
    player.Write(text, int(colour))


def SetName(what, name, plural=None):
    # type: (Crossfire.Object, str, str | None) -> None
    what.Name, what.NamePl = name, plural or name


def SetPosition(what, at):
    # type: (Crossfire.Object, tuple[int, int]) -> None
    what.Reposition(*at)


def WhatIsMessage():
    # type: () -> str | None
    """For a command, which has no activator, this is what followed it."""
    return Crossfire.WhatIsMessage() if WhoIsActivator() else Crossfire.ScriptParameters()

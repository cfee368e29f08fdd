"""The Crossfire module at work, on the stock world."""

import Crossfire
from Crossfire import CreateObjectByName as create, Direction
from CrossfireTest import apply, command, heard, player, say, tick


def raises(kind, work):
    try:
        work()
    except kind:
        return True
    return False


def field(width=5, height=5):
    """A player in the corner of an empty map."""
    hero = player("/scorn/misc/beginners")
    ground = Crossfire.CreateMap(width, height)
    assert hero.Teleport(ground, 0, 0) == 0
    return hero, ground


def test_every_attribute_reads_and_takes_back_its_own_value():
    hero, ground = field()
    command(hero, "party form Owls")
    sword = ground.CreateObject("sword", 1, 1)
    for thing in (sword, hero, ground, sword.Archetype, hero.Party, Crossfire.GetRegions()[0]):
        for name in dir(thing):
            member = getattr(type(thing), name, None)
            if isinstance(member, property):
                value = getattr(thing, name)
                if member.fset and thing is sword and name not in ("Anim", "Map", "God"):
                    setattr(thing, name, value)
                    assert getattr(thing, name) == value, name


def test_types_identity_and_wrong_use():
    hero, ground = field()
    ruby = create("ruby")
    assert type(hero) is Crossfire.Player and isinstance(hero, Crossfire.Object) and type(ruby) == Crossfire.Object
    assert Crossfire.FindPlayer(hero.Name) is hero and hero.Map == ground != None and hero in {hero: 1}
    assert create("no such thing") is None and create("gold coin").ArchName == "goldcoin"
    assert raises(TypeError, lambda: ruby.InsertInto(ground)) and raises(TypeError, lambda: setattr(ruby, "HP", "1"))
    assert raises(AttributeError, lambda: setattr(ruby, "X", 1)) and raises(AttributeError, lambda: setattr(ruby, "Hue", 1))
    assert raises(ValueError, lambda: ruby.InsertInto(ruby)) and raises(ValueError, hero.Remove)
    assert raises(TypeError, lambda: ruby.Fix(1)) and raises(ValueError, lambda: Crossfire.AddReply("a", "b"))


def test_a_removed_object_is_gone_and_spills_what_it_held():
    _, ground = field()
    sack = ground.CreateObject("sack", 2, 2)
    ruby = sack.CreateObject("ruby")
    assert (ruby.Env, ruby.Map, sack.Inventory) == (sack, None, ruby)
    sack.Remove()
    assert not sack.Exists and raises(ReferenceError, lambda: sack.Name) and raises(ReferenceError, lambda: ruby.InsertInto(sack))
    assert ground.Check("ruby", (2, 2)) is ruby is ground.ObjectAt(2, 2)


def test_stacks():
    hero, ground = field()
    coins = ground.CreateObject("goldcoin", 1, 1)
    coins.Quantity = 10
    some, twin = coins.Split(4), coins.Clone(0)
    assert (some.Quantity, coins.Quantity, twin.Quantity, some.Map) == (4, 6, 6, None)
    some.Teleport(ground, 1, 1)
    assert some.Quantity == 10 and not coins.Exists
    before = hero.Money
    hero.Take(some)
    assert hero.Money == before + 100 and hero.PayAmount(99) and not hero.PayAmount(10 ** 12) and hero.Money == before + 1
    twin.Quantity = 0
    assert not twin.Exists and Crossfire.CostStringFromValue(61, 3) == "6 gold coins and 1 silver coin"


def test_moving():
    _, ground = field()
    man = ground.CreateObject("man", 0, 2)
    for y in (1, 2, 3):
        ground.CreateObject("wall_0", 1, y)
    assert not man.Move(Direction.EAST) and man.Move(Direction.SOUTH) and man.OutOfMap(5, 0)
    steps = [man.MoveTo(2, 2) for _ in range(4)]
    assert steps == [1, 1, 1, 0] and man.MoveTo(1, 2) == 2
    man.Reposition(4, 4)
    other = ground.InsertAround(create("man"), 4, 4)
    assert (man.X, man.Y) == (4, 4) != (other.X, other.Y) and man.Teleport(ground, 9, 9) == 1


def test_teleport_reaches_a_walled_in_creature():
    hero, ground = field()
    ground.CreateObject("man", 2, 2)
    for x, y in [(x, y) for x in (1, 2, 3) for y in (1, 2, 3) if (x, y) != (2, 2)]:
        ground.CreateObject("wall_0", x, y)
    assert hero.Teleport(ground, 2, 2) == 0 and (hero.X, hero.Y) == (2, 2)


def test_flags_are_the_ordinary_zero_and_one():
    sack = create("sack")
    sack.Cursed = 1
    assert sack.Cursed is 1 and sack.Unpaid is 0


def test_a_thing_that_never_stacks_counts_as_one():
    hero, ground = field()
    sacks = [ground.CreateObject("sack", 1, 1), create("sack")]
    for sack in sacks:
        assert sack.Quantity == 1
        sack.Quantity = sack.Quantity
    assert sacks[1].InsertInto(hero).Quantity == sacks[0].InsertInto(hero).Quantity == 1


def test_keys():
    ruby = create("ruby")
    assert not ruby.WriteKey("owner", "Zoë") and ruby.WriteKey("owner", "Zoë", 1) and ruby.WriteKey("owner", "Zoë II")
    assert Crossfire.ObjectFromText(Crossfire.ObjectToText(ruby)).ReadKey("owner") == "Zoë II" and ruby.ReadKey("none") == ""


def test_gear_and_forces():
    hero, _ = field()
    ring = hero.CreateObject("ring")
    ring.SetResist(Crossfire.AttackTypeNumber.FIRE, 40)
    hero.Apply(ring, 1)
    ring.Cursed = 1
    hero.Fix()
    assert hero.GetResist(Crossfire.AttackTypeNumber.FIRE) == 40 and hero.Apply(ring, 2) and ring.Applied
    ring.Apply(hero, 2 | 32)
    force = hero.CreateObject("force")
    force.Str, force.Applied = -2, 1
    heard(hero)
    assert not ring.Applied and hero.ChangeAbil(force) and "strength" in heard(hero)
    hero.CreateObject("depletion").Str = -1
    assert not hero.RemoveDepletion(0) and hero.RemoveDepletion(-1) and not hero.CheckArchInventory("depletion")


def test_experience():
    hero, _ = field()
    hero.AddExp(500, "alchemy", 2)
    assert hero.Exp == 0
    hero.AddExp(500, "alchemy")
    skill = hero.CheckArchInventory("skill_alchemy")
    hero.AddExp(-100, "alchemy")
    assert (skill.Exp, skill.TotalExp, skill.PermExp()) == (400, 500, 250)
    sword = create("sword")
    sword.AddExp(5000)
    assert sword.TotalExp == 5000 and sword.ItemPower > 1


def test_spells_gods_and_knowledge():
    hero, ground = field()
    spell = create("spell_magic_bullet")
    hero.LearnSpell(spell)
    assert hero.KnowSpell("magic bullet").Env is hero
    hero.ForgetSpell(spell)
    assert hero.KnowSpell("magic bullet") is None and hero.God == "none"
    hero.God = "Mostrai"
    assert hero.God == "Mostrai" and raises(ValueError, lambda: setattr(hero, "God", "Nobody"))
    assert not hero.KnowledgeKnown("alchemy:1:3829:the wise")
    hero.GiveKnowledge("alchemy:1:3829:the wise")
    assert hero.KnowledgeKnown("alchemy:1:3829:the wise")
    orc = ground.CreateObject("orc", 4, 4)
    orc.Speed, orc.HP = 0, 1
    ground.CreateObject("sage", 0, 4).Cast(create("spell_sm_lightning"), Direction.EAST, "")
    tick(20)
    assert not orc.Exists


def test_mechanisms():
    hero, ground = field()
    gate = ground.Insert(Crossfire.ObjectFromText("arch igate_closed_1\nconnected 7\nend"), 2, 0)
    ground.TriggerConnected(7, 1)
    tick(40)
    assert not gate.MoveBlock and raises(ReferenceError, lambda: ground.TriggerConnected(8, 1))
    altar = ground.Insert(Crossfire.ObjectFromText("arch altar_trigger\nslaying ruby\nfood 1\nend"), 3, 3)
    assert not altar.CheckTrigger(create("emerald")) and altar.CheckTrigger(ground.CreateObject("ruby", 4, 4))
    before = hero.HP
    ground.CreateObject("rune_fire", 1, 0).ActivateRune(hero)
    assert hero.HP < before or hero.Map != ground


def test_maps_and_regions():
    hero, ground = field()
    assert Crossfire.MapHasBeenLoaded("/scorn/shops/bank") is None and Crossfire.ReadyMap("/no/where") is None
    bank = Crossfire.ReadyMap("/scorn/shops/bank")
    assert bank in Crossfire.GetMaps() and bank.Region.Name == "scorn" and bank.Region.GetParent().JailPath == "/scorn/misc/jail"
    assert ground.ChangeLight(9) and not ground.ChangeLight(1) and ground.Darkness == 5 and ground.Players == 1
    ground.Path = "/banquet"
    assert Crossfire.ReadyMap("/banquet") is ground
    hero.Map = bank
    assert hero.Arrest() == 0 and hero.Map.Path == hero.BedMap == "/scorn/misc/jail"
    tick(3000)
    assert raises(ReferenceError, lambda: ground.Width)


def test_parties_and_messages():
    first, ground = field()
    second = player("/scorn/shops/bank")
    command(first, "party form Owls")
    second.Party = first.Party
    assert [party.Name for party in Crossfire.GetParties()] == ["Owls"] and first.Party.GetPlayers() == [first, second]
    ground.Print("here")
    ground.Print("everywhere", Crossfire.MessageFlag.NDI_ALL)
    assert heard(first).endswith("here\neverywhere") and heard(second).endswith(".\neverywhere")


def test_archetypes_and_the_calendar():
    dragon = create("dragon").Archetype
    assert dragon.More.Head == dragon and dragon.Head is None and dragon.Clone.HP == dragon.NewObject().HP > 0
    assert Crossfire.GetTime()[:4] == [0, 0, 0, 0] and Crossfire.GetPeriodofdayName(Crossfire.GetTime()[8]) == "Night"
    assert Crossfire.GetMonthName(16) == "Month of Gorokh" and Crossfire.GetMonthName(17) is None
    assert Crossfire.MatchString("Open up", "^open|shut") and Crossfire.TypeName[Crossfire.Type.CF_HANDLE] == "CF_HANDLE"


def test_the_stock_commands_are_registered():
    hero, ground = field()
    assert "no command" not in command(hero, "reputation")
    sage = ground.CreateObject("sage", 1, 0)
    sage.Message = "@match hello\nWelcome."
    assert "Welcome." in say(hero, "hello") and "no way" in apply(hero, hero.CreateObject("ruby"))


def test_cjson_is_as_forgiving_as_the_c_server_s():
    import cjson
    assert cjson.decode('''{"a": [1 2.5 "it\\'s\n"] "é": null}'''.encode()) == {"a": [1, 2.5, "it's\n"], "é": None}
    assert cjson.decode(cjson.encode({"é": True})) == {"é": True} and raises(cjson.DecodeError, lambda: cjson.decode("[1,]"))

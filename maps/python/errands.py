"""What the quest scripts share. Modules in this folder can be imported by any script."""
import Crossfire


def heard(word):
    # type: (str) -> bool
    """Whether the player has just said this word."""
    return word in Crossfire.WhatIsMessage().lower().split()


def give(player, archetype, count=1):
    # type: (Crossfire.Player, str, int) -> None
    """Makes a gift, and says what it is."""
    gift = Crossfire.CreateObjectByName(archetype)
    gift.Identified = True
    gift.Quantity = count
    amount = "%d " % count if count > 1 else ""  # type: str
    player.Write("You are given: %s%s." % (amount, gift.QueryName()))
    gift.InsertInto(player)


def hand_over(player, archetype):
    # type: (Crossfire.Player, str) -> bool
    """Takes one such thing from the player, and tells whether there was one."""
    thing = player.CheckArchInventory(archetype)
    if thing is None:
        return False
    if thing.Quantity > 1:
        thing.Quantity -= 1
    else:
        thing.Remove()
    return True

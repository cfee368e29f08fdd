"""Aldous ends the quest "tonic". With his voice back, he gives and ends the quest "lens"."""
import Crossfire
from errands import give, hand_over, heard

BREWING, CURED = 10, 20
SEEKING, DONE = 10, 30

aldous = Crossfire.WhoAmI()  # type: Crossfire.Object
player = Crossfire.WhoIsActivator()  # type: Crossfire.Player


def ask_for_lens():
    # type: () -> None
    aldous.Say("Captain Marl's wreckers have my lens, and every ship is steering for their rocks. Will you fetch it?")
    Crossfire.AddReply("yes", "Yes, I will bring back the light.")


def while_hoarse():
    # type: () -> None
    if player.QuestGetState("tonic") == BREWING and hand_over(player, "tonic"):
        aldous.Say("Ugh. Ah. Aha! I can speak! Have my spare oilskin, and listen.")
        player.QuestSetState("tonic", CURED)
        give(player, "cloak")
        give(player, "potion_healing", 3)
        player.AddExp(1000, "alchemy")
        ask_for_lens()
    else:
        player.Write("Aldous wheezes, points at his throat, and then at the purple roof of the apothecary.")


def once_cured(step):
    # type: (int) -> None
    if step == 0 and heard("yes"):
        aldous.Say("Their cave is at the end of the north road. Be level 2 at least, and buy some armour first.")
        player.QuestStart("lens", SEEKING)
    elif step == 0:
        ask_for_lens()
    elif step == DONE:
        aldous.Say("The ships are safe. If you want worse trouble, ask Nib on the pier about the Drowned Stair.")
    elif hand_over(player, "lens"):
        aldous.Say("Not a scratch on it! Gullhaven owes you its living, %s." % player.Name)
        player.QuestSetState("lens", DONE)
        give(player, "longsword")
        give(player, "platinacoin", 15)
        player.AddExp(2000, "melee")
    else:
        aldous.Say("Follow the lamps north, and keep left at the fork. Marl never lets the lens out of his coat.")


if player.QuestWasCompleted("tonic"):
    once_cured(player.QuestGetState("lens"))
else:
    while_hoarse()

Crossfire.SetReturnValue(1)

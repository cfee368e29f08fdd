"""Odile gives the quest "tonic", which is the lesson in brewing. Aldous ends it, in keeper.py."""
import Crossfire
from errands import give, heard

QUEST = "tonic"
BREWING, DONE = 10, 20
LESSON = (
    "Pick 3 samphire on the sand west of here. Stand on my cauldron and press a to open it. Then type these,"
    " each after a ' key: drop 3 samphire, drop 1 bottle of water, use_skill alchemy. Take out what is left, and if"
    " it has spoilt, try again."
)

odile = Crossfire.WhoAmI()  # type: Crossfire.Object
player = Crossfire.WhoIsActivator()  # type: Crossfire.Player
step = player.QuestGetState(QUEST)  # type: int

if step == DONE:
    odile.Say("I could hear Aldous from here. Well brewed! My books will teach you the rest.")
elif step == 0 and not heard("yes"):
    odile.Say("Aldous at the lighthouse has coughed his voice away, and I am run off my feet. Will you brew his tonic?")
    Crossfire.AddReply("yes", "Yes, show me how.")
elif step == BREWING and player.CheckArchInventory("tonic"):
    odile.Say("That is the very colour. Take it to Aldous, on the point south-east of the square.")
else:
    odile.Say(LESSON)
    if step == 0:
        player.QuestStart(QUEST, BREWING)
    if not player.CheckArchInventory("water"):
        give(player, "water")

Crossfire.SetReturnValue(1)

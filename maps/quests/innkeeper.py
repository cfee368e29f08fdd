"""Marta gives and ends the quest "ladle". Runs when a player speaks near her."""
import Crossfire
from errands import give, hand_over, heard

QUEST = "ladle"
SEEKING, DONE = 10, 30

marta = Crossfire.WhoAmI()  # type: Crossfire.Object
player = Crossfire.WhoIsActivator()  # type: Crossfire.Player
step = player.QuestGetState(QUEST)  # type: int

if step == 0 and heard("yes"):
    marta.Say("The stairs are at the end of the bar. Take this, and drink it if things go badly.")
    player.QuestStart(QUEST, SEEKING)
    give(player, "potion_healing")
elif step == 0:
    marta.Say("No soup today. A rat in a crown has taken my golden ladle down to the cellar. Will you get it back?")
    Crossfire.AddReply("yes", "Yes, I will see to your rat.")
elif step == DONE:
    marta.Say("The soup is on again, and your bed is free for life.")
elif hand_over(player, "ladle"):
    marta.Say("My ladle! I shall boil it twice. My late husband's helmet is yours, and something for your trouble.")
    player.QuestSetState(QUEST, DONE)
    give(player, "helmet")
    give(player, "goldcoin", 20)
    player.AddExp(1000, "melee")
else:
    marta.Say("He holds court behind the locked door, at the far end of the cellar.")

# The script has answered, so no @match block should.
Crossfire.SetReturnValue(1)

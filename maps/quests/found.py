"""Runs when a quest's keepsake is picked up. The hook's name is the quest."""
import Crossfire

SEEKING, FOUND = 10, 20

quest = Crossfire.ScriptParameters()  # type: str
finder = Crossfire.WhoIsActivator()  # type: Crossfire.Object

if finder.Type == Crossfire.Type.PLAYER and finder.QuestGetState(quest) == SEEKING:
    finder.QuestSetState(quest, FOUND)

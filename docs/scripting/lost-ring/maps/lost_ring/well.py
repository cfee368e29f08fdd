import Crossfire

player = Crossfire.WhoIsActivator()

if player.QuestGetState("lost_ring") == 10:
    ring = Crossfire.CreateObjectByName("ring")
    ring.Name = "wedding ring"
    ring.InsertInto(player)
    player.QuestSetState("lost_ring", 20)
else:
    player.Write("You see only water.")

Crossfire.SetReturnValue(1)

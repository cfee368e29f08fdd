import Crossfire

QUEST = "lost_ring"
widow, player = Crossfire.WhoAmI(), Crossfire.WhoIsActivator()
step = player.QuestGetState(QUEST)
ring = player.CheckInventory("wedding ring")

if step == 0 and Crossfire.WhatIsMessage().lower() == "yes":
    player.QuestStart(QUEST, 10)
elif step == 0:
    widow.Say("My ring is down the well. Will you fetch it?")
    Crossfire.AddReply("yes", "I will.")
elif step == 20 and ring:
    ring.Remove()
    reward = Crossfire.CreateObjectByName("goldcoin")
    reward.Quantity = int(Crossfire.ScriptParameters())
    reward.InsertInto(player)
    widow.Say(f"Bless you, {player.Name}.")
    player.QuestSetState(QUEST, 30)

Crossfire.SetReturnValue(1)

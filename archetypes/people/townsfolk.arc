# Townsfolk are monsters that start no fights and cannot be hurt. Their maps give them their names and words.
Object harbourmaster
face harbourmaster.111
monster 1
alive 1
no_pick 1
unaggressive 1
no_attack 1
no_damage 1
stand_still 1
level 10
hp 100
maxhp 100
speed 0.05
weight 70000
end

Object innkeeper
face innkeeper.111
monster 1
alive 1
no_pick 1
unaggressive 1
no_attack 1
no_damage 1
stand_still 1
level 10
hp 100
maxhp 100
speed 0.05
weight 70000
end

Object alchemist
face alchemist.111
monster 1
alive 1
no_pick 1
unaggressive 1
no_attack 1
no_damage 1
stand_still 1
level 10
hp 100
maxhp 100
speed 0.05
weight 70000
end

Object keeper
face keeper.111
monster 1
alive 1
no_pick 1
unaggressive 1
no_attack 1
no_damage 1
stand_still 1
level 10
hp 100
maxhp 100
speed 0.05
weight 70000
end

Object shopkeeper
face shopkeeper.111
monster 1
alive 1
no_pick 1
unaggressive 1
no_attack 1
no_damage 1
stand_still 1
level 10
hp 100
maxhp 100
speed 0.05
weight 70000
end

Object priest
face priest.111
monster 1
alive 1
no_pick 1
unaggressive 1
no_attack 1
no_damage 1
stand_still 1
level 10
hp 100
maxhp 100
speed 0.05
weight 70000
end

Object guard
face guard.111
monster 1
alive 1
no_pick 1
unaggressive 1
no_attack 1
no_damage 1
stand_still 1
level 10
hp 100
maxhp 100
speed 0.05
weight 70000
end

Object fisher
face fisher.111
monster 1
alive 1
no_pick 1
unaggressive 1
no_attack 1
no_damage 1
stand_still 1
level 10
hp 100
maxhp 100
speed 0.05
weight 70000
end

Object cat
face cat.111
animation cat
monster 1
alive 1
no_pick 1
unaggressive 1
no_attack 1
no_damage 1
stand_still 1
level 10
hp 100
maxhp 100
speed 0.05
weight 70000
anim_speed 8
client_anim_random 1
end

Object sheep
face sheep.111
animation sheep
monster 1
alive 1
unaggressive 1
random_movement 1
race beast
level 1
hp 10
maxhp 10
ac 12
wc 25
dam 1
speed 0.03
weight 40000
move_type walk
no_pick 1
randomitems game
end

# A god is type 50. Followers get its resistances and paths, and strike harder at the races in its slaying.
# Its title is its enemy, and its randomitems are its answers to prayer.
Object Merrow
face altar_tide.111
type 50
title Halden
race beast
slaying undead
attacktype 16
path_attuned 260
path_repelled 2
resist_cold 30
resist_fire -10
last_heal 1
level 20
can_use_armour 1
can_use_weapon 1
can_use_shield 1
randomitems Merrow
msg
Merrow of the Tides gives back whatever she takes, in time. Her followers heal quickly and do not feel the cold.
endmsg
end

Object Halden
face altar_beacon.111
type 50
title Merrow
race human
slaying undead,troll
attacktype 4
path_attuned 65538
path_repelled 4
resist_fire 30
resist_cold -10
last_grace 1
level 20
can_use_armour 1
can_use_weapon 1
can_use_shield 1
randomitems Halden
msg
Halden of the Beacon keeps a light for all who are out late. His followers do not burn, and the dead fear them.
endmsg
end

# Praying on an altar makes the player a follower of its other_arch.
Object altar_merrow
name altar of Merrow
face altar_tide.111
type 56
other_arch Merrow
level 100
no_pick 1
end

Object altar_halden
name altar of Halden
face altar_beacon.111
type 56
other_arch Halden
level 100
no_pick 1
end

# An unseen book in a god's list is a favour, which the server knows by its name.
Object favour_grace
name restore grace
type 8
invisible 1
end

Object favour_health
name restore hitpoints
type 8
invisible 1
end

Object favour_curse
name remove curse
type 8
invisible 1
end

Object favour_depletion
name heal depletion
type 8
invisible 1
end

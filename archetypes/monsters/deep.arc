# Levels 4 to 10, in the Drowned Stair. The undead are what holy words hurt.
Object skeleton
face skeleton.111
animation skeleton
race undead
monster 1
alive 1
no_pick 1
level 4
hp 39
maxhp 39
ac 8
wc 15
dam 6
speed 0.29
exp 1000
weight 15000
move_type walk
sleep 1
Wis 5
anim_speed 4
client_anim_random 1
undead 1
can_see_in_dark 1
resist_poison 100
randomitems skeleton
end

Object drowned
name drowned sailor
face drowned.111
animation drowned
race undead
monster 1
alive 1
no_pick 1
level 5
hp 77
maxhp 77
ac 11
wc 14
dam 9
speed 0.16
exp 2200
weight 90000
move_type walk
sleep 1
Wis 5
anim_speed 4
client_anim_random 1
undead 1
can_see_in_dark 1
resist_poison 100
resist_cold 50
randomitems drowned
end

Object ghost
face ghost.111
animation ghost
race undead
monster 1
alive 1
no_pick 1
level 7
hp 63
maxhp 63
ac 5
wc 12
dam 9
speed 0.32
exp 8000
weight 1000
move_type fly_low
sleep 1
Wis 5
anim_speed 4
client_anim_random 1
undead 1
can_see_in_dark 1
resist_poison 100
attacktype 16
resist_physical 30
resist_cold 100
randomitems purse
end

Object troll
name sea troll
face troll.111
animation troll
race troll
monster 1
alive 1
no_pick 1
level 8
hp 154
maxhp 154
ac 7
wc 11
dam 14
speed 0.24
exp 18000
weight 300000
move_type walk
sleep 1
Wis 5
anim_speed 4
client_anim_random 1
Con 2
resist_fire -50
can_see_in_dark 1
randomitems troll
end

# A monster of four squares. Each part after More gives only its place; the picture covers them all.
Object kraken
name Old Mother Brine
face kraken.x11
animation kraken
race beast
monster 1
alive 1
no_pick 1
level 10
hp 500
maxhp 500
ac 6
wc 11
dam 14
speed 0.35
exp 100000
weight 2000000
move_type walk
sleep 1
Wis 5
anim_speed 4
client_anim_random 1
can_see_in_dark 1
can_cast_spell 1
sp 10
maxsp 10
Pow 2
resist_cold 100
resist_fear 100
resist_electricity -30
randomitems kraken
end
More
Object kraken_1_0
name Old Mother Brine
face kraken.x11
x 1
alive 1
monster 1
no_pick 1
end
More
Object kraken_0_1
name Old Mother Brine
face kraken.x11
y 1
alive 1
monster 1
no_pick 1
end
More
Object kraken_1_1
name Old Mother Brine
face kraken.x11
x 1
y 1
alive 1
monster 1
no_pick 1
end

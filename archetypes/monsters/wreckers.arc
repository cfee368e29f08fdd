# The gang in the sea cave. With the can_use_ flags and body_ slots, a monster uses the gear it is given.
Object wrecker
face wrecker.111
animation wrecker
race human
monster 1
alive 1
no_pick 1
level 2
hp 25
maxhp 25
ac 10
wc 18
dam 4
speed 0.21
exp 380
weight 70000
move_type walk
sleep 1
Wis 5
anim_speed 4
client_anim_random 1
randomitems wrecker
end

Object lookout
name wrecker lookout
face lookout.111
animation lookout
race human
monster 1
alive 1
no_pick 1
level 2
hp 17
maxhp 17
ac 11
wc 20
dam 2
speed 0.16
exp 420
weight 60000
move_type walk
sleep 1
Wis 5
anim_speed 4
client_anim_random 1
can_use_bow 1
body_arm 2
body_range 1
randomitems lookout
end

Object captain
name Captain Marl
face captain.111
animation captain
race human
monster 1
alive 1
no_pick 1
level 4
hp 100
maxhp 100
ac 8
wc 15
dam 7
speed 0.3
exp 2200
weight 90000
move_type walk
sleep 1
Wis 5
anim_speed 4
client_anim_random 1
randomitems captain
end

# Levels 2 to 6. An attacktype is a sum: 1 physical, 2 magic, 4 fire, 8 electricity, 16 cold, 1024 poison.
Object sporeling
face sporeling.111
animation sporeling
race fungus
monster 1
alive 1
no_pick 1
level 2
hp 20
maxhp 20
ac 12
wc 19
dam 3
speed 0.13
exp 180
weight 10000
move_type walk
sleep 1
Wis 5
anim_speed 4
client_anim_random 1
resist_fire -50
randomitems sporeling
end

Object bogle
face bogle.111
animation bogle
race bogle
monster 1
alive 1
no_pick 1
level 2
hp 22
maxhp 22
ac 10
wc 18
dam 4
speed 0.24
exp 260
weight 25000
move_type walk
sleep 1
Wis 5
anim_speed 4
client_anim_random 1
run_away 25
randomitems bogle
end

Object adder
face adder.111
animation adder
race beast
monster 1
alive 1
no_pick 1
level 3
hp 17
maxhp 17
ac 8
wc 17
dam 2
speed 0.24
exp 350
weight 2000
move_type walk
sleep 1
Wis 5
anim_speed 4
client_anim_random 1
attacktype 1025
randomitems fanged
end

Object boar
name wild boar
face boar.111
animation boar
race beast
monster 1
alive 1
no_pick 1
level 3
hp 42
maxhp 42
ac 11
wc 17
dam 7
speed 0.24
exp 500
weight 80000
move_type walk
sleep 1
Wis 5
anim_speed 4
client_anim_random 1
unaggressive 1
random_movement 1
randomitems game
end

Object wolf
face wolf.111
animation wolf
race beast
monster 1
alive 1
no_pick 1
level 4
hp 39
maxhp 39
ac 8
wc 15
dam 6
speed 0.4
exp 800
weight 40000
move_type walk
sleep 1
Wis 5
anim_speed 4
client_anim_random 1
can_see_in_dark 1
randomitems fanged
end

Object spider
name giant spider
face spider.111
animation spider
race vermin
monster 1
alive 1
no_pick 1
level 4
hp 36
maxhp 36
ac 8
wc 15
dam 4
speed 0.32
exp 900
weight 20000
move_type walk
sleep 1
Wis 5
anim_speed 4
client_anim_random 1
attacktype 1025
can_see_in_dark 1
randomitems spider
end

Object wisp
name marsh wisp
face wisp.111
animation wisp
race spirit
monster 1
alive 1
no_pick 1
level 5
hp 34
maxhp 34
ac 5
wc 14
dam 7
speed 0.32
exp 1500
weight 1000
move_type fly_low
sleep 1
Wis 5
anim_speed 4
client_anim_random 1
attacktype 8
glow_radius 3
resist_electricity 100
end

# It casts the spells that its treasure list gives it, while its sp lasts.
Object hag
name moor hag
face hag.111
animation hag
race human
monster 1
alive 1
no_pick 1
level 6
hp 70
maxhp 70
ac 7
wc 14
dam 7
speed 0.19
exp 5000
weight 50000
move_type walk
sleep 1
Wis 5
anim_speed 4
client_anim_random 1
can_cast_spell 1
sp 20
maxsp 20
Pow 4
Int 14
randomitems hag
end

# Levels 1 and 2. A blow hits if a d20 reaches the attacker's wc less the target's ac, so lower is better
# for both. A monster that is asleep wakes when an enemy is nearer than its Wis.
Object dummy
name straw dummy
face dummy.111
alive 1
monster 1
no_attack 1
stand_still 1
no_pick 1
level 1
hp 8
maxhp 8
ac 14
exp 20
weight 20000
end

Object rat
face rat.111
animation rat
race vermin
monster 1
alive 1
no_pick 1
level 1
hp 7
maxhp 7
ac 12
wc 21
dam 2
speed 0.24
exp 70
weight 2000
move_type walk
sleep 1
Wis 5
anim_speed 4
client_anim_random 1
randomitems vermin
end

Object crab
name shore crab
face crab.111
animation crab
race beast
monster 1
alive 1
no_pick 1
level 1
hp 14
maxhp 14
ac 10
wc 20
dam 3
speed 0.13
exp 110
weight 8000
move_type walk
sleep 1
Wis 5
anim_speed 4
client_anim_random 1
unaggressive 1
random_movement 1
randomitems crab
end

Object bat
face bat.111
animation bat
race vermin
monster 1
alive 1
no_pick 1
level 1
hp 6
maxhp 6
ac 9
wc 20
dam 2
speed 0.4
exp 90
weight 1000
move_type fly_low
sleep 1
Wis 5
anim_speed 4
client_anim_random 1
can_see_in_dark 1
end

Object slime
face slime.111
animation slime
race ooze
monster 1
alive 1
no_pick 1
level 2
hp 22
maxhp 22
ac 14
wc 19
dam 3
speed 0.1
exp 160
weight 20000
move_type walk
sleep 1
Wis 5
anim_speed 4
client_anim_random 1
randomitems slime
end

Object rat_king
name Rat King
face rat_king.111
animation rat_king
race vermin
monster 1
alive 1
no_pick 1
level 2
hp 55
maxhp 55
ac 10
wc 17
dam 5
speed 0.3
exp 700
weight 30000
move_type walk
sleep 1
Wis 5
anim_speed 4
client_anim_random 1
randomitems purse
end

# A generator. It makes its other_arch until it is destroyed or has made its generator_limit.
Object rat_nest
name rat nest
face rat_nest.111
alive 1
no_pick 1
generator 1
other_arch rat
generator_limit 4
speed 0.004
maxsp 1
level 1
hp 15
maxhp 15
ac 14
exp 150
weight 30000
end

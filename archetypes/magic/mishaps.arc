# The server makes these by name when a spell, a prayer or a brew goes wrong.
Object spell_bungle
name fizzle
face sparkle.111
animation sparkle
no_pick 1
speed 0.5
food 2
is_used_up 1
end

Object spell_blocked
name fizzle
face sparkle.111
animation sparkle
no_pick 1
speed 0.5
food 2
is_used_up 1
end

Object loose_magic
name loose magic
face sparkle.111
animation sparkle
type 102
subtype 6
no_pick 1
move_type fly_low
speed 0.2
wc -30
attacktype 2
end

Object god_power
name divine wrath
face radiance.111
animation radiance
type 102
subtype 6
no_pick 1
move_type fly_low
speed 0.2
wc -30
attacktype 1048576
end

Object bomb
face bomb.111
animation bomb
type 102
subtype 8
other_arch fireball
no_pick 1
speed 0.1
anim_speed 4
client_anim_random 1
dam 10
range 2
duration 3
attacktype 4
end

Object splint
name splinter
face ember.111
animation ember
type 102
subtype 5
no_pick 1
move_type fly_low
speed 1
wc -30
is_turnable 1
is_animated 0
move_on walk fly_low
end

# A wonder is a shower of flowers, or some spell from its list.
Object spell_wonder
name wonder
face flowers.111
type 101
subtype 9
skill sorcery
level 1
sp 10
casting_time 3
value 10
invisible 1
no_drop 1
other_arch petals
randomitems sorceries
range 4
duration 3
attacktype 2
end

Object petals
face flowers.111
type 102
subtype 7
no_pick 1
move_type fly_low
speed 1
wc -30
end

Object flowers_permanent
name flowers
name_pl flowers
face flowers.111
nrof 1
weight 20
end

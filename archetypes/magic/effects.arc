# What spells put on the map: type 102, with the subtype 4 for a bolt, 5 a bullet, 6 an explosion, 7 a cone
# and 11 a missile that seeks. One that is_turnable has a frame for each direction.
Object spark
face spark.111
animation spark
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

Object seeking_spark
name seeking spark
face spark.111
animation spark
type 102
subtype 11
no_pick 1
move_type fly_low
speed 1
wc -30
is_turnable 1
is_animated 0
move_on walk fly_low
end

Object rebuke
face radiance.111
animation radiance
type 102
subtype 5
no_pick 1
move_type fly_low
speed 1
wc -30
move_on walk fly_low
end

Object lightning
face lightning.111
animation lightning
type 102
subtype 4
no_pick 1
move_type fly_low
speed 1
wc -30
is_turnable 1
is_animated 0
glow_radius 2
end

Object flames
face flames.111
animation flames
type 102
subtype 7
no_pick 1
move_type fly_low
speed 1
wc -30
move_on walk fly_low
glow_radius 1
end

Object frost
name sleet
face frost.111
animation frost
type 102
subtype 7
no_pick 1
move_type fly_low
speed 1
wc -30
move_on walk fly_low
end

Object radiance
name holy light
face radiance.111
animation radiance
type 102
subtype 7
no_pick 1
move_type fly_low
speed 1
wc -30
move_on walk fly_low
slaying undead
glow_radius 2
end

# A bullet with an other_arch bursts into it.
Object ember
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
other_arch fireball
glow_radius 1
end

Object fireball
face flames.111
animation flames
type 102
subtype 6
no_pick 1
move_type fly_low
wc -30
speed 0.2
speed_left -0.21
attacktype 4
glow_radius 1
end

# Only for show.
Object sparkle
face sparkle.111
animation sparkle
no_pick 1
speed 0.5
food 4
is_used_up 1
move_type fly_low
end

Object golem
name sand golem
face golem.111
animation golem
type 46
monster 1
alive 1
no_pick 1
level 3
hp 40
maxhp 40
ac 8
wc 14
dam 6
attacktype 1
speed 0.3
weight 200000
move_type walk
end

# A spell is type 101, and its subtype is its kind. A sorcery costs sp. A _modifier is the number of levels
# for each extra point. The other_arch is what flies or appears; see effects.arc.
Object spell_spark
name spark
face spark.111
type 101
subtype 5
skill sorcery
level 1
sp 1
casting_time 3
value 10
invisible 1
no_drop 1
other_arch spark
dam 8
dam_modifier 1
attacktype 2
path_attuned 16
end

Object spell_flame_fan
name flame fan
face flames.111
type 101
subtype 7
skill sorcery
level 1
sp 4
casting_time 3
value 10
invisible 1
no_drop 1
other_arch flames
dam 4
dam_modifier 3
range 4
duration 2
attacktype 6
path_attuned 2
end

Object spell_sea_legs
name sea legs
face ward.111
type 101
subtype 24
skill sorcery
level 2
sp 6
casting_time 3
value 15
invisible 1
no_drop 1
other_arch sparkle
duration 600
ac 2
resist_physical 20
path_attuned 1
end

Object spell_sense_magic
name sense magic
face eye.111
type 101
subtype 33
skill sorcery
level 1
sp 2
casting_time 3
value 10
invisible 1
no_drop 1
other_arch sparkle
range 10
known_magical 1
path_attuned 8192
end

Object spell_seeking_spark
name seeking spark
face spark.111
type 101
subtype 11
skill sorcery
level 2
sp 2
casting_time 3
value 15
invisible 1
no_drop 1
other_arch seeking_spark
dam 10
dam_modifier 1
range 20
attacktype 2
path_attuned 16
end

Object spell_lightning
name lightning
face lightning.111
type 101
subtype 4
skill sorcery
level 3
sp 6
casting_time 3
value 20
invisible 1
no_drop 1
other_arch lightning
dam 8
dam_modifier 2
range 10
duration 4
attacktype 10
path_attuned 8
end

Object spell_sleet
name sleet
face frost.111
type 101
subtype 7
skill sorcery
level 3
sp 6
casting_time 3
value 20
invisible 1
no_drop 1
other_arch frost
dam 5
dam_modifier 2
range 5
duration 2
attacktype 18
path_attuned 4
end

Object spell_sand_golem
name sand golem
face golem.111
type 101
subtype 12
skill sorcery
level 3
sp 8
casting_time 3
value 20
invisible 1
no_drop 1
other_arch golem
dam 8
duration 60
duration_modifier 1
attacktype 1
path_attuned 64
end

Object spell_chart
name chart
face scroll.111
type 101
subtype 14
skill sorcery
level 4
sp 10
casting_time 3
value 25
invisible 1
no_drop 1
path_attuned 8192
end

# Failed alchemy casts this one by its archetype name.
Object spell_medium_fireball
name fireburst
face ember.111
type 101
subtype 5
skill sorcery
level 5
sp 9
casting_time 3
value 30
invisible 1
no_drop 1
other_arch ember
dam 9
dam_modifier 2
range 3
duration 3
food 4
attacktype 6
path_attuned 2
end

Object spell_appraise
name appraise
face eye.111
type 101
subtype 32
skill sorcery
level 5
sp 20
casting_time 3
value 30
invisible 1
no_drop 1
other_arch sparkle
dam 3
path_attuned 8192
end

# Only the boss casts this one, and only a potion holds the next.
Object spell_icy_spray
name icy spray
face frost.111
type 101
subtype 7
skill sorcery
level 1
sp 10
casting_time 3
value 10
invisible 1
no_drop 1
other_arch frost
dam 5
range 5
duration 1
attacktype 18
path_attuned 4
end

Object spell_clear_thought
name clear thought
face sparkle.111
type 101
subtype 21
skill sorcery
level 1
sp 1
casting_time 3
value 10
invisible 1
no_drop 1
other_arch sparkle
last_sp 60
path_attuned 256
end

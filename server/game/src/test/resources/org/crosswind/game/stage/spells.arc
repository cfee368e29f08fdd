# Spells and magical things for tests, on top of the bundled world. The numbers are the tests' own.
Object skill_evocation
name evocation
skill evocation
type 43
subtype 35
level 100
body_skill -1
invisible 1
end
Object skill_pyromancy
name pyromancy
skill pyromancy
type 43
subtype 34
level 100
body_skill -1
invisible 1
end
Object skill_summoning
name summoning
skill summoning
type 43
subtype 33
level 100
body_skill -1
invisible 1
end
Object skill_inscription
name inscription
skill inscription
type 43
subtype 22
level 100
body_skill -1
invisible 1
end

# A blank for tests to give a kind and its fields.
Object spell_blank
type 101
invisible 1
no_drop 1
level 1
skill sorcery
sp 1
end
Object spell_magic_bullet
name magic bullet
type 101
invisible 1
no_drop 1
level 1
subtype 5
skill sorcery
sp 2
other_arch bullet
dam 7
dam_modifier 5
attacktype 1
end
Object spell_magic_missile
name magic missile
type 101
invisible 1
no_drop 1
level 1
subtype 11
skill sorcery
sp 2
other_arch seeking_spark
dam 12
range 15
attacktype 1
end
Object spell_burning_hands
name burning hands
type 101
invisible 1
no_drop 1
level 1
subtype 7
skill pyromancy
sp 6
maxsp 20
other_arch flames
dam 3
range 6
duration 1
attacktype 6
path_attuned 2
end
Object spell_armour
name armour
type 101
invisible 1
no_drop 1
level 1
subtype 24
skill evocation
sp 4
duration 300
resist_physical 15
dam_modifier 2
end
Object spell_bless
name bless
type 101
invisible 1
no_drop 1
level 1
subtype 25
skill praying
grace 2
duration 300
ac 1
end
Object spell_probe
name probe
type 101
invisible 1
no_drop 1
level 1
subtype 20
skill sorcery
sp 1
range 12
end
Object spell_summon_golem
name summon golem
type 101
invisible 1
no_drop 1
level 1
subtype 12
skill summoning
sp 3
other_arch golem
duration 50
end
Object spell_animate_weapon
name animate weapon
type 101
invisible 1
no_drop 1
level 1
subtype 41
skill summoning
sp 3
other_arch golem
duration 50
dam 4
end
Object spell_summon_pet
name summon pet monster
type 101
invisible 1
no_drop 1
level 1
subtype 27
skill summoning
sp 3
randomitems pets
end
Object spell_marking_rune
name marking rune
type 101
invisible 1
no_drop 1
level 1
subtype 3
skill sorcery
sp 1
other_arch rune_mark
end
Object spell_word_of_recall
name word of recall
type 101
invisible 1
no_drop 1
level 1
subtype 18
skill praying
grace 3
duration 30
end
Object spell_dimension_door
name dimension door
type 101
invisible 1
no_drop 1
level 1
subtype 13
skill sorcery
sp 3
range 9
end
Object spell_town_portal
name town portal
type 101
invisible 1
no_drop 1
level 1
subtype 47
skill sorcery
sp 3
other_arch portal_anchor
race portal_note
slaying town_portal_magic
end
Object spell_raise_dead
name raise dead
type 101
invisible 1
no_drop 1
level 1
subtype 1
skill praying
grace 3
exp 4
Con 3
end

Object bullet
face prop.111
type 102
no_pick 1
move_type fly_low
subtype 5
speed 1
end
Object ball
face prop.111
type 102
no_pick 1
move_type fly_low
subtype 35
speed 0.01
end
Object aura
type 102
subtype 46
invisible 1
speed 1
end
Object swarm_spell
type 102
subtype 36
invisible 1
speed 1
end
Object portal_anchor
invisible 1
end
Object portal_note
invisible 1
end
Object town_portal_magic
face prop.111
type 66
exp 1
no_pick 1
end
Object rune_mark
face prop.111
type 98
no_pick 1
move_on walk
end
Object generic_rune
type 154
invisible 1
no_pick 1
move_on walk
level 1
hp 1
speed 1
end
Object largenugget
face ruby.111
type 36
nrof 1
weight 100
value 100
end
Object smallnugget
face ruby.111
type 36
nrof 1
weight 10
value 10
end

Object rod_light
name rod
face prop.111
type 3
skill use magic item
body_range -1
speed 0.2
end
Object power_crystal
face prop.111
type 156
maxsp 900
end

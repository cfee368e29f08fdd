# Creatures and gear for tests of combat, on top of the bundled world. The numbers are the tests' own.
Object human_player
name human
race human
face human.111
type 1
level 1
alive 1
weight 70000
maxhp 20
food 999
speed 1
ac 10
wc 21
dam 1
attacktype 1
can_use_weapon 1
can_use_armour 1
can_use_shield 1
body_range 1
body_arm 2
body_torso 1
body_head 1
body_neck 1
body_skill 1
body_finger 2
body_shoulder 1
body_foot 2
body_hand 2
body_wrist 2
body_waist 1
end
Object warrior_class
name warrior
type 37
randomitems common_gear
end
# New characters start in the bundled world, unless a test says otherwise.
Object map_lobby
end

Object kobold
face prop.111
monster 1
move_type walk
alive 1
no_pick 1
race goblin
level 1
hp 6
maxhp 6
ac 9
wc 19
dam 2
attacktype 1
speed 0.2
weight 25000
end
Object orc
face prop.111
monster 1
move_type walk
alive 1
no_pick 1
race goblin
level 2
hp 12
maxhp 12
ac 9
wc 18
dam 3
attacktype 1
speed 0.2
weight 60000
end
Object zombie
face prop.111
monster 1
move_type walk
alive 1
no_pick 1
race undead
undead 1
level 2
hp 12
maxhp 12
speed 0.1
weight 60000
end
Object giant
face prop.111
monster 1
move_type walk
alive 1
no_pick 1
level 6
hp 90
maxhp 90
speed 0.2
weight 400000
end
More
Object giant_2
face prop.111
monster 1
move_type walk
alive 1
no_pick 1
y 1
end

Object sword
face prop.111
type 15
skill melee
dam 6
last_sp 6
attacktype 1
body_arm -1
material 2
nrof 1
weight 2000
value 40
end
Object dagger
face prop.111
type 15
skill melee
dam 3
last_sp 2
attacktype 1
body_arm -1
material 2
nrof 1
weight 600
value 10
end
Object emerald
face ruby.111
type 60
nrof 1
weight 20
value 300
end
Object skill_karate
name karate
skill karate
type 43
subtype 19
level 100
body_skill -1
invisible 1
attacktype 1
end

Object door
face prop.111
type 23
move_block all
alive 1
no_pick 1
hp 50
ac 20
end
Object earthwall
face prop.111
type 45
alive 1
no_pick 1
tear_down 1
move_block all
hp 30
maxhp 30
ac 20
end
Object battleground
face flagstone.111
type 58
is_floor 1
no_pick 1
end
# It lasts for 12 turns, and spreads two squares.
Object flu
type 158
invisible 1
race *
level 3
speed 0.5
wc 20
magic 2
maxgrace 12
dam 1
attacktype 1
Str -1
end

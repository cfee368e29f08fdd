# The least that a test needs to play. Names match the stock world's where it has the same thing.
Object flagstone
face flagstone.111
is_floor 1
no_pick 1
end
Object wall
face wall.111
move_block all
blocksview 1
no_pick 1
end
# A blank for tests to give whatever fields they need.
Object prop
face prop.111
end
Object ruby
name_pl rubies
face ruby.111
type 60
nrof 1
weight 20
value 200
end
Object exit
face prop.111
type 66
no_pick 1
end
Object sign
face prop.111
type 98
no_pick 1
end
Object map_lobby
type 22
subtype 2
slaying /stage/lobby
hp 4
sp 4
end
Object warrior_class
name warrior
type 37
end
Object human_player
name human
race human
face human.111
type 1
level 1
alive 1
weight 70000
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

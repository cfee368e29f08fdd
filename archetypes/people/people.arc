# A race is an archetype of type 1. The body_ fields are the slots it has for gear.
Object islander
msg
Islanders are handy at most things and famous for none.
endmsg
race human
face islander.111
type 1
level 1
maxhp 20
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

# A class is an archetype of type 37. Its statistics are added to the race's, and its randomitems are the starting gear.
Object deckhand
type 37
Str 1
Dex 1
Int -1
randomitems deckhand_gear
msg
Years of hauling rope have left you strong, and you know which end of a cutlass to hold.
endmsg
end

Object skill_blades
name blades
skill blades
type 43
subtype 23
invisible 1
no_drop 1
end

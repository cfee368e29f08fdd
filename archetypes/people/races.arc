# A race is an archetype of type 1. The body_ fields are the slots it has for gear, and its statistics are
# added to those that the player buys.
Object islander
face islander.111
animation islander
race human
is_animated 0
type 1
alive 1
level 1
maxhp 20
food 999
weight 70000
speed 1
ac 10
wc 21
dam 1
attacktype 1
can_use_weapon 1
can_use_armour 1
can_use_shield 1
randomitems common_gear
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
luck 1
msg
Islanders are handy at most things, famous for none, and luckier than they deserve.
endmsg
end

Object otterkin
face otterkin.111
animation otterkin
race otterkin
is_animated 0
type 1
alive 1
level 1
maxhp 20
food 999
weight 70000
speed 1
ac 10
wc 21
dam 1
attacktype 1
can_use_weapon 1
can_use_armour 1
can_use_shield 1
randomitems common_gear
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
Str -1
Dex 2
Con -1
Pow 1
resist_cold 30
msg
Otterkin are quick, curious and never cold. They bruise more easily than they admit.
endmsg
end

Object tunneller
face tunneller.111
animation tunneller
race tunneller
is_animated 0
type 1
alive 1
level 1
maxhp 20
food 999
weight 70000
speed 1
ac 10
wc 21
dam 1
attacktype 1
can_use_weapon 1
can_use_armour 1
can_use_shield 1
randomitems common_gear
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
Str 1
Con 2
Dex -1
Cha -1
can_see_in_dark 1
msg
Tunnellers are short, tough and blunt. They see a little way in the dark.
endmsg
end

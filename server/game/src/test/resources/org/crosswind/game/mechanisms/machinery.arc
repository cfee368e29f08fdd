# One of each kind of mechanism.
Object lever
face prop.111
type 93
activate_on_push 1
activate_on_release 1
animation two
is_animated 0
no_pick 1
end
Object trigger
face prop.111
type 27
exp 30
animation two
is_animated 0
no_pick 1
end
Object button
face prop.111
type 92
activate_on_push 1
activate_on_release 1
move_on walk
move_off walk
weight 1
animation two
is_animated 0
no_pick 1
end
Object pedestal
face prop.111
type 17
activate_on_push 1
activate_on_release 1
move_on walk
move_off walk
slaying player
no_pick 1
end
Object trigger_button
face prop.111
type 30
move_on walk
move_off walk
weight 1
exp 30
animation two
is_animated 0
no_pick 1
end
Object trigger_pedestal
face prop.111
type 32
move_on walk
move_off walk
slaying player
exp 30
no_pick 1
end
Object altar
face prop.111
type 18
activate_on_push 1
activate_on_release 1
move_on walk
no_pick 1
end
Object trigger_altar
face prop.111
type 31
move_on walk
exp 30
no_pick 1
end
Object mouth
face prop.111
type 98
activate_on_push 1
activate_on_release 1
invisible 1
no_pick 1
end
Object ear
face prop.111
type 29
invisible 1
no_pick 1
end
Object detector
face prop.111
type 51
speed 0.5
sp 1
no_pick 1
end
Object checker
face prop.111
type 64
last_sp 1
move_on walk
invisible 1
no_pick 1
end
Object marker
face prop.111
type 55
speed 0.5
invisible 1
no_pick 1
end
Object trigger_marker
face prop.111
type 52
activate_on_push 1
activate_on_release 1
speed 1
invisible 1
no_pick 1
end
Object gate
face prop.111
type 91
activate_on_push 1
activate_on_release 1
animation seven
is_animated 0
wc 6
move_block all
blocksview 1
no_pick 1
end
Object open_gate
face prop.111
type 91
activate_on_push 1
activate_on_release 1
animation seven
is_animated 0
maxsp 1
no_pick 1
end
Object spikes
face prop.111
type 91
activate_on_push 1
activate_on_release 1
animation seven
is_animated 0
speed 1
ac 1
no_pick 1
end
Object timed_gate
face prop.111
type 26
activate_on_push 1
activate_on_release 1
animation seven
is_animated 0
wc 6
move_block all
speed 0.35
value 1
hp 20
maxhp 20
no_pick 1
end
Object door
face prop.111
type 23
alive 1
hp 400
ac 20
move_block all
no_pick 1
end
Object locked_door
face prop.111
type 20
move_block all
no_pick 1
end
Object pit
face prop.111
type 94
activate_on_push 1
activate_on_release 1
animation seven
is_animated 0
wc 6
no_pick 1
end
Object trapdoor
face prop.111
type 95
move_on walk
no_pick 1
end
Object teleporter
face prop.111
type 41
activate_on_push 1
activate_on_release 1
speed 0.1
no_pick 1
end
Object mover
face prop.111
type 40
speed 0.2
move_type walk
move_on walk fly_low
invisible 1
no_pick 1
end
Object director
face prop.111
type 112
activate_on_push 1
activate_on_release 1
move_on walk fly_low
no_pick 1
end
Object spinner
face prop.111
type 90
move_on walk fly_low
no_pick 1
end
Object creator
face prop.111
type 42
activate_on_push 1
activate_on_release 1
hp 1
invisible 1
no_pick 1
end
Object duplicator
face prop.111
type 83
activate_on_push 1
activate_on_release 1
invisible 1
no_pick 1
end
Object converter
face prop.111
type 103
move_on walk
no_pick 1
end
Object mood_floor
face prop.111
type 65
activate_on_push 1
activate_on_release 1
speed 1
invisible 1
no_pick 1
end
Object changer
face prop.111
type 57
speed 0.1
no_pick 1
end
Object swamp
face prop.111
type 138
speed 0.07
move_on walk
move_slow_penalty 1
is_floor 1
no_pick 1
end
Object boulder
face prop.111
can_roll 1
weight 100000
move_block all
move_type walk
no_pick 1
end
Object firewall
face prop.111
type 62
activate_on_push 1
activate_on_release 1
move_block all
no_pick 1
end
Object trap
face prop.111
type 155
speed 1
hp 1
level 1
Cha 20
dam 3
attacktype 1
move_on walk
invisible 1
no_pick 1
end
Object runedet
face prop.111
type 98
speed 1
is_used_up 1
food 10
no_pick 1
end
Object coin
face prop.111
type 36
nrof 1
weight 1
value 10
end
Object apple
face prop.111
nrof 1
weight 10
value 5
end
Object key
face prop.111
type 24
nrof 1
weight 10
end
Object special_key
face prop.111
type 21
weight 10
end
Object force
face prop.111
type 114
invisible 1
no_drop 1
end
Object spell
face prop.111
type 101
invisible 1
end
Object dummy
face prop.111
alive 1
hp 1000
maxhp 1000
weight 5000
move_type walk
level 1
race straw
end

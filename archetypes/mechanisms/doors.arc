# A plain door gives way to any iron key, to lockpicks or to blows. Random maps ask for one of each direction.
Object door_1
name door
face door.111
type 23
alive 1
no_pick 1
level 1
hp 40
ac 16
exp 1
move_block all
blocksview 1
end

Object door_2
name door
face door.111
type 23
alive 1
no_pick 1
level 1
hp 40
ac 16
exp 1
move_block all
blocksview 1
end

Object iron_key
name iron key
name_pl iron keys
face iron_key.111
type 24
race keys
nrof 1
weight 50
value 10
client_type 810
end

# A locked door opens only to the special key with the same slaying. Random maps know both by these names.
Object locked_door1
name locked door
face locked_door.111
type 20
no_pick 1
move_block all
no_magic 1
damned 1
end

Object key2
name brass key
name_pl brass keys
face brass_key.111
type 21
race keys
nrof 1
weight 50
value 0
client_type 810
end

# A chest holds hp rolls of its randomitems.
Object chest
face chest.111
type 4
hp 1
randomitems chest
weight 50000
identified 1
client_type 51
end

# Applied, it becomes a monster with the animation named for its face.
Object mimic
name chest
face chest.111
type 162
level 6
hp 80
maxhp 80
ac 8
wc 14
dam 10
speed 0.15
exp 2500
move_type walk
randomitems chest
weight 50000
identified 1
client_type 51
end

# A trap's Cha is how well it is hidden, and its hp how often it springs.
Object spikes
name spike trap
face spikes.111
type 155
invisible 1
no_pick 1
move_on walk
speed 1
level 1
Cha 10
hp 1
dam 5
attacktype 1
msg
Spikes leap out at you!
endmsg
end

# Ground. A floor hides whatever lies under it.
Object grass
face grass.111
type 71
is_floor 1
no_pick 1
end

Object cobbles
face cobbles.111
type 71
is_floor 1
no_pick 1
end

Object planks
name floorboards
face planks.111
type 71
is_floor 1
no_pick 1
end

# Clients play this animation themselves, every square in step.
Object sea
face sea.111
animation sea
anim_speed 6
client_anim_sync 1
is_floor 1
no_pick 1
move_block walk
end

Object wall
name brick wall
face wall.111
type 77
no_pick 1
move_block all
blocksview 1
end

# Walking through it costs three ticks more.
Object tree
name apple tree
face tree.111
no_pick 1
move_slow walk
move_slow_penalty 3
is_wooded 1
end

# Exits. A map gives each its destination: slaying is the path, hp and sp the square.
Object inn
face inn.111
type 66
no_pick 1
end

Object doorway
face doorway.111
type 66
no_pick 1
move_on walk
end

Object sign
face sign.111
type 98
no_pick 1
end

Object bed
face bed.111
type 106
no_pick 1
end

# Ground. A floor hides whatever lies under it. Where two floors meet, the one with the higher smoothlevel
# spreads over the edge of the other, with the picture that ground.face gives it.
Object grass
face grass.111
type 71
is_floor 1
no_pick 1
smoothlevel 40
end

Object heath
face heath.111
type 71
is_floor 1
no_pick 1
smoothlevel 30
end

Object sand
face sand.111
type 71
is_floor 1
no_pick 1
smoothlevel 20
end

Object track
face track.111
type 71
is_floor 1
no_pick 1
smoothlevel 25
end

Object cobbles
face cobbles.111
type 71
is_floor 1
no_pick 1
smoothlevel 35
end

Object flagstones
face flagstones.111
type 71
is_floor 1
no_pick 1
end

Object cave_floor
name cave floor
face cave_floor.111
type 71
is_floor 1
no_pick 1
end

Object marble
face marble.111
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

Object pier
face pier.111
type 71
is_floor 1
no_pick 1
end

Object carpet
face carpet.111
type 71
is_floor 1
no_pick 1
end

# Clients play this animation themselves, every square in step.
Object sea
face sea.111
animation sea
type 71
is_floor 1
no_pick 1
anim_speed 5
client_anim_sync 1
smoothlevel 10
move_block walk
end

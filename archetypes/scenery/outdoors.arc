# Things that stand outdoors. With no type, they only look like something and get in the way.
Object oak
face oak.111
no_pick 1
move_block walk
end

Object apple_tree
name apple tree
face apple_tree.111
no_pick 1
move_block walk
end

Object pine
face pine.111
no_pick 1
move_block walk
end

Object dead_tree
name dead tree
face dead_tree.111
no_pick 1
move_block walk
end

Object crag
face crag.111
no_pick 1
move_block walk
end

Object standing_stone
name standing stone
face standing_stone.111
no_pick 1
move_block walk
glow_radius 3
end

Object fountain
face fountain.111
animation fountain
no_pick 1
anim_speed 3
client_anim_random 1
end

Object boat
name fishing boat
face boat.111
no_pick 1
move_block walk
end

Object anchor
face anchor.111
no_pick 1
move_block walk
end

Object stall
name market stall
face stall.111
no_pick 1
move_block walk
end

Object flowers
face flowers.111
no_pick 1
end

# Pushing through it costs three ticks more.
Object bush
face bush.111
no_pick 1
move_slow walk
move_slow_penalty 3
is_wooded 1
end

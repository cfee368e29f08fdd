# A light reaches as far as its glow_radius, at most 4. Lights that overlap add up.
Object lamp_post
name lamp post
face lamp_post.111
animation lamp_post
no_pick 1
move_block walk
anim_speed 5
client_anim_random 1
glow_radius 4
end

Object brazier
face brazier.111
animation brazier
no_pick 1
move_block walk
anim_speed 2
client_anim_random 1
glow_radius 4
end

Object campfire
face campfire.111
animation campfire
no_pick 1
move_block walk
anim_speed 2
client_anim_random 1
glow_radius 4
end

Object hearth
face hearth.111
animation hearth
no_pick 1
move_block walk
anim_speed 2
client_anim_random 1
glow_radius 4
end

# Fills the gaps between lamps without cluttering the street.
Object lamplight
invisible 1
no_pick 1
glow_radius 4
end

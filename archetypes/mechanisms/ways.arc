# Exits. A map gives each its destination: slaying is the path, hp and sp the square.
# Stairs are applied. An exit with move_on is walked into.
Object stairs_down
name stairs down
face stairs_down.111
type 66
no_pick 1
client_type 25011
end

Object stairs_up
name stairs up
face stairs_up.111
type 66
no_pick 1
client_type 25011
end

Object cave_mouth
name cave mouth
face cave_mouth.111
type 66
no_pick 1
move_on walk
client_type 25011
end

Object doorway
face doorway.111
type 66
no_pick 1
move_on walk
client_type 25011
end

# Lies on the door of a building's picture.
Object entrance
type 66
invisible 1
no_pick 1
move_on walk
end

# Random maps use this when a style has no exit of the kind they need.
Object exit
face cave_mouth.111
type 66
no_pick 1
client_type 25011
end

# An inventory checker that looks for type 1, a player, and so is a barrier to monsters only.
Object town_ward
name town ward
type 64
invisible 1
no_pick 1
move_block all
hp 1
last_sp 1
end

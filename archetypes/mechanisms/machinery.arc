# Objects of one map with the same connected number work together.
Object lever
face lever.111
animation lever
type 93
no_pick 1
is_animated 0
activate_on_push 1
activate_on_release 1
client_type 25042
end

# Its weight is the load that presses it: more than a player, less than a boulder.
Object plate
name pressure plate
face plate.111
animation plate
type 92
no_pick 1
is_animated 0
activate_on_push 1
activate_on_release 1
weight 900000
move_on walk
move_off walk
end

Object boulder
face boulder.111
no_pick 1
weight 1000000
can_roll 1
move_block all
move_type walk
end

# A gate's wc is the frame it shows, and 0 is open. With ac 1 it can be seen through.
Object gate
name portcullis
face gate.116
animation gate
type 91
no_pick 1
is_animated 0
activate_on_push 1
activate_on_release 1
wc 5
ac 1
dam 2
move_block all
end

# With maxsp 1 the signal that opens other gates shuts this one.
Object gate_open
name portcullis
face gate.111
animation gate
type 91
no_pick 1
is_animated 0
activate_on_push 1
activate_on_release 1
maxsp 1
ac 1
dam 2
end

# Makes one other_arch at each signal, hp times.
Object creator
type 42
invisible 1
no_pick 1
activate_on_push 1
activate_on_release 1
end

# Keeps generator_max_map of its other_arch on the map. It counts those whose generator_code is its
# generator_name.
Object regrowth
invisible 1
no_pick 1
generator 1
speed 0.01
maxsp 1
end

# The server makes these by name, and puts them in whoever is affected.
Object force
type 114
invisible 1
no_drop 1
speed 0.002
speed_left -1
end

Object poisoning
name poison
type 105
invisible 1
no_drop 1
speed 0.05
food 3
dam 1
is_used_up 1
end

Object blindness
type 49
invisible 1
no_drop 1
speed 0.05
is_blind 1
end

Object slowness
invisible 1
no_drop 1
speed 0.05
food 5
exp -1
is_used_up 1
end

Object depletion
invisible 1
no_drop 1
end

Object luck
invisible 1
no_drop 1
end

Object immunity
type 98
invisible 1
no_drop 1
end

Object symptom
type 159
invisible 1
no_drop 1
speed 0.001
end

# Put one in an object's inventory, with a script's path as its slaying. The subtype says when the script runs.
Object event_apply
name event apply
type 116
subtype 1
title Python
invisible 1
no_drop 1
end

Object event_death
name event death
type 116
subtype 3
title Python
invisible 1
no_drop 1
end

Object event_pickup
name event pickup
type 116
subtype 5
title Python
invisible 1
no_drop 1
end

Object event_say
name event say
type 116
subtype 6
title Python
invisible 1
no_drop 1
end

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

Object event_attack
name event attack
type 116
subtype 2
title Python
invisible 1
no_drop 1
end

Object event_drop
name event drop
type 116
subtype 4
title Python
invisible 1
no_drop 1
end

Object event_stop
name event stop
type 116
subtype 7
title Python
invisible 1
no_drop 1
end

Object event_time
name event time
type 116
subtype 8
title Python
invisible 1
no_drop 1
end

Object event_throw
name event throw
type 116
subtype 9
title Python
invisible 1
no_drop 1
end

Object event_trigger
name event trigger
type 116
subtype 10
title Python
invisible 1
no_drop 1
end

Object event_close
name event close
type 116
subtype 11
title Python
invisible 1
no_drop 1
end

Object event_timer
name event timer
type 116
subtype 12
title Python
invisible 1
no_drop 1
end

Object event_destroy
name event destroy
type 116
subtype 13
title Python
invisible 1
no_drop 1
end

Object event_user
name event user
type 116
subtype 31
title Python
invisible 1
no_drop 1
end

Object event_selling
name event selling
type 116
subtype 32
title Python
invisible 1
no_drop 1
end

Object event_attacks
name event attacks
type 116
subtype 33
title Python
invisible 1
no_drop 1
end

Object event_bought
name event bought
type 116
subtype 34
title Python
invisible 1
no_drop 1
end

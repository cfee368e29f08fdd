# The server makes these by name, and leaves them on the map.
Object gravestone
face gravestone.111
no_pick 1
end

# What permanent death leaves. It takes the character's name.
Object corpse_pl
face gravestone.111
type 157
no_pick 1
end

Object finger
name_pl fingers
face finger.111
type 72
food 1
nrof 1
weight 20
value 1
client_type 626
end

Object burnout
name flames
face flames.111
animation flames
no_pick 1
speed 1
food 20
is_used_up 1
end

Object icecube
name ice cube
face icecube.111
weight 10000
material 8192
resist_cold 100
end

Object runedet
name trap
face spikes.111
no_pick 1
speed 1
food 10
is_used_up 1
end

# What failed alchemy leaves in the pot.
Object rock
name_pl rocks
face rock.111
type 73
nrof 1
weight 400
value 0
client_type 641
end

# Weights are in grams and values in silver coins. Things with an nrof stack.
Object cutlass
name_pl cutlasses
face cutlass.111
type 15
skill blades
dam 6
last_sp 7
attacktype 1
body_arm -1
nrof 1
weight 1200
value 40
client_type 101
end

Object jerkin
name leather jerkin
name_pl leather jerkins
face jerkin.111
type 16
ac 2
resist_physical 10
body_torso -1
nrof 1
weight 4000
value 30
client_type 251
end

Object silvercoin
name silver coin
name_pl silver coins
face coin.111
type 36
nrof 1
weight 10
value 1
client_type 2001
end

Object pearl
name_pl pearls
face pearl.111
type 60
nrof 1
weight 5
value 50
client_type 2011
end

Object apple
name_pl apples
face apple.111
type 6
food 40
nrof 1
weight 150
value 2
identified 1
client_type 601
end

Object cider
name bottle of cider
name_pl bottles of cider
face cider.111
type 54
food 60
nrof 1
weight 700
value 8
identified 1
client_type 611
end

# Shops give change in the coins with these three names.
Object silvercoin
name silver coin
name_pl silver coins
face silvercoin.111
type 36
race gold and jewels
nrof 1
weight 5
value 1
client_type 2001
end

Object goldcoin
name gold coin
name_pl gold coins
face goldcoin.111
type 36
race gold and jewels
nrof 1
weight 8
value 10
client_type 2001
end

Object platinacoin
name platinum coin
name_pl platinum coins
face platinacoin.111
type 36
race gold and jewels
nrof 1
weight 10
value 50
client_type 2001
end

Object pearl
name_pl pearls
face pearl.111
type 60
race gold and jewels
identified 1
nrof 1
weight 5
value 50
client_type 2011
end

Object garnet
name_pl garnets
face garnet.111
type 60
race gold and jewels
identified 1
nrof 1
weight 10
value 120
client_type 2011
end

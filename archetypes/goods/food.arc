# A stomach holds 999 food.
Object apple
name_pl apples
face apple.111
type 6
food 40
identified 1
nrof 1
weight 150
value 1
client_type 601
end

Object bread
name loaf
name_pl loaves
face bread.111
type 6
food 200
identified 1
nrof 1
weight 400
value 3
client_type 601
end

Object herring
name_pl herrings
face herring.111
type 6
food 60
identified 1
nrof 1
weight 200
value 1
client_type 601
end

Object kipper
name_pl kippers
face kipper.111
type 6
food 180
identified 1
nrof 1
weight 150
value 4
client_type 601
end

Object meat
name raw joint
name_pl raw joints
face meat.111
type 6
food 100
identified 1
nrof 1
weight 900
value 3
client_type 601
end

Object roast
name roast joint
name_pl roast joints
face meat.111
type 6
food 400
identified 1
nrof 1
weight 700
value 9
client_type 601
end

Object pie
name apple pie
name_pl apple pies
face pie.111
type 6
food 350
identified 1
nrof 1
weight 500
value 7
client_type 601
end

Object cider
name mug of cider
name_pl mugs of cider
face cider.111
type 54
food 80
identified 1
nrof 1
weight 500
value 3
client_type 611
end

Object water
name bottle of water
name_pl bottles of water
face water.111
type 54
food 5
identified 1
nrof 1
weight 400
value 1
client_type 611
end

# Food with a title also lends its statistics and half its resistances for a while.
Object chowder
name_pl chowders
face stew.111
title of warmth
type 6
food 400
identified 1
resist_cold 40
nrof 1
weight 600
value 15
client_type 601
end

Object stew
name_pl stews
face stew.111
title of strength
type 6
food 450
identified 1
Str 2
nrof 1
weight 600
value 20
client_type 601
end

# A shop is shop floor behind a pair of mats. A map's randomitems on each square says what is sold there.
Object shop_floor
name shop floor
face shop_floor.111
type 68
is_floor 1
no_pick 1
no_magic 1
damned 1
auto_apply 1
end

Object shop_mat
name shop mat
face shop_mat.111
type 69
no_pick 1
move_on walk fly_low
end

Object price_list
name price list
face price_list.111
type 150
no_pick 1
end

# Names one item for each fee, which is its food, in silver.
Object scrying_table
name scrying table
face scrying_table.111
type 139
no_pick 1
slaying money
food 20
move_on walk
end

# A formula's cauldron line names one of these archetypes. Magic makes work likelier to succeed and mistakes
# less violent: with 100, the worst that happens is a spoilt batch.
Object cauldron
face cauldron.111
animation cauldron
type 122
anim_speed 3
client_anim_random 1
no_pick 1
is_cauldron 1
container 100000
client_type 51
end

Object stove
face stove.111
type 122
magic 100
no_pick 1
is_cauldron 1
container 100000
client_type 51
end

# The sixteen pieces of a timbered wall. The first number is how many neighbours a piece joins; editors and
# random maps choose pieces by these endings.
Object timber_0
name timbered wall
face timber_0.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object timber_1_1
name timbered wall
face timber_1_1.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object timber_1_2
name timbered wall
face timber_1_2.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object timber_1_3
name timbered wall
face timber_1_3.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object timber_1_4
name timbered wall
face timber_1_4.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object timber_2_1_1
name timbered wall
face timber_2_1_1.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object timber_2_1_2
name timbered wall
face timber_2_1_2.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object timber_2_2_1
name timbered wall
face timber_2_2_1.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object timber_2_2_2
name timbered wall
face timber_2_2_2.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object timber_2_2_3
name timbered wall
face timber_2_2_3.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object timber_2_2_4
name timbered wall
face timber_2_2_4.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object timber_3_1
name timbered wall
face timber_3_1.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object timber_3_2
name timbered wall
face timber_3_2.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object timber_3_3
name timbered wall
face timber_3_3.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object timber_3_4
name timbered wall
face timber_3_4.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object timber_4
name timbered wall
face timber_4.111
type 77
no_pick 1
move_block all
blocksview 1
end

# The sixteen pieces of a cave wall. The first number is how many neighbours a piece joins; editors and
# random maps choose pieces by these endings.
Object cave_0
name cave wall
face cave_0.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object cave_1_1
name cave wall
face cave_1_1.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object cave_1_2
name cave wall
face cave_1_2.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object cave_1_3
name cave wall
face cave_1_3.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object cave_1_4
name cave wall
face cave_1_4.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object cave_2_1_1
name cave wall
face cave_2_1_1.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object cave_2_1_2
name cave wall
face cave_2_1_2.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object cave_2_2_1
name cave wall
face cave_2_2_1.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object cave_2_2_2
name cave wall
face cave_2_2_2.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object cave_2_2_3
name cave wall
face cave_2_2_3.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object cave_2_2_4
name cave wall
face cave_2_2_4.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object cave_3_1
name cave wall
face cave_3_1.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object cave_3_2
name cave wall
face cave_3_2.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object cave_3_3
name cave wall
face cave_3_3.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object cave_3_4
name cave wall
face cave_3_4.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object cave_4
name cave wall
face cave_4.111
type 77
no_pick 1
move_block all
blocksview 1
end

# The sixteen pieces of a stone wall. The first number is how many neighbours a piece joins; editors and
# random maps choose pieces by these endings.
Object wall_0
name stone wall
face wall_0.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object wall_1_1
name stone wall
face wall_1_1.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object wall_1_2
name stone wall
face wall_1_2.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object wall_1_3
name stone wall
face wall_1_3.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object wall_1_4
name stone wall
face wall_1_4.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object wall_2_1_1
name stone wall
face wall_2_1_1.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object wall_2_1_2
name stone wall
face wall_2_1_2.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object wall_2_2_1
name stone wall
face wall_2_2_1.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object wall_2_2_2
name stone wall
face wall_2_2_2.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object wall_2_2_3
name stone wall
face wall_2_2_3.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object wall_2_2_4
name stone wall
face wall_2_2_4.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object wall_3_1
name stone wall
face wall_3_1.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object wall_3_2
name stone wall
face wall_3_2.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object wall_3_3
name stone wall
face wall_3_3.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object wall_3_4
name stone wall
face wall_3_4.111
type 77
no_pick 1
move_block all
blocksview 1
end

Object wall_4
name stone wall
face wall_4.111
type 77
no_pick 1
move_block all
blocksview 1
end
